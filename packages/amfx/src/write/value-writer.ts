// JavaScript values to AMFX elements. Nothing is indented, because Flex would read the white space as a value.
import { AmfError, type Xml } from "@amfkit/amf";
import {
  arrayPartsOf,
  type ClassDefinition,
  checkLimits,
  classToWrite,
  type ExternalCodec,
  formatPath,
  hasWeakKeys,
  type Kind,
  kindOf,
  memberOf,
  type PathStep,
  type Replace,
  replacing,
  standInFor,
  tooDeep,
  unsupported,
  within,
  writeExternalBody,
} from "@amfkit/amf/codec";
import { asBytes, type ByteSource, toHex } from "@amfkit/bytes/core";
import { asAmfxError } from "../error.ts";
import type { AmfxEncodeOptions } from "../options.ts";
import { Warnings } from "../warnings.ts";
import { escapeAttribute, escapeText } from "../xml/escape.ts";
import { Copies } from "./copies.ts";
import { Output } from "./output.ts";
import { numberElement } from "./scalars.ts";
import { type Shape, Shapes } from "./shapes.ts";

type Properties = Record<PathStep, unknown>;

/** Longer text or bytes are written in pieces, so that no string many times their size is ever made. */
const LONGEST_WHOLE = 16_384;

/** Writes one document, with one set of reference tables. */
export class ValueWriter {
  readonly output: Output;
  readonly warnings: Warnings;
  /** The path of the value being written. It is not unwound when an error is thrown, so the error can report it. */
  readonly path: PathStep[] = [];
  protected readonly emptyTagEnd: string = "/>";
  readonly #options: AmfxEncodeOptions;
  readonly #maxDepth: number;
  readonly #usesReferences: boolean;
  readonly #replace: Replace | undefined;
  readonly #copies: Copies;
  readonly #shapes = new Shapes();
  readonly #strings = new Map<string, number>();
  /** The object table. Without references it holds only the open containers, to catch cycles. */
  readonly #objects = new Map<object, number>();
  /** Every object that was written in full. It is kept only to warn of copies. */
  readonly #written: Set<object> | undefined;
  #traitsCount = 0;
  #depth = 0;

  constructor(options: AmfxEncodeOptions) {
    const { maxDepth, maxOutputBytes } = checkLimits(options);
    this.output = new Output(maxOutputBytes);
    this.warnings = new Warnings(options.onWarning, () => formatPath(this.path));
    this.#copies = new Copies(this.output);
    this.#options = options;
    this.#maxDepth = maxDepth;
    this.#replace = replacing(options);
    this.#usesReferences = options.references ?? true;
    this.#written = options.onWarning && new Set();
  }

  /** Runs `work` and returns the text that it wrote. Any AmfError is rethrown as an AmfxError with its path. */
  collect(work: () => void): string {
    return this.#finish(work, () => this.output.finish());
  }

  /** As {@link ValueWriter.collect}, in UTF-8. */
  collectBytes(work: () => void): Uint8Array<ArrayBuffer> {
    return this.#finish(work, () => this.output.finishBytes());
  }

  #finish<Result>(work: () => void, resultOf: () => Result): Result {
    try {
      work();
      const result = resultOf();
      this.warnings.finish();
      return result;
    } catch (error) {
      throw asAmfxError(within(error, ...this.path));
    }
  }

  write(given: unknown): void {
    const value = this.#replace ? this.#replace(given) : given;
    if (typeof value === "string") this.#writeString(value);
    else if (typeof value === "number") this.output.add(numberElement(value));
    else if (typeof value === "boolean" || value === null) this.output.add(`<${value}${this.emptyTagEnd}`);
    else if (typeof value === "object") this.writeObject(value);
    else if (value === undefined || typeof value === "function") this.output.add(`<undefined${this.emptyTagEnd}`);
    else throw unsupported(typeof value);
  }

  /** A named member of an array. */
  writeItem(name: string, value: unknown): void {
    this.path.push(name);
    if (name === "") {
      this.warnings.add("DROPPED_PROPERTY", "An array's item with an empty name was left out: readers refuse it.");
    } else {
      this.#writeBetween('<item name="', name, '">', escapeAttribute);
      this.write(value);
      this.output.add("</item>");
    }
    this.path.pop();
  }

  protected writeObject(value: object): void {
    const id = this.#objects.get(value);
    if (id !== undefined) {
      if (!this.#usesReferences) throw circular();
      this.output.add(`<ref id="${id}"/>`);
      return;
    }
    const prototype = Object.getPrototypeOf(value);
    const isPlain = prototype === Object.prototype;
    // A registered class is written as itself, even if it extends Array or Map.
    const definition = isPlain ? undefined : classToWrite(value, this.#options);
    const kind = isPlain || definition ? "object" : kindOf(value);
    if (kind === "boxed") {
      this.write(value.valueOf());
      return;
    }
    if (this.#written?.has(value)) this.#warnOfCopy();
    this.#written?.add(value);
    if (kind === "bytes") {
      this.#writeBytes(asBytes(value as ByteSource));
    } else if (kind === "xml" || kind === "xmlDocument") {
      if (kind === "xmlDocument") this.warnings.add("XML_DOCUMENT_AS_XML", "An XMLDocument was written as XML.");
      this.writeXml(String((value as Xml).text));
    } else {
      this.#objects.set(value, this.#objects.size);
      if (kind === "date") this.output.add(`<date>${(value as Date).getTime()}</date>`);
      else if (this.#usesReferences) this.#writeContainer(value, kind, definition);
      else this.#copies.write(value, this.#depth, () => this.#writeContainer(value, kind, definition));
      if (!this.#usesReferences) this.#objects.delete(value);
    }
  }

  protected writeXml(text: string): void {
    this.#writeBetween("<xml>", text, "</xml>", escapeText);
  }

  protected shapeOf(object: object, definition: ClassDefinition | undefined): Shape {
    return this.#shapes.of(object, definition);
  }

  #warnOfCopy(): void {
    this.warnings.add("SHARING_LOST", "A shared object was written as a copy, since no reference can reach it.");
  }

  #writeString(text: string): void {
    if (text === "") {
      this.output.add(`<string${this.emptyTagEnd}`);
      return;
    }
    const id = this.#strings.get(text);
    if (id === undefined && this.#usesReferences) this.#strings.set(text, this.#strings.size);
    if (id === undefined) this.#writeBetween("<string>", text, "</string>", escapeText);
    else this.output.add(`<string id="${id}"/>`);
  }

  #writeStartTag(className: string): void {
    if (className === "") this.output.add("<object>");
    else this.#writeBetween('<object type="', className, '">', escapeAttribute);
  }

  #writeBetween(start: string, text: string, end: string, spell: (text: string) => string): void {
    if (text.length <= LONGEST_WHOLE) {
      this.output.add(start + spell(text) + end);
      return;
    }
    this.output.add(start);
    this.output.addSpelled(text, spell);
    this.output.add(end);
  }

  #writeBytes(bytes: Uint8Array): void {
    if (bytes.length === 0) {
      this.output.add(`<bytearray${this.emptyTagEnd}`);
      return;
    }
    this.output.add("<bytearray>");
    for (let at = 0; at < bytes.length; at += LONGEST_WHOLE)
      this.output.add(toHex(bytes.subarray(at, at + LONGEST_WHOLE)));
    this.output.add("</bytearray>");
  }

  #writeContainer(value: object, kind: Kind, definition: ClassDefinition | undefined): void {
    if (++this.#depth > this.#maxDepth) throw tooDeep(this.#maxDepth);
    const standIn = this.#options.collectionsAsObjects && (standInFor(value, definition) as Properties | undefined);
    if (standIn) this.#writeMembers(standIn, this.shapeOf(standIn, undefined));
    else if (definition?.external) this.#writeExternal(value, definition.alias, definition.external);
    else if (kind === "object") this.#writeMembers(value as Properties, this.shapeOf(value, definition));
    else if (kind === "dictionary") this.#writeDictionary(value as Map<unknown, unknown>);
    else if (kind.endsWith("Vector")) this.#writeVector(value as unknown[]);
    else this.#writeArray(value);
    this.#depth--;
  }

  #writeMembers(object: Properties, shape: Shape): void {
    const { output, path } = this;
    const isPlain = Object.getPrototypeOf(object) === Object.prototype;
    if (shape.loss) this.warnings.add("DROPPED_PROPERTY", shape.loss);
    this.#writeStartTag(shape.className);
    if (shape.traitsId === undefined) this.#writeTraits(shape);
    else output.add(`<traits id="${shape.traitsId}"/>`);
    for (const name of shape.names) {
      path.push(name);
      this.write(isPlain ? object[name] : memberOf(object, name, shape.className));
      path.pop();
    }
    output.add("</object>");
  }

  #writeTraits(shape: Shape): void {
    if (shape.isDynamicClass) this.warnings.add("DYNAMIC_AS_SEALED", "A dynamic class was written as a sealed one.");
    if (this.#usesReferences) shape.traitsId = this.#traitsCount++;
    if (shape.names.length === 0) {
      this.output.add(`<traits${this.emptyTagEnd}`);
      return;
    }
    this.output.add("<traits>");
    for (const name of shape.names) {
      this.path.push(name);
      this.#writeString(name);
      this.path.pop();
    }
    this.output.add("</traits>");
  }

  /**
   * Writes an externalizable. Its body is binary AMF3 with its own reference tables, so objects that it shares with the
   * rest of the document are copied.
   */
  #writeExternal(object: object, alias: string, codec: ExternalCodec): void {
    const inside = new Set<object>();
    const note = (value: unknown): void => {
      if (typeof value === "object" && value !== null) inside.add(value);
    };
    const bytes = writeExternalBody(object, codec, {
      ...this.#options,
      depth: this.#depth,
      replace: this.#replace,
      onValue: this.#written && note,
      onWarning: ({ code, message }) => this.warnings.add(code, message),
    });
    if ([...inside].some((value) => this.#written?.has(value))) this.#warnOfCopy();
    for (const value of inside) this.#written?.add(value);
    this.#traitsCount++;
    this.#writeStartTag(alias);
    this.output.add(`<traits externalizable="true"${this.emptyTagEnd}`);
    this.#writeBytes(bytes);
    this.output.add("</object>");
  }

  #writeArray(array: object): void {
    let { dense, named } = arrayPartsOf(array, this.#options);
    // An array's length is not written, so a hole at the end has to be a member for the length to survive.
    const last = Array.isArray(array) ? array.length - 1 : -1;
    if (last >= dense && !named.includes(String(last))) {
      if (last === dense) dense++;
      else named = [...named, String(last)];
    }
    this.output.add(named.length > 0 ? `<array length="${dense}" ecma="true">` : `<array length="${dense}">`);
    this.#writeDense(array as unknown[], dense);
    for (const name of named) this.writeItem(name, (array as Properties)[name]);
    this.output.add("</array>");
  }

  #writeVector(vector: ArrayLike<unknown>): void {
    this.warnings.add("VECTOR_AS_ARRAY", "A vector was written as an array, since AMFX has no vectors.");
    this.output.add(`<array length="${vector.length}">`);
    this.#writeDense(vector, vector.length);
    this.output.add("</array>");
  }

  #writeDense(items: ArrayLike<unknown>, count: number): void {
    for (let index = 0; index < count; index++) {
      this.path.push(index);
      this.write(items[index]);
      this.path.pop();
    }
  }

  #writeDictionary(dictionary: Map<unknown, unknown>): void {
    if (hasWeakKeys(dictionary)) this.warnings.add("WEAK_KEYS_LOST", "A dictionary's weak keys became strong.");
    const entries = [...dictionary];
    this.output.add(`<dictionary length="${entries.length}">`);
    for (const [index, [key, value]] of entries.entries()) {
      this.path.push(typeof key === "string" ? key : index);
      this.write(key);
      this.write(value);
      this.path.pop();
    }
    this.output.add("</dictionary>");
  }
}

function circular(): AmfError {
  const advice = "Only references can express that: use encodeAmfx(), and leave its references option on.";
  return new AmfError("UNSUPPORTED_VALUE", "A circular value contains itself", { advice });
}
