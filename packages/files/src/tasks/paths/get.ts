// Reading one value, in any format that offers paths.

import { AmfError } from "@amfkit/amf";
import { findEntry } from "@amfkit/amf/codec";
import { describeNode, formatPath, getAt, type PathStep, resolvePath } from "@amfkit/amf/document";
import { fromHex } from "@amfkit/bytes/core";
import type { Place } from "../../core/format.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { type PlainOptions, plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";
import { type InnerFile, openInner } from "../inner-file.ts";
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

/** The place that `rest` leads to inside the ByteArray at `path`. */
export function placeInside(
  bytes: Uint8Array,
  path: readonly PathStep[],
  rest: readonly PathStep[],
  options: FileOptions,
): InnerFile & { place: Place } {
  const holder = formatPath(path) || ".";
  const inner = openInner(bytes, holder, options);
  const place = inner?.content.placeOf?.(rest);
  if (inner && place) return { ...inner, place };
  const advice = "It would lie in a ByteArray, and no AMF was recognised in that.";
  throw new AmfError("INVALID_PATH", "There is no value", { path: formatPath([...path, rest[0]]), advice });
}

function fromValues(place: Place, options: GetOptions): Iterable<string> | undefined {
  let value = place.values();
  for (const [depth, step] of place.path.entries()) {
    if (value instanceof Uint8Array)
      return fromBytes(value, place.path.slice(0, depth), place.path.slice(depth), options);
    value = childOf(value, step);
  }
  return value === ABSENT ? undefined : plainJson(value, options);
}

/** The document knows places and spellings that the values do not, and says what there is instead of a missing one. */
function fromDocument(place: Place, options: GetOptions): Iterable<string> {
  const document = place.document();
  const { path, node: last, rest, isGuess } = resolvePath(document, place.path, { guess: true });
  if (isGuess) options.onNote?.(`There is no ${formatPath(place.path)}, so this is ${formatPath([...path, ...rest])}.`);
  const holder = describeNode(last ?? null, document);
  if (rest.length > 0 && holder.type === "bytes")
    return fromBytes(fromHex(String(holder.value)) as Uint8Array, path, rest, options);
  const node = getAt(document, [...path, ...rest]);
  const isRespelled = path.length !== place.path.length || path.some((step, at) => step !== place.path[at]);
  if (options.exact) return writeJson(node, options);
  const fromPlainPath = isRespelled && fromValues({ ...place, path }, options);
  if (fromPlainPath) return fromPlainPath;
  return writeJson(holder.node, options);
}

function fromBytes(bytes: Uint8Array, path: PathStep[], rest: PathStep[], options: GetOptions): Iterable<string> {
  try {
    const inner = placeInside(bytes, path, rest, options);
    return below(path, () => jsonAt(inner.place, { ...options, ...inner.options }));
  } catch (error) {
    // Where an index names no value inside, it names a byte.
    const isByte = isMissing(error) && rest.length === 1 && typeof rest[0] === "number" && rest[0] < bytes.length;
    if (isByte && !holdsList(bytes, options)) return writeJson(bytes[rest[0] as number], options);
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
