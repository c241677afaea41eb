// Ordinary JSON says less than a document does: no classes, dates, vectors or sharing. When it replaces a value, what
// it leaves unsaid is taken from that value, so that the output of `get` can be edited and set again.
import type { Json, JsonObject } from "@amfkit/amf/document";
import { copyOf, holderOf, isMemberKey, isObject, itemsOf, objectsIn, resolverFor } from "../formats/amf/json-nodes.ts";
import type { FileOptions } from "../options.ts";
import { counted } from "../text/spellings.ts";

/** The JSON types that each tag's payload takes. */
const LEAF_TAGS: Record<string, string[] | undefined> = {
  $number: ["number"],
  $boolean: ["boolean"],
  $string: ["string"],
  $date: ["string", "number"],
  $xml: ["string"],
  $xmlDocument: ["string"],
  $bytes: ["string"],
};
/** The tags of ordinary JSON. */
const PLAIN_TAGS = ["$undefined", "$number", "$date", "$bytes", "$dictionary"];
const LISTS = ["$array", "$ecma", "$vector"];
const LONG_FORMS: Record<string, string> = { DSA: "AsyncMessage", DSC: "CommandMessage", DSK: "AcknowledgeMessage" };
const TYPE_NAMES = { $date: "a date", $bytes: "a ByteArray", $xml: "XML", $xmlDocument: "XML" };

/** The node for `given` in place of `old`. It is `old` itself if nothing differs. */
export function fitInPlaceOf(old: Json, given: Json, document: object, options: FileOptions): Json {
  return new Fitting(document, options).fit(old, given);
}

/** What the user should hear of when `node` takes the place of `old`. */
export function whatIsReplaced(old: Json, node: Json): string | undefined {
  if (node === old) return undefined;
  const [before, after] = [holderOf(old), holderOf(node)];
  const size = (itemsOf(before)?.length ?? 0) + memberKeysOf(before).length;
  if (size > 0) return `The old value was a container of ${counted(size, "value")}, and is replaced as a whole.`;
  const lost = Object.entries(TYPE_NAMES).find(([tag]) => tagIn(before, [tag]) && !tagIn(after, [tag]));
  return lost && `The old value was ${lost[1]}, and the new one is not.`;
}

class Fitting {
  readonly #document: object;
  readonly #options: FileOptions;
  readonly #resolve: (node: Json) => Json;
  #takenIds: Set<Json> | undefined;

  constructor(document: object, options: FileOptions) {
    this.#document = document;
    this.#options = options;
    this.#resolve = resolverFor(document);
  }

  fit(old: Json | undefined, given: Json): Json {
    if (typeof old !== "object" || old === null) return given;
    if (tagIn(given, ["$cycle"])) return old;
    if (Array.isArray(old)) return Array.isArray(given) ? this.#fitItems(old, given) : given;

    const wrapper = tagIn(old, ["$amf0", "$amf3"]);
    if (wrapper) return tagIn(given, [wrapper]) ? given : withPayload(old, wrapper, this.fit(old[wrapper], given));
    if ("$ref" in old) return this.#fitReference(old, given);
    if (typeof given !== "object" || given === null) return fitLeaf(old, given);
    if (isExact(given, holderOf(this.#resolve(holderOf(old))))) return given;

    const tag = tagIn(given, PLAIN_TAGS);
    if (!tag) return this.#fitContainer(old, given);
    if (tag === "$undefined" && "$unsupported" in old) return old;
    if (!(tag in old)) return given;
    const payload = (given as JsonObject)[tag];
    return withPayload(old, tag, tag === "$dictionary" ? this.fit(old[tag], payload) : payload);
  }

  /** An unchanged value stays shared. A changed one becomes an object of its own. */
  #fitReference(reference: JsonObject, given: Json): Json {
    const target = this.#resolve(reference);
    if (target === reference) return given;
    const fitted = this.fit(target, given);
    if (fitted === target) return reference;
    return fitted === given ? given : this.#unshared(fitted);
  }

  #fitContainer(old: JsonObject, given: JsonObject | Json[]): Json {
    if ("$message" in old && !Array.isArray(given)) return this.#fitMembers(this.#longFormOf(old), given, undefined);
    if (tagIn(old, ["$message", "$external"])) {
      const message = "An externalizable object loses its class. To keep it, edit the output of get --exact.";
      this.#options.onWarning?.({ code: "CLASS_DROPPED", message });
      return given;
    }
    if ("$source" in old) {
      const fitsKind = Array.isArray(given)
        ? old.$class !== "flex.messaging.io.ObjectProxy"
        : !Array.isArray(old.$source);
      return fitsKind ? withPayload(old, "$source", this.fit(old.$source, given)) : given;
    }
    const list = tagIn(old, LISTS);
    if (list && Array.isArray(given) && memberKeysOf(old).length === 0) {
      return withPayload(old, list, this.#fitItems(old[list] as Json[], given));
    }
    if (list === "$vector" || tagIn(old, [...PLAIN_TAGS, ...Object.keys(LEAF_TAGS), "$unsupported"])) return given;
    if (list || !Array.isArray(given)) return this.#fitMembers(old, given, list);
    // In AMF0 a Flex collection has its items in a member.
    const isCollection = String(old.$class).startsWith("flex.messaging.io.Array") && "source" in old;
    return isCollection ? withPayload(old, "source", this.fit(old.source, given)) : given;
  }

  /** Ordinary JSON shows a small Flex message with the fields of its long form, which reads as the same class. */
  #longFormOf(message: JsonObject): JsonObject {
    const $class = `flex.messaging.messages.${LONG_FORMS[String(message.$message)]}`;
    this.#options.onNote?.(`A small Flex message is written in its long form, as ${$class}.`);
    const kept = Object.entries(message).filter(([key]) => key === "$id" || isMemberKey(key));
    return { $class, ...Object.fromEntries(kept) };
  }

  /** `list` is the tag under which an array with names has its leading items. */
  #fitMembers(old: JsonObject, given: JsonObject | Json[], list: string | undefined): Json {
    const oldItems = list ? (old[list] as Json[]) : [];
    const before = new Map([...Object.entries(oldItems), ...memberKeysOf(old).map((key) => [key, old[key]] as const)]);
    const after = new Map(
      Object.entries(given).map(([name, value]) => {
        const key = name.startsWith("$") && before.has(`$${name}`) ? `$${name}` : name;
        return [key, this.fit(before.get(key), value)];
      }),
    );
    if (after.size === before.size && [...after].every(([key, value]) => before.get(key) === value)) return old;

    const items: Json[] = [];
    for (let key = "0"; list && after.has(key); key = String(items.length)) {
      items.push(after.get(key) as Json);
      after.delete(key);
    }
    const notes = Object.entries(old).filter(([key]) => /^\$[a-z]/.test(key));
    return Object.fromEntries([...notes, ...(list ? [[list, items]] : []), ...after]);
  }

  #fitItems(old: Json[], given: Json[]): Json[] {
    const shapes = old.map((item) => shapeOf(this.#resolve(item)));
    const byShape = new Map(shapes.map((shape, index) => [shape, old[index]]));
    const fitted = given.map((item, index) => {
      const shape = shapeOf(item);
      const isMoved = shape !== "" && shape !== shapes[index] && byShape.has(shape);
      return isMoved ? this.#unshared(this.fit(byShape.get(shape), item)) : this.fit(old[index], item);
    });
    const changedCount = fitted.filter((item, index) => item !== old[index]).length;
    if (old.length === given.length && changedCount <= 1) return changedCount === 0 ? old : fitted;
    // Items may have moved, and those who share one must not get its neighbour instead.
    return fitted.map((item, index) => (item === old[index] || item === given[index] ? item : this.#unshared(item)));
  }

  #unshared(node: Json): Json {
    if (!objectsIn(node).some((object) => "$id" in object)) return node;
    this.#takenIds ??= new Set(objectsIn(this.#document).map(({ $id }) => $id));
    const copy = copyOf(node, this.#takenIds);
    for (const { $id } of objectsIn(copy)) this.#takenIds.add($id);
    return copy;
  }
}

function fitLeaf(old: JsonObject, given: Json): Json {
  const tag = tagIn(old, Object.keys(LEAF_TAGS));
  return tag && LEAF_TAGS[tag]?.includes(typeof given) ? withPayload(old, tag, given) : given;
}

function withPayload(old: JsonObject, tag: string, payload: Json): JsonObject {
  return Object.is(old[tag], payload) ? old : { ...old, [tag]: payload };
}

function tagIn(node: Json, tags: string[]): string | undefined {
  return isObject(node) ? tags.find((tag) => tag in node) : undefined;
}

function memberKeysOf(node: Json): string[] {
  return isObject(node) ? Object.keys(node).filter(isMemberKey) : [];
}

/** Whether `given` is written in the document's form, and so says everything itself. `old` holds the old members. */
function isExact(given: JsonObject | Json[], old: Json): boolean {
  if (Array.isArray(given)) return false;
  const keys = Object.keys(given);
  if (keys.length === 1 && PLAIN_TAGS.includes(keys[0])) return false;
  return keys.some((key) => !isMemberKey(key) && !tagIn(old, [`$${key}`]));
}

/** An object's names, by which it is known again after the items of its list have moved. */
function shapeOf(node: Json): string {
  return memberKeysOf(holderOf(node)).sort().join("\n");
}
