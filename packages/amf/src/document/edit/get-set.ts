// Reading and writing one slot of a document, with no regard for the rest of it.
import { atEdge } from "../../errors.ts";
import type { ReadOptions } from "../../options.ts";
import { warnOfDoubtfulEdit } from "../from-document.ts";
import { type AmfDocument, isJsonObject, isPayloadOf, type Json, type JsonLike, tagOf } from "../nodes.ts";
import { locate, type Path } from "./locate.ts";
import { nodeIn, putIn } from "./places.ts";

/**
 * Returns the node at `path`. The path passes through references and Flex collections.
 * @throws AmfError `INVALID_PATH` if there is no such value.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { getAt, toDocument } from "@amfkit/amf/document";
 *
 * const document = toDocument(encode({ player: { items: ["rope", "lamp"] } }));
 * console.log(getAt(document, "player.items[1]")); // => lamp
 * ```
 */
export function getAt(document: AmfDocument, path: Path): Json {
  try {
    return nodeIn(locate(document, path, "existing")) as Json;
  } catch (error) {
    throw atEdge(error);
  }
}

/**
 * Changes or adds the value at `path`, in place. `node` is plain JSON or a tagged node.
 *
 * A plain value keeps the old value's wire type if it can. A number stays a double, a string can set a date, XML or hex
 * bytes, and milliseconds can set a date. Only that one slot changes, so prefer `replaceAt` for containers and shared
 * objects.
 *
 * Pass the same `options` that you gave `toDocument`. `onWarning` is called if the path goes through an ambiguous AMF0
 * reference.
 * @throws AmfError `INVALID_PATH` if the value's parent does not exist.
 * @example
 * ```ts
 * import { decode, encode } from "@amfkit/amf";
 * import { fromDocument, setAt, toDocument } from "@amfkit/amf/document";
 *
 * const document = toDocument(encode({ coins: 12 }));
 * setAt(document, "coins", 9999);
 * console.log(decode(fromDocument(document))); // => { coins: 9999 }
 * ```
 */
export function setAt<Node>(
  document: AmfDocument,
  path: Path,
  node: Node & JsonLike<Node>,
  options?: ReadOptions,
): void;
/** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
export function setAt(document: AmfDocument, path: Path, node: Json, options?: ReadOptions): void;
export function setAt(document: AmfDocument, path: Path, node: Json, options: ReadOptions = {}): void {
  try {
    const place = locate(document, path, "existingOrNew");
    warnOfDoubtfulEdit(document, { references: place.followed, isOnTheWay: true }, options);
    putIn(place, inPlaceOf(nodeIn(place), node));
  } catch (error) {
    throw atEdge(error);
  }
}

/** Returns `node` with the wire type of `old`, unless `node` has its own type. Children are not examined. */
export function inPlaceOf(old: Json | undefined, node: Json): Json {
  if (!isJsonObject(old)) return node;
  const tag = tagOf(old);
  const isTagged = isJsonObject(node) && (tag in node || "$class" in node);
  if ((tag === "$amf3" || tag === "$amf0") && !(isJsonObject(node) && tag in node))
    return { ...old, [tag]: inPlaceOf(old[tag], node) };
  const keepsList = Array.isArray(node) && (tag === "$vector" || tag === "$source");
  return !isTagged && (keepsList || isPayloadOf(tag, node)) ? { ...old, [tag]: node } : node;
}
