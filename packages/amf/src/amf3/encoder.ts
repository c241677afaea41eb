// JavaScript values to AMF3, choosing as Flash does where the specification leaves a choice.
import { asBytes, type ByteSource, MAX_U29 } from "@amfkit/bytes/core";
import type { ClassDefinition, ExternalSink } from "../classes/definition.ts";
import { type Layout, layoutOf } from "../classes/layout.ts";
import { classOf } from "../classes/lookup.ts";
import { AmfError, within } from "../errors.ts";
import { smallFormOf } from "../flex/built-in.ts";
import type { WriteOptions } from "../options.ts";
import { arrayPartsOf } from "../values/array-parts.ts";
import { brandOf, FIXED, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";
import { type Kind, kindOf, unsupported } from "../values/kind.ts";
import type { ObjectVector } from "../values/object-vector.ts";
import type { Properties } from "../values/properties.ts";
import type { Xml } from "../values/xml.ts";
import {
  EMPTY_STRING,
  EXTERNALIZABLE,
  INLINE,
  inlineHeader,
  isAmf3Integer,
  traitsHeader,
  traitsReference,
} from "../wire/amf3-headers.ts";
import * as Marker from "../wire/markers.ts";
import type { WireWriter } from "../wire/writer.ts";
import { writeNumbers } from "./number-vectors.ts";
import { ObjectTable } from "./object-table.ts";
import { StringTable } from "./string-table.ts";

const MARKER_BY_KIND: Record<Exclude<Kind, "boxed">, number> = {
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
};

/** What is remembered of the last object with some prototype. The next one usually has the same keys. */
interface ClassMemo {
  definition: ClassDefinition | undefined;
  keys: readonly string[];
  layout: Layout;
  traitsIndex: number;
}

/** Writes values with one set of reference tables. */
export class Amf3Encoder implements ExternalSink {
  readonly writer: WireWriter;
  readonly #options: WriteOptions;
  readonly #strings: StringTable;
  readonly #objects = new ObjectTable();
  /** The names that were last written at each depth and position, and their indexes. Rows repeat them. */
  readonly #recentNames: (string | number)[][] = [];
  #traits: Map<string, number> | undefined;
  #traitsCount = 0;
  #anonymousTraits = -1;
  #memos: Map<object, ClassMemo> | undefined;

  constructor(writer: WireWriter, options: WriteOptions) {
    this.writer = writer;
    this.#options = options;
    this.#strings = new StringTable(writer);
  }

  write(value: unknown): void {
    const writer = this.writer;
    if (typeof value === "string") {
      writer.u8(Marker.AMF3_STRING);
      this.writeString(value);
    } else if (typeof value === "number") {
      if (isAmf3Integer(value)) {
        writer.u8(Marker.AMF3_INTEGER);
        writer.u29(value & MAX_U29);
      } else {
        writer.u8(Marker.AMF3_DOUBLE);
        writer.f64(value);
      }
    } else if (typeof value === "object") {
      if (value === null) writer.u8(Marker.AMF3_NULL);
      else this.#writeReferable(value);
    } else if (typeof value === "boolean") {
      writer.u8(value ? Marker.AMF3_TRUE : Marker.AMF3_FALSE);
    } else if (value === undefined || typeof value === "function") {
      writer.u8(Marker.AMF3_UNDEFINED);
    } else {
      throw unsupported(typeof value);
    }
  }

  /** A string without a marker. Equal strings always become references. */
  writeString(text: string): void {
    if (text.length === 0) this.writer.u8(EMPTY_STRING);
    else this.#strings.write(text);
  }

  writeItems(array: unknown[]): void {
    this.writer.u8(Marker.AMF3_ARRAY);
    this.#objects.enter([]);
    this.#writeArray(array);
  }

  #writeReferable(value: object): void {
    const writer = this.writer;
    const prototype = Object.getPrototypeOf(value);
    const isPlain = prototype === Object.prototype;
    const kind = isPlain ? "object" : this.#kindOf(value, prototype);
    if (kind === "boxed") {
      this.write(value.valueOf());
      return;
    }
    const marker = isPlain ? Marker.AMF3_OBJECT : MARKER_BY_KIND[kind];
    writer.u8(marker);
    const index = this.#objects.enter(value);
    if (index >= 0) {
      writer.u29(index << 1);
      return;
    }
    if (isPlain) this.#writePlainObject(value as Properties);
    else this.#writeBody(value, marker);
  }

  #kindOf(value: object, prototype: object): Kind {
    if (prototype === Array.prototype) return "array";
    if (prototype === Date.prototype) return "date";
    // A registered class is written as itself, even if it extends Array or Map.
    if (this.#memos?.has(prototype) || classOf(value, this.#options.registry)) return "object";
    return kindOf(value);
  }

  #writeBody(value: object, marker: number): void {
    const writer = this.writer;
    switch (marker) {
      case Marker.AMF3_OBJECT:
        this.#writeInstance(value as Properties);
        break;
      case Marker.AMF3_ARRAY:
        this.#writeArray(value as unknown[]);
        break;
      case Marker.AMF3_DATE:
        writer.u8(INLINE);
        writer.f64((value as Date).getTime());
        break;
      case Marker.AMF3_BYTE_ARRAY: {
        const bytes = asBytes(value as ByteSource);
        writer.u29(inlineHeader(bytes.length));
        writer.raw(bytes);
        break;
      }
      case Marker.AMF3_XML:
      case Marker.AMF3_XML_DOCUMENT:
        writer.text29(String((value as Xml).text));
        break;
      case Marker.AMF3_OBJECT_VECTOR:
        this.#writeObjectVector(value as ObjectVector);
        break;
      case Marker.AMF3_DICTIONARY:
        this.#writeDictionary(value as Map<unknown, unknown>);
        break;
      default:
        writer.u29(inlineHeader((value as Float64Array).length));
        writer.u8(brandOf(value, FIXED) ? 1 : 0);
        writeNumbers(writer, marker, value as Float64Array);
    }
  }

  #writePlainObject(object: Properties): void {
    const writer = this.writer;
    this.#writeAnonymousTraits();
    this.#recentNames[writer.depth] ??= [];
    const recent = this.#recentNames[writer.depth];
    let at = 0;
    let key: string | undefined;
    writer.enter();
    try {
      // Engines read `object[key]` by position inside for-in, and drop this spelling of the test for ownership.
      for (key in object) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: Object.hasOwn is not optimised away
        if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
        const value = object[key];
        if (typeof value === "function") continue;
        if (at < recent.length && recent[at] === key) {
          writer.u29((recent[at + 1] as number) << 1);
        } else if (key === "") {
          this.#warnOfEmptyKey();
          continue;
        } else {
          recent[at] = key;
          recent[at + 1] = this.#strings.write(key);
        }
        at += 2;
        this.write(value);
      }
    } catch (error) {
      throw within(error, key);
    }
    writer.leave();
    writer.u8(EMPTY_STRING);
  }

  #writeAnonymousTraits(): void {
    if (this.#anonymousTraits >= 0) {
      this.writer.u29(traitsReference(this.#anonymousTraits));
      return;
    }
    this.#anonymousTraits = this.#traitsCount++;
    this.writer.u8(traitsHeader(0, true));
    this.writer.u8(EMPTY_STRING);
  }

  /** Dynamic members and the empty key that ends them. */
  #writeNamed(object: Properties, keys: readonly string[]): void {
    let key: string | undefined;
    try {
      for (key of keys) {
        const value = object[key];
        if (typeof value === "function") continue;
        if (key === "") {
          this.#warnOfEmptyKey();
          continue;
        }
        this.writeString(key);
        this.write(value);
      }
    } catch (error) {
      throw within(error, key);
    }
    this.writer.u8(EMPTY_STRING);
  }

  #warnOfEmptyKey(): void {
    const message = "A property with an empty name was left out, as Flash does: in AMF3 that name ends the object.";
    this.#options.onWarning?.({ code: "DROPPED_PROPERTY", message });
  }

  #writeInstance(object: Properties): void {
    const prototype = Object.getPrototypeOf(object);
    this.#memos ??= new Map();
    let memo = this.#memos.get(prototype);
    const definition = memo ? memo.definition : classOf(object, this.#options.registry);
    const written = (this.#options.smallMessages && definition && smallFormOf(definition, object)) || definition;
    this.writer.enter();
    if (written?.external) {
      const header = traitsHeader(0, written.dynamic === true) | EXTERNALIZABLE;
      this.#writeTraits(header, written.alias, []);
      written.external.write(object, this);
    } else {
      const keys = Object.keys(object);
      if (memo && areSame(memo.keys, keys)) {
        this.writer.u29(traitsReference(memo.traitsIndex));
      } else {
        const layout = layoutOf(object, keys, definition);
        const { className, sealed, dynamic } = layout;
        memo = {
          definition,
          keys,
          layout,
          traitsIndex: this.#writeTraits(traitsHeader(sealed.length, dynamic), className, sealed),
        };
        this.#memos.set(prototype, memo);
      }
      this.#writeMembers(object, memo.layout);
    }
    this.writer.leave();
  }

  /** Writes traits, or a reference to equal ones, and returns their index. */
  #writeTraits(header: number, className: string, sealed: readonly string[]): number {
    if (className === "" && header === traitsHeader(0, true)) {
      this.#writeAnonymousTraits();
      return this.#anonymousTraits;
    }
    const identity = JSON.stringify([header, className, sealed]);
    this.#traits ??= new Map();
    const index = this.#traits.get(identity);
    if (index !== undefined) {
      this.writer.u29(traitsReference(index));
      return index;
    }
    this.#traits.set(identity, this.#traitsCount);
    this.writer.u29(header);
    this.writeString(className);
    for (const name of sealed) this.writeString(name);
    return this.#traitsCount++;
  }

  #writeMembers(object: Properties, { sealed, dynamic, dynamicKeys }: Layout): void {
    let index = 0;
    try {
      for (; index < sealed.length; index++) this.write(object[sealed[index]]);
    } catch (error) {
      throw within(error, sealed[index]);
    }
    if (dynamic) this.#writeNamed(object, dynamicKeys);
  }

  #writeArray(array: unknown[]): void {
    const { dense, named } = arrayPartsOf(array, this.#options);
    this.writer.u29(inlineHeader(dense));
    this.writer.enter();
    this.#writeNamed(array as unknown as Properties, named);
    this.#writeDense(array, dense);
    this.writer.leave();
  }

  #writeDense(items: readonly unknown[], count: number): void {
    let index = 0;
    try {
      for (; index < count; index++) this.write(items[index]);
    } catch (error) {
      throw within(error, index);
    }
  }

  #writeObjectVector(vector: ObjectVector): void {
    this.writer.u29(inlineHeader(vector.length));
    this.writer.u8(vector.fixed ? 1 : 0);
    this.writeString(vector.elementType);
    this.writer.enter();
    this.#writeDense(vector, vector.length);
    this.writer.leave();
  }

  #writeDictionary(dictionary: Map<unknown, unknown>): void {
    const writer = this.writer;
    const entries = [...dictionary];
    writer.u29(inlineHeader(entries.length));
    writer.u8(brandOf(dictionary, WEAK_KEYS) ? 1 : 0);
    writer.enter();
    for (const [index, [key, value]] of entries.entries()) {
      try {
        this.write(dictionaryKey(dictionary, key));
        this.write(value);
      } catch (error) {
        throw within(error, typeof key === "string" ? key : index);
      }
    }
    writer.leave();
  }
}

/** Flash writes integer keys as strings, and refuses to read them as numbers. */
function dictionaryKey(dictionary: Map<unknown, unknown>, key: unknown): unknown {
  if (typeof key !== "number" || !isAmf3Integer(key) || brandOf(dictionary, NUMBER_KEYS)) return key;
  if (!dictionary.has(String(key))) return String(key);
  throw new AmfError("UNSUPPORTED_VALUE", `The Map keys ${key} and "${key}" are one key in a Flash Dictionary`);
}

function areSame(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
