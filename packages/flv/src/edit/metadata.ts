// The entries of an onMetaData tag.
import { AmfError } from "@amfkit/amf";
import {
  deleteAt,
  describeNode,
  getAt,
  insertAt,
  type Json,
  type NodeDescription,
  type PathStep,
  replaceAt,
  toEcmaArray,
  toNode,
} from "@amfkit/amf/document";
import type { FlvOptions } from "../options.ts";
import { ScriptDraft } from "../script/draft.ts";
import { type ScriptTag, SET_DATA_FRAME } from "../script/locate.ts";

/** An `onMetaData` tag that is open for changes. What is not changed keeps its bytes. */
export class Metadata {
  readonly #tag: ScriptTag;
  readonly #draft: ScriptDraft;
  readonly #options: FlvOptions;

  constructor(tag: ScriptTag, options: FlvOptions) {
    this.#tag = tag;
    this.#draft = new ScriptDraft(tag, options);
    this.#options = options;
  }

  /** Which of the tag's values holds the entries. */
  get #place(): number {
    return this.#draft.document.values[0] === SET_DATA_FRAME ? 2 : 1;
  }

  /** An entry, or a value inside one. */
  get(...path: PathStep[]): NodeDescription | undefined {
    const { document } = this.#draft;
    try {
      return describeNode(getAt(document, [this.#place, ...path]), document);
    } catch (error) {
      if (error instanceof AmfError && error.code === "INVALID_PATH") return undefined;
      throw error;
    }
  }

  number(...path: PathStep[]): number | undefined {
    return numberIn(this.get(...path));
  }

  /** The items of the array at `path`. They are the document's own, so they can be put in another order. */
  list(...path: string[]): Json[] | undefined {
    const { type, items } = this.get(...path) ?? {};
    return type === "dictionary" ? undefined : items;
  }

  /**
   * Sets an entry. The new value inherits no class or date type from the old one, because a JavaScript value carries
   * its own.
   */
  set(key: string, value: unknown): void {
    this.#openEntries();
    replaceAt(this.#draft.document, [this.#place, key], toNode(value, this.#options), { exact: true });
  }

  /** Sets an entry only if the tag has it. */
  refresh(key: string, value: unknown): void {
    if (this.get(key) !== undefined) this.set(key, value);
  }

  insert(path: PathStep[], value: unknown): void {
    insertAt(this.#draft.document, [this.#place, ...path], toNode(value, this.#options));
  }

  delete(...path: PathStep[]): void {
    if (this.get(...path) === undefined) return;
    // Removing an array item would renumber the items after it.
    if (path.length === 1 && Object.hasOwn(this.list() ?? [], path[0]) && path[0] !== "length")
      throw new AmfError("UNSUPPORTED_VALUE", "A numbered entry cannot be removed", { path: `metadata[${path[0]}]` });
    deleteAt(this.#draft.document, [this.#place, ...path]);
  }

  /**
   * Corrects the ECMA array's count and the end marker, and removes `@setDataFrame`, which hides the tag from players.
   */
  mend(): void {
    const { type, node } = this.#openEntries();
    if (type === "ecmaArray") toEcmaArray(node);
    this.#draft.missingBytes = 0;
    this.#draft.document.values.splice(0, this.#place - 1);
  }

  toBytes(): Uint8Array {
    return this.#draft.toBytes();
  }

  /**
   * Returns the object or ECMA array that holds the entries. If the tag has only a name, an empty ECMA array is added.
   */
  #openEntries(): NodeDescription {
    const { values } = this.#draft.document;
    const { type, node } = describeNode(values[this.#place] ?? null);
    if (typeof node !== "object")
      throw new AmfError("MALFORMED", `The value of onMetaData is a ${type}`, { offset: this.#tag.offset });
    if (Array.isArray(node)) values[this.#place] = toEcmaArray(node);
    if (type === "null" || type === "undefined") values[this.#place] = toEcmaArray();
    return describeNode(values[this.#place]);
  }
}

/** A finite number, or `undefined` for any other value. */
export function numberIn(description: NodeDescription | undefined): number | undefined {
  return description?.type === "number" && Number.isFinite(description.value)
    ? (description.value as number)
    : undefined;
}
