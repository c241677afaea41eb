import { describeNode } from "../describe-node.ts";
import { repeatsOf } from "../member-keys.ts";
import { type AmfDocument, isJsonObject, type Json, type JsonLike } from "../nodes.ts";
import { changeAt, type EditOptions } from "./change.ts";
import { Fitting } from "./fitting.ts";
import { inPlaceOf } from "./get-set.ts";
import type { Path } from "./locate.ts";
import { nodeIn, putIn } from "./places.ts";
import { Copier, dropsReference, keepSharedObjects } from "./sharing.ts";

const TYPE_NAMES: Record<string, string | undefined> = { date: "a date", bytes: "a ByteArray", xml: "XML" };

/**
 * Changes or adds the value at `path`, in place, as `amfkit set` does. What ordinary JSON leaves unsaid is taken from
 * the old value, at every depth: classes, dates, vectors and sharing. A node with tags of its own says everything
 * itself. A shared object that the edit takes out moves to the next place that refers to it. `json` is copied.
 * @throws AmfError `INVALID_PATH` if the value's parent does not exist.
 * @example
 * replaceAt(document, "player.items[0]", { name: "Torch" }); // still a game.Item, and still the equipped one
 */
export function replaceAt<Node>(
  document: AmfDocument,
  path: Path,
  json: Node & JsonLike<Node>,
  options?: EditOptions,
): void;
/** The form with no type parameter, which `ReturnType`, mocks and overrides go by. */
export function replaceAt(document: AmfDocument, path: Path, json: Json, options?: EditOptions): void;
export function replaceAt(document: AmfDocument, path: Path, json: Json, options: EditOptions = {}): void {
  changeAt(document, path, { ...options, wanted: "existingOrNew" }, (place) => {
    const copier = new Copier(document);
    const old = nodeIn(place);
    if (old === undefined) {
      putIn(place, copier.copy(json));
      return false;
    }
    const fitted = options.exact ? json : new Fitting(document, copier, options).fit(old, json);
    if (fitted === old && !options.exact) return false;
    const node = inPlaceOf(old, fitted);
    const loss = lossOf(old, node);
    if (loss) options.onWarning?.({ code: "REPLACED", message: loss });

    const { holder, steps } = place;
    const removed = [old];
    putIn(place, copier.copy(node, old));
    // Readers differ in which of several members with one name they take, so all of them get the value.
    for (const key of isJsonObject(holder) && steps.length > 0 ? repeatsOf(holder, String(steps.at(-1))) : []) {
      removed.push(nodeIn({ holder, key }) as Json);
      putIn({ holder, key }, new Copier(document).copy(node));
    }
    return keepSharedObjects(document, removed) || dropsReference(old, node);
  });
}

/** What the user should hear of when `node` takes the place of `old`. */
function lossOf(old: Json, node: Json): string | undefined {
  const { size, type } = describeNode(old);
  if (size > 0)
    return `The old value was a container of ${size} value${size === 1 ? "" : "s"}, and is replaced as a whole.`;
  const name = type === describeNode(node).type ? undefined : TYPE_NAMES[type];
  return name && `The old value was ${name}, and the new one is not.`;
}
