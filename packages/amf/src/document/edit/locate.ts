// Resolves a path to a slot in the document's JSON.
import { AmfError, quote } from "../../errors.ts";
import { formatPath, type PathStep } from "../../path.ts";
import { indexNamedBy } from "../../values/properties.ts";
import { isListInAmf0 } from "../collections.ts";
import { type AmfDocument, isJsonObject, type Json, type JsonObject } from "../nodes.ts";
import { parsePath } from "../parse-path.ts";
import { SharedNodes } from "../shared-nodes.ts";
import { contentOf, namesIn, nodeIn, type Place, placeOf } from "./places.ts";

/**
 * The path to a value, as text or as steps. It starts inside a save's `data`, at a lone value, at `[0]` for the first
 * of several values, and at `messages[0]` or `headers[0]` in a packet.
 * A dictionary entry is found by its key, or by position with steps such as `$key0` and `$value0`.
 */
export type Path = string | readonly PathStep[];

const MOST_NAMES_SHOWN = 12;

/** A slot, with the containers and references on the path to it. */
export interface Located extends Place {
  steps: readonly PathStep[];
  /** The container of each step, with references and wrappers resolved. The last container holds the slot. */
  parents: Json[];
  /** The `$ref` nodes that the path goes through. */
  followed: Set<JsonObject>;
}

export function stepsOf(path: Path): readonly PathStep[] {
  return typeof path === "string" ? parsePath(path) : path;
}

/** @throws AmfError `INVALID_PATH` if the path leads nowhere. With `existingOrNew`, its last step may be new. */
export function locate(document: AmfDocument, path: Path, wanted: "existing" | "existingOrNew"): Located {
  const steps = stepsOf(path);
  const shared = new SharedNodes(document);
  const followed = new Set<JsonObject>();
  const parents: Json[] = [];
  let place = rootOf(document, steps);
  for (const [depth, step] of steps.entries()) {
    let content = contentOf(nodeIn(place) as Json, shared, followed);
    if (isJsonObject(content) && isListInAmf0(content) && "source" in content && indexNamedBy(String(step)) >= 0)
      content = contentOf(content.source, shared, followed);
    const next = placeOf(content, String(step));
    const mayBeNew = wanted === "existingOrNew" && depth === steps.length - 1;
    if (!next || (nodeIn(next) === undefined && !mayBeNew)) throw missing(steps.slice(0, depth + 1), content);
    parents.push(content);
    place = next;
  }
  return { ...place, steps, parents, followed };
}

/** The key of the envelope at which paths start. A packet's paths start at the envelope itself. */
export function rootKeyOf(document: AmfDocument): string | undefined {
  if (document.format === "packet") return undefined;
  return document.format === "sol" ? "data" : document.values ? "values" : "value";
}

function rootOf(document: AmfDocument, steps: readonly PathStep[]): Place {
  const holder = document as unknown as JsonObject;
  const key = rootKeyOf(document);
  if (key) return { holder, key };
  if (steps.length === 0) throw new AmfError("INVALID_PATH", "A path into a packet starts with messages or headers");
  return { holder: [holder], key: 0 };
}

function missing(steps: readonly PathStep[], parent: Json): AmfError {
  const names = namesIn(parent);
  const shown = names.slice(0, MOST_NAMES_SHOWN).map(quote).join(", ") + (names.length > MOST_NAMES_SHOWN ? ", …" : "");
  const advice = Array.isArray(parent) ? `The array has ${parent.length} items.` : shown && `Its parent has ${shown}.`;
  return new AmfError("INVALID_PATH", "There is no value", { path: formatPath(steps), advice });
}
