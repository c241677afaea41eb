// Resolves a path in a file of any format. If the path is not inside an AMF value, the outline is used instead.
import { AmfError } from "@amfkit/amf";
import { formatPath, type PathStep } from "@amfkit/amf/document";
import type { Content, Place } from "../../core/format.ts";
import { Item } from "../../core/item.ts";
import type { FileOptions } from "../../core/options.ts";
import type { OutlineNode } from "../../core/outline.ts";
import { kindOf } from "../../core/outline.ts";
import { writeJson } from "../../json/write-json.ts";
import { pathText } from "../outline/finding.ts";
import { follow } from "../outline/follow.ts";
import { below, isMissing } from "./errors.ts";
import { type GetOptions, jsonAt } from "./get.ts";
import { nearestPath } from "./nearest.ts";

/** Runs `work` on the place of `path`, to change it. If there is no such value, the error suggests the nearest path. */
export function atPath<Result>(
  content: Content,
  path: readonly PathStep[],
  options: FileOptions,
  work: (place: Place) => Result,
): Result {
  try {
    return atPlace(content, path, work, "change");
  } catch (error) {
    throw isMissing(error) ? withSuggestion(error, rootOf(content), path, options) : error;
  }
}

/** As JSON text, whatever `inspect`, `find` or `diff` shows at `path`. */
export function jsonIn(content: Content, path: readonly PathStep[], options: GetOptions): Iterable<string> {
  try {
    return atPlace(content, path, (place) => jsonAt(place, options));
  } catch (error) {
    if (!isMissing(error)) throw error;
    const root = rootOf(content);
    const followed = follow(root, path, options);
    // A packet's root has values, but no node in its document.
    if (followed.path.length < path.length || (options.exact && content.placeOf)) {
      throw withSuggestion(error, root, path, options);
    }
    return writeJson((followed.items.at(-1) as Item).node, options, (node) => shownFor(node as OutlineNode));
  }
}

export function atPlace<Result>(
  content: Content,
  path: readonly PathStep[],
  work: (place: Place) => Result,
  purpose?: "change",
): Result {
  const place = content.placeOf?.(path, purpose);
  if (!place) throw new AmfError("INVALID_PATH", "There is no value", { path: formatPath(path) });
  return below(path.slice(0, path.length - place.path.length), () => work(place));
}

function rootOf(content: Content): Item {
  return new Item(content.outline({ bare: true, quiet: true }).root);
}

function withSuggestion(error: AmfError, root: Item, path: readonly PathStep[], options: FileOptions): AmfError {
  const nearest = nearestPath(root, path, options);
  if (nearest && pathText(nearest) !== pathText(path)) error.message += ` The nearest path is ${pathText(nearest)}`;
  return error;
}

/** One level of a node's JSON. */
function shownFor(node: OutlineNode): unknown {
  const children = Array.from({ length: node.children.length }, (_, index) => node.children.at(index) as OutlineNode);
  if (children.some(({ key }) => typeof key === "string")) {
    return Object.fromEntries(children.map((child, index) => [child.key ?? index, child]));
  }
  if (children.length > 0) return children;
  const kind = kindOf(node);
  if (kind === "number" && Number.isFinite(Number(node.text))) return Number(node.text);
  return kind === "boolean" ? node.text === "true" : (node.text ?? null);
}
