// Resolves a path that a user typed. Errors give paths through the document's JSON, such as
// `data.quests[10].$array[7]`, so that form is also accepted wherever the ordinary form finds nothing.
import { AmfError } from "../../errors.ts";
import { entryStep, formatPath, type PathStep } from "../../path.ts";
import { type AmfDocument, isJsonObject, type Json, tagOf } from "../nodes.ts";
import { SharedNodes } from "../shared-nodes.ts";
import { getAt } from "./get-set.ts";
import { type Path, rootKeyOf, stepsOf } from "./locate.ts";
import { contentOf, namesIn } from "./places.ts";

/** The result of {@link resolvePath}. */
export interface ResolvedPath {
  /** The longest prefix of the path that leads to a value, in the form that `getAt` accepts. */
  path: PathStep[];
  /** The node at `path`. It is undefined for the root of a packet. */
  node: Json | undefined;
  /** The remaining steps. The list is empty if the whole path leads to a value. */
  rest: PathStep[];
  /** True if a first step such as `data` was taken for the envelope's key, although the file has a value of that name. */
  isGuess?: boolean;
}

/**
 * Follows a path as far as it leads. It also accepts paths as error messages give them, such as `data.list.$array[0]`.
 * If a save has its own entry named `data`, then `data.coins` can mean `coins` only when `guess` is set. Do not set
 * `guess` when you resolve a path for an edit.
 * @example
 * ```ts
 * import { encode } from "@amfkit/amf";
 * import { resolvePath, toDocument } from "@amfkit/amf/document";
 *
 * const { path, rest } = resolvePath(toDocument(encode({ player: { coins: 12 } })), "player.gems");
 * console.log(path, rest); // => [ 'player' ] [ 'gems' ]
 * ```
 */
export function resolvePath(
  document: AmfDocument,
  path: Path,
  { guess = false }: { guess?: boolean } = {},
): ResolvedPath {
  const steps = stepsOf(path);
  const node = nodeAt(document, steps);
  if (node !== undefined) return { path: [...steps], node, rest: [] };
  const plain = resolveFromRoot(document, steps);
  const isGuess = plain.path.length > 0;
  if (steps.length <= 1 || steps[0] !== rootKeyOf(document) || (isGuess && !guess)) return plain;
  const enveloped = resolveFromRoot(document, steps.slice(1));
  return enveloped.rest.length < Math.min(plain.rest.length, steps.length - 1) ? { ...enveloped, isGuess } : plain;
}

function nodeAt(document: AmfDocument, path: readonly PathStep[]): Json | undefined {
  try {
    return getAt(document, path);
  } catch (error) {
    if (error instanceof AmfError && error.code === "INVALID_PATH") return undefined;
    throw error;
  }
}

function resolveFromRoot(document: AmfDocument, steps: readonly PathStep[]): ResolvedPath {
  const path: PathStep[] = [];
  const rest = [...steps];
  let node = nodeAt(document, path);
  while (rest.length > 0) {
    const isPlain = nodeAt(document, [...path, rest[0]]) !== undefined;
    const [taken, plainSteps] = isPlain ? [1, [rest[0]]] : respelled(document, node, rest);
    const next = taken > 0 ? nodeAt(document, [...path, ...plainSteps]) : undefined;
    if (next === undefined) break;
    node = next;
    path.push(...plainSteps);
    rest.splice(0, taken);
  }
  return { path, node, rest };
}

/**
 * Translates the next steps from the form that error messages use. Returns how many steps it consumed, and the ordinary
 * steps that replace them.
 */
function respelled(
  document: AmfDocument,
  node: Json | undefined,
  [step, index, half]: PathStep[],
): [number, PathStep[]] {
  if (typeof step !== "string" || node === undefined) return [0, []];
  if (hasTag(node, step)) {
    if (step !== "$dictionary" || typeof index !== "number") return [1, []];
    return [half === undefined ? 2 : 3, [entryStep(index, half === 0 ? "key" : "value")]];
  }
  if (step.startsWith("$$")) return [1, [step.slice(1)]];
  // A very long name is printed cut short.
  const names = step.endsWith("…") ? namesIn(contentOf(node, new SharedNodes(document))) : [];
  const fitting = names.filter((name) => formatPath([name]) === formatPath([step]));
  return fitting.length === 1 ? [1, fitting] : [0, []];
}

/** True if `step` is the tag of `node`, or of a node that it wraps. */
function hasTag(node: Json, step: string): boolean {
  const tag = isJsonObject(node) ? tagOf(node) : "object";
  if (!isJsonObject(node) || tag === "object") return false;
  return tag === step || ((tag === "$amf0" || tag === "$amf3" || tag === "$source") && hasTag(node[tag], step));
}
