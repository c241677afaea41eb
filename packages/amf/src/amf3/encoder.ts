// JavaScript values to AMF3, choosing as Flash does where the specification leaves a choice.
import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import type { ClassDefinition, ExternalSink } from "../classes/definition.ts";
import { membersOf, ownValuesOf } from "../classes/instances.ts";
import { type Layout, layoutOf } from "../classes/layout.ts";
import { classToWrite } from "../classes/lookup.ts";
import { type Replace, replacedAt, replacing } from "../classes/replacer.ts";
import { AmfError, within } from "../errors.ts";
import type { WriteOptions } from "../options.ts";
import type { PathStep } from "../path.ts";
import { arrayPartsOf } from "../values/array-parts.ts";
import { brandOf, FIXED, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";
import { type Kind, kindOf, unsupported } from "../values/kind.ts";
import type { ObjectVector } from "../values/object-vector.ts";
import { isOrdinaryKey, type Properties } from "../values/properties.ts";
import type { Xml } from "../values/xml.ts";
import { inlineHeader, isAmf3Integer, traitsHeader, traitsReference } from "../wire/amf3-headers.ts";
import * as Marker from "../wire/markers.ts";
import type { WireWriter } from "../wire/writer.ts";
import { writeNumbers } from "./number-vectors.ts";
import { writeIfNumbers, writeNumber } from "./number-writing.ts";
import { ObjectTable } from "./object-table.ts";
import { StringTable } from "./string-table.ts";

const BOXED = -1;

/** V8 may store an object with more keys than this as a hash table, as it does one whose keys are indexes. */
const MOST_KEYS_OF_RECORD = 16;

const MARKER_BY_KIND: Record<Kind, number> = {
  object: Marker.AMF3_OBJECT,
  collection: Marker.AMF3_OBJECT,
  array: Marker.AMF3_ARRAY,
  ecmaArray: Marker.AMF3_ARRAY,
  date: Marker.AMF3_DATE,
  bytes: Marker.AMF3_BYTE_ARRAY,
  intVector: Marker.AMF3_INT_VECTOR,
  uintVector: Marker.AMF3_UINT_VECTOR,
  doubleVector: Marker.AMF3_DOUBLE_VECTOR,
  objectVector: Marker.AMF3_OBJECT_VECTOR,
  dictionary: Marker.AMF3_DICTIONARY,
  xml: Marker.AMF3_XML,
  xmlDocument: Marker.AMF3_XML_DOCUMENT,
  boxed: BOXED,
};

/** The layout of the last object that had a certain prototype. The next such object usually has the same keys. */
interface ClassMemo {
  definition: ClassDefinition | undefined;
  keys: readonly string[];
  layout: Layout;
  /** True if the sealed members are exactly the object's keys, in the same order. */
  isInOrder: boolean;
  traitsIndex: number;
}

/** Writes values with one set of reference tables. */
export class Amf3Encoder implements ExternalSink {
  readonly writer: WireWriter;
  readonly #options: WriteOptions;
  readonly #replace: Replace | undefined;
  readonly #strings: StringTable;
  /** The objects that were written, or `undefined` if the option `references` is false. */
  readonly #objects: ObjectTable | undefined;
  /** For each depth, the names of the last object there, each followed by its index in the string table. */
  readonly #lastNames: (string | number)[][] = [];
  readonly #traits = new Map<string, number>();
  readonly #memos = new Map<object, ClassMemo>();
  #plainTraits = -1;

  constructor(writer: WireWriter, options: WriteOptions, replace: Replace | undefined = replacing(options)) {
    this.writer = writer;
    this.#options = options;
    this.#replace = replace;
    this.#strings = new StringTable(writer);
    this.#objects = writer.hasReferences ? new ObjectTable() : undefined;
  }

  write(value: unknown, mode?: "asIs"): void {
    const writer = this.writer;
    if (typeof value === "string") {
      writer.u8(Marker.AMF3_STRING);
      if (this.#objects === undefined) this.#strings.writeUnshared(value);
      else this.#strings.write(value);
    } else if (typeof value === "number") {
      writeNumber(writer, value);
    } else if (typeof value === "object") {
      if (value === null) writer.u8(Marker.AMF3_NULL);
      else this.#writeReferable(value, mode);
    } else if (typeof value === "boolean") {
      writer.u8(value ? Marker.AMF3_TRUE : Marker.AMF3_FALSE);
    } else if (value === undefined || typeof value === "function") {
      writer.u8(Marker.AMF3_UNDEFINED);
    } else if (this.#replace && !mode) {
      this.write(this.#replace(value), "asIs");
    } else {
      throw unsupported(typeof value);
    }
  }

  /** Writes a name, which has no marker. An equal name always becomes a reference. */
  writeString(text: string): void {
    this.#strings.write(text);
  }

  writeItems(array: unknown[]): void {
    this.writer.u8(Marker.AMF3_ARRAY);
    this.#objects?.enter([]);
    this.#writeArray(array);
  }

  #writeReferable(value: object, mode?: "asIs"): void {
    const writer = this.writer;
    const prototype = Object.getPrototypeOf(value);
    const isPlain = prototype === Object.prototype;
    if (!isPlain && this.#replace && !mode) {
      const replacement = this.#replace(value);
      if (replacement !== value) {
        this.write(replacement, "asIs");
        return;
      }
    }
    const marker = isPlain ? Marker.AMF3_OBJECT : this.#markerOf(value, prototype);
    if (marker === BOXED) {
      this.write(value.valueOf());
      return;
    }
    writer.u8(marker);
    const index = this.#objects?.enter(value) ?? -1;
    if (index >= 0) writer.u29(index << 1);
    else if (isPlain) this.#writePlain(value as Properties);
    else if (marker === Marker.AMF3_OBJECT) this.#writeInstance(value as Properties, prototype);
    else if (marker === Marker.AMF3_ARRAY) this.#writeArray(value as unknown[]);
    else if (marker === Marker.AMF3_DICTIONARY) this.#writeDictionary(value as Map<unknown, unknown>);
    else this.#writeBody(value, marker);
  }

  #markerOf(value: object, prototype: object): number {
    if (prototype === Array.prototype && !this.#options.arrayCollections) return Marker.AMF3_ARRAY;
    if (prototype === Date.prototype) return Marker.AMF3_DATE;
    // A registered class is written as itself, even if it extends Array or Map.
    const isInstance = this.#memos.has(prototype) || classToWrite(value, this.#options);
    return isInstance ? Marker.AMF3_OBJECT : MARKER_BY_KIND[kindOf(value)];
  }

  #writeBody(value: object, marker: number): void {
    const writer = this.writer;
    if (marker === Marker.AMF3_DATE) {
      writer.u8(Marker.INLINE);
      writer.f64((value as Date).getTime());
    } else if (marker === Marker.AMF3_BYTE_ARRAY) {
      const bytes = asBytes(value as ByteSource);
      writer.u29(inlineHeader(bytes.length));
      writer.raw(bytes);
    } else if (marker === Marker.AMF3_XML || marker === Marker.AMF3_XML_DOCUMENT) {
      writer.text29(String((value as Xml).text));
    } else {
      const vector = value as ObjectVector<number>;
      writer.u29(inlineHeader(vector.length));
      writer.u8(vector.fixed || brandOf(vector, FIXED) ? 1 : 0);
      if (marker === Marker.AMF3_OBJECT_VECTOR) {
        this.writeString(vector.elementType);
        this.#writeEach(vector, vector.length);
      } else {
        writeNumbers(writer, marker, vector);
      }
    }
  }

  #writePlain(object: Properties): void {
    if (this.#plainTraits < 0) this.#plainTraits = this.#writeTraits(traitsHeader(0, true), "", []);
    else this.writer.u29(traitsReference(this.#plainTraits));
    this.#writeNamed(object);
  }

  /** Writes all own properties as dynamic members, and the empty name that ends them. */
  #writeNamed(object: Properties): void {
    const writer = this.writer;
    this.#lastNames[writer.depth] ??= [];
    const lastNames = this.#lastNames[writer.depth];
    const keys = Object.keys(object);
    let at = 0;
    writer.enter();
    if (keys.length > 0 && keys.length <= MOST_KEYS_OF_RECORD && isOrdinaryKey(keys[0])) {
      // V8 reads a value fastest inside for-in, but slows that loop for good once it has met an object used as a map.
      for (const key in object) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 optimises this test away, but not Object.hasOwn
        if (Object.prototype.hasOwnProperty.call(object, key)) at = this.#writeMember(key, object[key], lastNames, at);
      }
    } else {
      for (const key of keys) at = this.#writeMember(key, object[key], lastNames, at);
    }
    writer.leave();
    writer.u8(Marker.EMPTY_STRING);
  }

  /** Writes a dynamic member. `at` is the place in `lastNames` of the name to expect. Returns the next place. */
  #writeMember(key: string, value: unknown, lastNames: (string | number)[], at: number): number {
    if (typeof value === "function") return at;
    // The rows of a list repeat their names in order, and comparing a name is faster than looking it up.
    if (at < lastNames.length && lastNames[at] === key) {
      this.writer.u29((lastNames[at + 1] as number) << 1);
    } else if (key === "") {
      this.#options.onWarning?.({ code: "DROPPED_PROPERTY", message: "An empty property name is dropped in AMF3." });
      return at;
    } else {
      lastNames[at] = key;
      lastNames[at + 1] = this.#strings.write(key);
    }
    try {
      this.write(value);
    } catch (error) {
      throw within(error, key);
    }
    return at + 2;
  }

  /** Writes values without names. `steps` names each value in the path of an error, in place of its index. */
  #writeEach(values: readonly unknown[], count: number, steps?: readonly PathStep[]): void {
    let index = 0;
    this.writer.enter();
    try {
      for (; index < count; index++) this.write(values[index]);
    } catch (error) {
      throw within(error, steps?.[index] ?? index);
    }
    this.writer.leave();
  }

  #writeInstance(object: Properties, prototype: object): void {
    let memo = this.#memos.get(prototype);
    const definition = memo ? memo.definition : classToWrite(object, this.#options);
    if (definition?.external) {
      this.#writeTraits(traitsHeader(0, definition.dynamic) | Marker.EXTERNALIZABLE, definition.alias, []);
      this.writer.enter();
      definition.external.write(object, this);
      this.writer.leave();
      return;
    }
    const keys = Object.keys(object);
    if (memo && areSame(memo.keys, keys)) {
      this.writer.u29(traitsReference(memo.traitsIndex));
    } else {
      const layout = layoutOf(object, keys, definition);
      const traitsIndex = this.#writeTraits(
        traitsHeader(layout.sealed.length, layout.dynamic),
        layout.className,
        layout.sealed,
      );
      if (layout.loss && layout.loss !== memo?.layout.loss)
        this.#options.onWarning?.({ code: "DROPPED_PROPERTY", message: layout.loss });
      memo = { definition, keys, layout, isInOrder: areSame(layout.sealed, keys), traitsIndex };
      this.#memos.set(prototype, memo);
    }
    const { className, sealed, dynamic, dynamicKeys } = memo.layout;
    this.#writeEach(
      memo.isInOrder ? ownValuesOf(object, className) : membersOf(object, sealed, className),
      sealed.length,
      sealed,
    );
    if (dynamic) this.#writeNamed(pick(object, dynamicKeys));
  }

  /** Writes traits, or a reference to equal ones, and returns their index. */
  #writeTraits(header: number, className: string, sealed: readonly string[]): number {
    const writer = this.writer;
    const start = writer.position;
    writer.u29(header);
    // The names' indexes identify the traits. If those were written before, so were all their names.
    const identity = [header, ...[className, ...sealed].map((name) => this.#strings.write(name))].join();
    const index = this.#traits.get(identity);
    if (index === undefined) return this.#traits.set(identity, this.#traits.size).size - 1;
    writer.position = start;
    writer.u29(traitsReference(index));
    return index;
  }

  #writeArray(array: unknown[]): void {
    if (!this.#options.arrayProperties && writeIfNumbers(this.writer, array)) return;
    const { dense, named } = arrayPartsOf(array, this.#options);
    this.writer.u29(inlineHeader(dense));
    if (named.length > 0) this.#writeNamed(pick(array, named));
    else this.writer.u8(Marker.EMPTY_STRING);
    this.#writeEach(array, dense);
  }

  #writeDictionary(dictionary: Map<unknown, unknown>): void {
    const flat = [...dictionary].flatMap(([key, value], index) => [
      dictionaryKey(dictionary, this.#replacedKey(key, index)),
      value,
    ]);
    this.writer.u29(inlineHeader(flat.length / 2));
    this.writer.u8(brandOf(dictionary, WEAK_KEYS) ? 1 : 0);
    // A value is named by its key if that is a string, and anything else by the position of its entry.
    const steps = flat.map((_, at) => (typeof flat[at & ~1] === "string" ? (flat[at & ~1] as string) : at >> 1));
    this.#writeEach(flat, flat.length, steps);
  }

  /** A key that the replacer turns into a number must follow the rule for numbers. Objects are replaced when written. */
  #replacedKey(key: unknown, index: number): unknown {
    const replacement = this.#replace && replacedAt(index, key, this.#replace);
    return typeof replacement === "number" || typeof replacement === "string" ? replacement : key;
  }
}

/** Flash writes integer keys as strings, and refuses to read them as numbers. */
function dictionaryKey(dictionary: Map<unknown, unknown>, key: unknown): unknown {
  if (typeof key !== "number" || !isAmf3Integer(key) || brandOf(dictionary, NUMBER_KEYS)) return key;
  if (!dictionary.has(String(key))) return String(key);
  throw new AmfError("UNSUPPORTED_VALUE", `Flash cannot tell the keys ${key} and "${key}" apart`);
}

function pick(object: object, keys: readonly string[]): Properties {
  return Object.fromEntries(keys.map((key) => [key, (object as Properties)[key]]));
}

function areSame(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
