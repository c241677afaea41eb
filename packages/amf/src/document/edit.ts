import { AmfError, atEdge, quote } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { formatPath, type PathStep } from "../path.ts";
import { indexNamedBy, setProperty } from "../values/properties.ts";
import { isListInAmf0 } from "./collections.ts";
import { warnOfDoubtfulEdit } from "./from-document.ts";
import { type AmfDocument, isJsonObject, type Json, type JsonLike, type JsonObject, tagOf } from "./nodes.ts";
import { parsePath } from "./parse-path.ts";
import { contentOf, namesIn, nodeIn, type Place, placeOf } from "./places.ts";
import { SharedNodes } from "./shared-nodes.ts";

/**
 * The way to a value, as text or as steps. It starts inside a save's `data`, at a lone value, at `[0]` for the first
 * of several values, and at `messages[0]` or `headers[0]` in a packet.
 */
export type Path = string | readonly PathStep[];

const MOST_NAMES_SHOWN = 12;

/** The JSON type that each tag's payload can be replaced by, so that the value keeps its type on the wire. */
const PAYLOAD_TYPES: Record<string, string | undefined> = {
  $number: "number",
  $boolean: "boolean",
  $string: "string",
  $date: "string",
  $xml: "string",
  $xmlDocument: "string",
  $bytes: "string",
};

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
    const followed = new Set<JsonObject>();
    const place = locate(document, path, "existingOrNew", followed);
    warnOfDoubtfulEdit(document, followed, options);
    setProperty(place.holder, String(place.key), inPlaceOf(nodeIn(place), node));
    place.attach?.();
  } catch (error) {
    throw atEdge(error);
  }
}

function inPlaceOf(old: Json | undefined, node: Json): Json {
  if (!isJsonObject(old)) return node;
  const tag = tagOf(old);
  const isTagged = isJsonObject(node) && (tag in node || "$class" in node);
  if ((tag === "$amf3" || tag === "$amf0") && !(isJsonObject(node) && tag in node))
    return { ...old, [tag]: inPlaceOf(old[tag], node) };
  const keepsList = Array.isArray(node) && (tag === "$vector" || tag === "$source");
  const keepsType = typeof node === PAYLOAD_TYPES[tag] || (tag === "$date" && typeof node === "number");
  return !isTagged && (keepsList || keepsType) ? { ...old, [tag]: node } : node;
}

/** `followed` collects the references on the way. */
function locate(
  document: AmfDocument,
  path: Path,
  wanted: "existing" | "existingOrNew",
  followed?: Set<JsonObject>,
): Place {
  const steps = typeof path === "string" ? parsePath(path) : path;
  const shared = new SharedNodes(document);
  let place = rootOf(document, steps);
  for (const [depth, step] of steps.entries()) {
    let content = contentOf(nodeIn(place) as Json, shared, followed);
    if (isJsonObject(content) && isListInAmf0(content) && "source" in content && indexNamedBy(String(step)) >= 0)
      content = contentOf(content.source, shared, followed);
    const next = placeOf(content, String(step));
    const mayBeNew = wanted === "existingOrNew" && depth === steps.length - 1;
    if (!next || (nodeIn(next) === undefined && !mayBeNew)) throw missing(steps.slice(0, depth + 1), content);
    place = next;
  }
  return place;
}

function rootOf(document: AmfDocument, steps: readonly PathStep[]): Place {
  const holder = document as unknown as JsonObject;
  if (document.format !== "packet")
    return { holder, key: document.format === "sol" ? "data" : document.values ? "values" : "value" };
  if (steps.length === 0) throw new AmfError("INVALID_PATH", "A path into a packet starts with messages or headers");
  return { holder: [holder], key: 0 };
}

function missing(steps: readonly PathStep[], parent: Json): AmfError {
  const names = namesIn(parent);
  const shown = names.slice(0, MOST_NAMES_SHOWN).map(quote).join(", ") + (names.length > MOST_NAMES_SHOWN ? ", …" : "");
  const advice = Array.isArray(parent) ? `The array has ${parent.length} items.` : shown && `Its parent has ${shown}.`;
  return new AmfError("INVALID_PATH", "There is no value", { path: formatPath(steps), advice });
}
