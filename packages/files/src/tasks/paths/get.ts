// Reading one value, in any format that offers paths.

import { AmfError } from "@amfkit/amf";
import { findEntry } from "@amfkit/amf/codec";
import {
  describeNode,
  formatPath,
  getAt,
  type NodeDescription,
  type PathStep,
  resolvePath,
} from "@amfkit/amf/document";
import { fromHex } from "@amfkit/bytes/core";
import type { Place } from "../../core/format.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { kindOf } from "../../core/outline.ts";
import { type PlainOptions, plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";
import { type InnerFile, LONE_VALUE, nameOfHolder, openInner } from "../inner-file.ts";
import { mayHoldAmf } from "../outline/inner-outlines.ts";
import { below, isMissing } from "./errors.ts";

const ABSENT = Symbol("absent");

export interface GetOptions extends PlainOptions, FileOptions {
  /** Gives the node of the exact document. Default false: ordinary JSON. */
  exact?: boolean;
}

/** One value as JSON text. */
export function jsonAt(place: Place, options: GetOptions = {}): Iterable<string> {
  return (options.exact ? undefined : fromValues(place, options)) ?? fromDocument(place, options);
}

/** The bytes or text of a node that a path may go on into. */
export function holderIn({ type, value }: NodeDescription): Uint8Array | string | undefined {
  return type === "bytes" ? fromHex(String(value)) : type === "string" ? String(value) : undefined;
}

/** The place that `rest` leads to inside the ByteArray or string at `path`, and the `way` to the root of that place. */
export function placeInside(
  holder: Uint8Array | string,
  path: readonly PathStep[],
  rest: readonly PathStep[],
  options: FileOptions,
): InnerFile & { place: Place; way: PathStep[] } {
  const inner = openInner(holder, formatPath(path) || ".", options);
  const isLone = rest[0] === LONE_VALUE && inner && kindOf(inner.content.outline({ bare: true }).root);
  const place = inner?.content.placeOf?.(isLone ? rest.slice(1) : rest);
  if (inner && place) return { ...inner, place, way: isLone ? [...path, LONE_VALUE] : [...path] };
  const advice = `It would lie in a ${nameOfHolder(holder)}, and no AMF was recognised in that.`;
  throw new AmfError("INVALID_PATH", "There is no value", { path: formatPath([...path, rest[0]]), advice });
}

function fromValues(place: Place, options: GetOptions): Iterable<string> | undefined {
  let value = place.values();
  for (const [depth, step] of place.path.entries()) {
    // A step such as `$string` is a spelling that only the document knows.
    if (
      value instanceof Uint8Array ||
      (typeof value === "string" && mayHoldAmf({ type: "string", text: value }) && step !== "$string")
    )
      return fromInside(value, place.path.slice(0, depth), place.path.slice(depth), options);
    value = childOf(value, step);
  }
  return value === ABSENT ? undefined : plainJson(value, options);
}

/**
 * The fallback for paths that the decoded values cannot resolve. The document accepts more path forms, and its errors
 * list the names that do exist.
 */
function fromDocument(place: Place, options: GetOptions): Iterable<string> {
  const document = place.document();
  const { path, node: last, rest, isGuess } = resolvePath(document, place.path, { guess: true });
  if (isGuess) options.onNote?.(`There is no ${formatPath(place.path)}, so this is ${formatPath([...path, ...rest])}.`);
  const holder = describeNode(last ?? null, document);
  const inside = rest.length > 0 ? holderIn(holder) : undefined;
  if (inside !== undefined) return fromInside(inside, path, rest, options);
  const node = getAt(document, [...path, ...rest]);
  const isRespelled = path.length !== place.path.length || path.some((step, at) => step !== place.path[at]);
  if (options.exact) return writeJson(node, options);
  const fromPlainPath = isRespelled && fromValues({ ...place, path }, options);
  if (fromPlainPath) return fromPlainPath;
  return writeJson(holder.node, options);
}

function fromInside(
  bytes: Uint8Array | string,
  path: PathStep[],
  rest: PathStep[],
  options: GetOptions,
): Iterable<string> {
  try {
    const inner = placeInside(bytes, path, rest, options);
    return below(inner.way, () => jsonAt(inner.place, { ...options, ...inner.options }));
  } catch (error) {
    // Where an index names no value inside, it names a byte.
    const isByte = isMissing(error) && rest.length === 1 && typeof rest[0] === "number" && rest[0] < bytes.length;
    if (isByte && typeof bytes !== "string" && !holdsList(bytes, options))
      return writeJson(bytes[rest[0] as number], options);
    throw error;
  }
}

function holdsList(bytes: Uint8Array, options: FileOptions): boolean {
  return Array.isArray(openInner(bytes, "", quietly(options))?.content.placeOf?.([]).values());
}

function childOf(parent: unknown, step: PathStep): unknown {
  if (parent instanceof Map) return entryOf([...parent], String(step));
  const isOwn =
    typeof parent === "object" && parent !== null && Object.prototype.propertyIsEnumerable.call(parent, step);
  return isOwn ? (parent as Record<PathStep, unknown>)[step] : ABSENT;
}

function entryOf(entries: [unknown, unknown][], step: string): unknown {
  const found = findEntry(
    entries.map(([key]) => key),
    step,
  );
  return found && found.index < entries.length ? entries[found.index][found.half === "key" ? 0 : 1] : ABSENT;
}
