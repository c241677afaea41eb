// From a path as it was given to the value that it means. Errors name a place by its way through the file's JSON, as
// `data.quests[10].$array[7]`, and those spellings are taken too wherever the plain reading leads nowhere.
import { AmfError } from "@amfkit/amf";
import { type AmfDocument, formatPath, getAt, type Json, type PathStep, parsePath } from "@amfkit/amf/document";
import { holderOf, isMemberKey, isObject, resolverFor } from "../formats/amf/json-nodes.ts";

/** Tags that stand between a value and its content. */
const PASSED_TAGS =
  /^\$(amf[03]|array|ecma|vector|source|dictionary|ref|string|number|boolean|date|bytes|xml|xmlDocument)$/;
const WRAPPING_TAGS = ["$amf0", "$amf3", "$source"];

export interface Resolved {
  /** The longest start of the path that leads to a value, in the plain spelling. */
  path: PathStep[];
  /** The steps after it. */
  rest: PathStep[];
  /** The first step was left out, although the file has a value of that name. */
  isGuess?: boolean;
}

/** `purpose` matters for a save that has its own entry `data`: a change of `data.coins` never goes to `coins` there. */
export function resolvePath(document: AmfDocument, steps: readonly PathStep[], purpose: "read" | "change"): Resolved {
  if (nodeAt(document, steps) !== undefined) return { path: [...steps], rest: [] };
  const plain = resolveFromRoot(document, steps);
  const envelopeKey = document.format === "sol" ? "data" : document.values ? "values" : "value";
  if (document.format === "packet" || steps[0] !== envelopeKey || steps.length === 1) return plain;
  const isGuess = plain.path.length > 0;
  if (isGuess && purpose === "change") return plain;
  const enveloped = resolveFromRoot(document, steps.slice(1));
  return enveloped.rest.length < Math.min(plain.rest.length, steps.length - 1) ? { ...enveloped, isGuess } : plain;
}

/** `undefined` if there is no value at `path`. */
export function nodeAt(document: AmfDocument, path: readonly PathStep[]): Json | undefined {
  try {
    return getAt(document, path);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

export function isMissing(error: unknown): error is AmfError {
  return error instanceof AmfError && error.code === "INVALID_PATH";
}

/** Runs `work` on a part of a file, and puts the way to that part in front of the path of its error. */
export function below<Result>(way: readonly PathStep[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof AmfError && error.path !== undefined && way.length > 0) {
      error.locate(error.offset, formatPath([...way, ...parsePath(error.path)]));
    }
    throw error;
  }
}

function resolveFromRoot(document: AmfDocument, steps: readonly PathStep[]): Resolved {
  const path: PathStep[] = [];
  const rest = [...steps];
  while (rest.length > 0) {
    const isPlain = nodeAt(document, [...path, rest[0]]) !== undefined;
    const [taken, plainSteps] = isPlain ? [1, [rest[0]]] : respelled(document, path, rest);
    if (taken === 0 || (!isPlain && nodeAt(document, [...path, ...plainSteps]) === undefined)) break;
    path.push(...plainSteps);
    rest.splice(0, taken);
  }
  return { path, rest };
}

/** How many steps of `rest` are another spelling, and the plain steps that they stand for. */
function respelled(document: AmfDocument, path: PathStep[], [step, index, half]: PathStep[]): [number, PathStep[]] {
  const node = nodeAt(document, path);
  if (typeof step !== "string" || node === undefined) return [0, []];
  if (PASSED_TAGS.test(step) && hasTag(node, step)) {
    if (step !== "$dictionary" || index === undefined) return [1, []];
    return [half === undefined ? 2 : 3, [`$${half === 0 ? "key" : "value"}${index}`]];
  }
  if (step.startsWith("$$")) return [1, [step.slice(1)]];
  // A very long name is printed cut short.
  const holder = step.endsWith("…") ? holderOf(resolverFor(document)(node)) : undefined;
  const names = Object.keys(isObject(holder) ? holder : {}).filter((key) => {
    return isMemberKey(key) && formatPath([key]) === formatPath([step]);
  });
  return names.length === 1 ? [1, names] : [0, []];
}

function hasTag(node: Json, tag: string): boolean {
  return isObject(node) && (tag in node || WRAPPING_TAGS.some((each) => each in node && hasTag(node[each], tag)));
}
