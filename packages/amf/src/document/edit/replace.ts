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
 * Changes or adds the value at `path`, in place, as `amfkit set` does. `json` is copied.
 *
 * Plain JSON keeps the old value's classes, dates, vectors and sharing, at every depth. An item that has moved within
 * its list is recognised by the names of its members. A node with its own tags is used as it is, and so is plain JSON
 * with `{ exact: true }`.
 *
 * If an object repeats the name, all those members change, because readers differ in which one they use. A removed
 * shared object moves to the next place that refers to it.
 * @throws AmfError `INVALID_PATH` if the value's parent does not exist.
 * @example
 * ```ts
 * import { encode, typed } from "@amfkit/amf";
 * import { getAt, replaceAt, toDocument } from "@amfkit/amf/document";
 *
 * const document = toDocument(encode({ item: typed("game.Item", { name: "Rope" }) }));
 * replaceAt(document, "item", { name: "Torch" });
 * console.log(JSON.stringify(getAt(document, "item"))); // => {"$class":"game.Item","name":"Torch"}
 * ```
 */
export function replaceAt<Node>(
  document: AmfDocument,
  path: Path,
  json: Node & JsonLike<Node>,
  options?: EditOptions,
): void;
/** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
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

/** Returns a warning about what is lost when `node` replaces `old`, if anything. */
function lossOf(old: Json, node: Json): string | undefined {
  const { size, type } = describeNode(old);
  if (size > 0)
    return `The old value was a container of ${size} value${size === 1 ? "" : "s"}, and is replaced as a whole.`;
  const name = type === describeNode(node).type ? undefined : TYPE_NAMES[type];
  return name && `The old value was ${name}, and the new one is not.`;
}
