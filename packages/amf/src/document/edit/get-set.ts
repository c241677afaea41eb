// Reading and writing one slot of a document, with no regard for the rest of it.
import { atEdge } from "../../errors.ts";
import type { ReadOptions } from "../../options.ts";
import { warnOfDoubtfulEdit } from "../from-document.ts";
import { type AmfDocument, isJsonObject, isPayloadOf, type Json, type JsonLike, tagOf } from "../nodes.ts";
import { locate, type Path } from "./locate.ts";
import { nodeIn, putIn } from "./places.ts";

/**
 * The node at `path`. The way there leads through shared references and Flex collections.
 * @throws AmfError `INVALID_PATH` if there is none.
 */
export function getAt(document: AmfDocument, path: Path): Json {
  try {
    return nodeIn(locate(document, path, "existing")) as Json;
  } catch (error) {
    throw atEdge(error);
  }
}

/**
 * Changes or adds the value at `path`, in place. `node` is plain JSON or a tagged node. A plain value keeps the wire
 * type of the one that it replaces if it can: a number stays a double, a string sets a date, XML or hex bytes,
 * and milliseconds set a date.
 * It changes that one slot and nothing else, so `replaceAt` is the better choice for a container.
 * `options` are those that the document was read with: `onWarning` is told if the path goes through an AMF0 reference
 * that another numbering reads otherwise.
 * @throws AmfError `INVALID_PATH` if the value's parent does not exist.
 */
export function setAt<Node>(
  document: AmfDocument,
  path: Path,
  node: Node & JsonLike<Node>,
  options?: ReadOptions,
): void;
/** The form with no type parameter, which `ReturnType`, mocks and overrides go by. */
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

/** `node`, with the wire type of `old` if it names none of its own. It does not look at children. */
export function inPlaceOf(old: Json | undefined, node: Json): Json {
  if (!isJsonObject(old)) return node;
  const tag = tagOf(old);
  const isTagged = isJsonObject(node) && (tag in node || "$class" in node);
  if ((tag === "$amf3" || tag === "$amf0") && !(isJsonObject(node) && tag in node))
    return { ...old, [tag]: inPlaceOf(old[tag], node) };
  const keepsList = Array.isArray(node) && (tag === "$vector" || tag === "$source");
  return !isTagged && (keepsList || isPayloadOf(tag, node)) ? { ...old, [tag]: node } : node;
}
