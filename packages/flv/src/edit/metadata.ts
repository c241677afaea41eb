// The entries of an onMetaData tag.
import { AmfError } from "@amfkit/amf";
import { getAt, type Json, type JsonObject, setAt } from "@amfkit/amf/document";
import type { FlvOptions } from "../options.ts";
import { ScriptDraft } from "../script/draft.ts";
import { type ScriptTag, SET_DATA_FRAME } from "../script/locate.ts";
import { isEcmaNode, isNode, nodeOf } from "../script/nodes.ts";

/** An `onMetaData` tag that is open for changes. What is not changed keeps its bytes. */
export class Metadata {
  readonly #tag: ScriptTag;
  readonly #draft: ScriptDraft;
  readonly #options: FlvOptions;
  #valuesAdded = 0;

  constructor(tag: ScriptTag, options: FlvOptions) {
    this.#tag = tag;
    this.#draft = new ScriptDraft(tag, options);
    this.#options = options;
  }

  /** Which of the tag's values holds the entries. */
  get #place(): number {
    return this.#draft.document.values[0] === SET_DATA_FRAME ? 2 : 1;
  }

  /** The node of an entry, or of a value inside one. */
  get(...path: (string | number)[]): Json | undefined {
    try {
      return getAt(this.#draft.document, [this.#place, ...path]);
    } catch (error) {
      if (error instanceof AmfError && error.code === "INVALID_PATH") return undefined;
      throw error;
    }
  }

  /** The items of the array at `path`, which can be changed in place. */
  list(...path: string[]): Json[] | undefined {
    const node = unwrapped(this.get(...path));
    const items = isNode(node) ? (node.$array ?? node.$ecma) : node;
    return Array.isArray(items) ? items : undefined;
  }

  /** Sets an entry, with every repeat of its key: readers differ in which of them they take. */
  set(key: string, value: unknown): void {
    const entries = this.#entries();
    const node = this.nodeOf(value);
    for (const repeat of repeatsOf(entries, key)) entries[repeat] = this.nodeOf(value);
    setAt(this.#draft.document, [this.#place, key], node);
  }

  /** Sets an entry only if the tag has it. */
  refresh(key: string, value: unknown): void {
    if (this.get(key) !== undefined) this.set(key, value);
  }

  delete(key: string): void {
    if (this.get(key) === undefined) return;
    const entries = this.#entries();
    for (const each of [key.startsWith("$") ? `$${key}` : key, ...repeatsOf(entries, key)]) delete entries[each];
    if (this.get(key) !== undefined)
      throw new AmfError("UNSUPPORTED_VALUE", "A numbered entry cannot be removed", { path: `metadata[${key}]` });
  }

  nodeOf(value: unknown): Json {
    return nodeOf(value, `new${++this.#valuesAdded}`, this.#options);
  }

  /** Mends what hides the tag from players or makes them complain. */
  mend(): void {
    const entries = this.#entries();
    if (isEcmaNode(entries)) entries.$count = "members";
    this.#draft.missingBytes = 0;
    this.#draft.document.values.splice(0, this.#place - 1);
  }

  toBytes(): Uint8Array {
    return this.#draft.toBytes();
  }

  /** The node that has the entries as its keys. A tag with a name alone is given one. */
  #entries(): JsonObject {
    const { values } = this.#draft.document;
    const node = unwrapped(values[this.#place]) ?? [];
    if (isNode(node) && !("$undefined" in node)) return node;
    if (typeof node !== "object")
      throw new AmfError("MALFORMED", `The value of onMetaData is a ${typeof node}`, { offset: this.#tag.offset });
    const entries = { $ecma: Array.isArray(node) ? node : [], $count: "members" };
    values[this.#place] = entries;
    return entries;
  }
}

/** A document spells all but the last of several equal keys `$1:key`, `$2:key`. */
function repeatsOf(entries: JsonObject, key: string): string[] {
  return Object.keys(entries).filter((each) => /^\$\d+:/.test(each) && each.slice(each.indexOf(":") + 1) === key);
}

/** A node without the wrappers that only say how it is encoded. */
export function unwrapped(node: Json | undefined): Json | undefined {
  if (!isNode(node)) return node;
  return "$amf0" in node || "$amf3" in node ? unwrapped(node.$amf0 ?? node.$amf3) : node;
}

export function numberIn(node: Json | undefined): number | undefined {
  const bare = unwrapped(node);
  const number = isNode(bare) ? bare.$number : bare;
  return typeof number === "number" ? number : undefined;
}
