// Plain JSON has no classes, dates, vectors or sharing. When it replaces a value, this module carries those over from
// the old value, so that the output of `amfkit get` can be edited and set again.
import type { ReadOptions } from "../../options.ts";
import { OBJECT_PROXY } from "../../wire/flex-layout.ts";
import { isListInAmf0 } from "../collections.ts";
import { isRepeat, memberKeysOf, nameFor } from "../member-keys.ts";
import { holdsMembers, isJsonObject, isPayloadOf, type Json, type JsonObject, type Tag, tagOf } from "../nodes.ts";
import { SharedNodes } from "../shared-nodes.ts";
import { contentOf } from "./places.ts";
import type { Copier } from "./sharing.ts";

/** The tags that also appear in the plain JSON of `amfkit get`. */
const PLAIN_TAGS = ["$undefined", "$number", "$date", "$bytes", "$dictionary"];
const LONG_FORMS: Record<string, string> = { DSA: "AsyncMessage", DSC: "CommandMessage", DSK: "AcknowledgeMessage" };

export class Fitting {
  readonly #shared: SharedNodes;
  readonly #copier: Copier;
  readonly #options: ReadOptions;

  constructor(document: object, copier: Copier, options: ReadOptions) {
    this.#shared = new SharedNodes(document);
    this.#copier = copier;
    this.#options = options;
  }

  /** Returns `given` with the types of `old` applied. Returns `old` itself if nothing differs. */
  fit(old: Json | undefined, given: Json): Json {
    if (typeof old !== "object" || old === null) return given;
    // Plain JSON has `$cycle` where a value contains itself.
    if (isJsonObject(given) && "$cycle" in given) return old;
    if (Array.isArray(old)) return Array.isArray(given) ? this.#fitItems(old, given) : given;

    const tag = tagOf(old);
    if (tag === "$amf0" || tag === "$amf3") {
      return isJsonObject(given) && tag in given ? given : withPayload(old, tag, this.fit(old[tag], given));
    }
    if (tag === "$ref") return this.#fitReference(old, given);
    if (typeof given !== "object" || given === null)
      return isPayloadOf(tag, given) ? withPayload(old, tag, given) : given;
    if (Array.isArray(given)) return this.#fitContainer(old, tag, given);

    const [first, ...others] = Object.keys(given);
    if (others.length > 0 || !PLAIN_TAGS.includes(first)) {
      return isExact(given, contentOf(old, this.#shared)) ? given : this.#fitContainer(old, tag, given);
    }
    if (first === "$undefined" && tag === "$unsupported") return old;
    if (first !== tag) return given;
    return withPayload(old, tag, tag === "$dictionary" ? this.fit(old[tag], given[tag]) : given[tag]);
  }

  /** An unchanged value stays shared. A changed one becomes an object of its own. */
  #fitReference(reference: JsonObject, given: Json): Json {
    if (isJsonObject(given) && "$ref" in given) return given.$ref === reference.$ref ? reference : given;
    const target = this.#shared.find(reference.$ref);
    const fitted = this.fit(target, given);
    if (fitted === target) return reference;
    return fitted === given ? given : this.#copier.unshared(fitted);
  }

  #fitContainer(old: JsonObject, tag: Tag, given: JsonObject | Json[]): Json {
    const isList = Array.isArray(given);
    switch (tag) {
      case "$message":
      case "$external":
        return tag === "$message" && !isList
          ? this.#fitMembers(this.#longFormOf(old), given)
          : this.#withoutClass(given);
      case "$source": {
        const fitsKind = isList ? old.$class !== OBJECT_PROXY : !Array.isArray(old.$source);
        return fitsKind ? withPayload(old, tag, this.fit(old.$source, given)) : given;
      }
      case "$array":
      case "$ecma":
      case "$vector":
        if (isList && visibleKeysOf(old).length === 0) return withPayload(old, tag, this.fit(old[tag], given));
        return tag === "$vector" ? given : this.#fitMembers(old, given, tag);
      case "object":
        if (!isList) return this.#fitMembers(old, given);
        return isListInAmf0(old) && "source" in old ? withPayload(old, "source", this.fit(old.source, given)) : given;
      default:
        return given;
    }
  }

  #withoutClass(given: Json): Json {
    const message = "An externalizable object loses its class. To keep it, edit its node in the exact document.";
    this.#options.onWarning?.({ code: "CLASS_DROPPED", message });
    return given;
  }

  /** Ordinary JSON shows a small Flex message with the fields of its long form, which reads as the same class. */
  #longFormOf(message: JsonObject): JsonObject {
    const $class = `flex.messaging.messages.${LONG_FORMS[String(message.$message)]}`;
    const note = `A small Flex message is written in its long form, as ${$class}.`;
    this.#options.onWarning?.({ code: "LONG_FORM", message: note });
    const kept = Object.entries(message).filter(([key]) => key === "$id" || nameFor(key) !== undefined);
    return { $class, ...Object.fromEntries(kept) };
  }

  /**
   * Fits each member to the old member of the same name. For an array with named keys, `list` is the tag that holds its
   * leading items.
   */
  #fitMembers(old: JsonObject, given: JsonObject | Json[], list?: Tag): Json {
    const oldItems = list ? (old[list] as Json[]) : [];
    const before = new Map([...Object.entries(oldItems), ...visibleKeysOf(old).map((key) => [key, old[key]] as const)]);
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
    const notes = Object.entries(old).filter(([key]) => nameFor(key) === undefined);
    return Object.fromEntries([...notes, ...(list ? [[list, items]] : []), ...after]);
  }

  /**
   * Fits each item to an old item. A moved object is recognised by the names of its members, and a moved primitive by
   * its presence in the old list.
   */
  #fitItems(old: Json[], given: Json[]): Json[] {
    const shapes = old.map((item) => this.#shapeOf(item));
    const byShape = new Map(shapes.map((shape, index) => [shape, old[index]]));
    const plainValues = new Set<Json>(old.filter((item) => typeof item !== "object"));
    const fitted = given.map((item, index) => {
      const shape = isJsonObject(item) ? visibleKeysOf(item).sort().join("\n") : "";
      if (shape !== "" && shape !== shapes[index] && byShape.has(shape)) {
        const moved = this.fit(byShape.get(shape), item);
        return moved === item ? item : this.#copier.unshared(moved);
      }
      const inPlace = this.fit(old[index], item);
      const takesOtherType = inPlace !== old[index] && isJsonObject(inPlace) && !("$number" in inPlace);
      return takesOtherType && plainValues.has(item) ? item : inPlace;
    });
    const changedCount = fitted.filter((item, index) => item !== old[index]).length;
    if (old.length === given.length && changedCount <= 1) return changedCount === 0 ? old : fitted;
    // Items may have moved, so give changed items new ids. Otherwise a reference to an old item could resolve to its
    // neighbour.
    return fitted.map((item, index) =>
      item === old[index] || item === given[index] ? item : this.#copier.unshared(item),
    );
  }

  #shapeOf(item: Json): string {
    const content = contentOf(item, this.#shared);
    return isJsonObject(content) ? visibleKeysOf(content).sort().join("\n") : "";
  }
}

function withPayload(old: JsonObject, tag: string, payload: Json): JsonObject {
  return Object.is(old[tag], payload) ? old : { ...old, [tag]: payload };
}

/** The keys of the members that ordinary JSON shows. */
function visibleKeysOf(node: JsonObject): string[] {
  return memberKeysOf(node).filter((key) => !isRepeat(key));
}

/**
 * True if `given` has a tag or note, so that nothing is carried over from `old`. A key such as `$price` is not a tag if
 * `old` has a member of that name.
 */
function isExact(given: JsonObject, old: Json): boolean {
  const isMember = (name: string): boolean => isJsonObject(old) && holdsMembers(tagOf(old)) && `$${name}` in old;
  return Object.keys(given).some((key) => (nameFor(key) === undefined || isRepeat(key)) && !isMember(key));
}
