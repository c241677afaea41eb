// AMF3 to JavaScript values (Adobe's AMF 3 specification, section 3).
import { readU29 } from "@amfkit/bytes/core";
import type { ExternalCodec, ExternalSource, ObjectFactory } from "../classes/definition.ts";
import { Filling } from "../classes/filling.ts";
import { classNamed } from "../classes/lookup.ts";
import { ANONYMOUS, costOf, objectFactoryFor, unknownExternalizable } from "../classes/object-factory.ts";
import { AmfError, within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { ArrayBuilder } from "../values/array-builder.ts";
import { FIXED, hide, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";
import * as Cost from "../values/costs.ts";
import type { Meter, Shape } from "../values/meter.ts";
import { ObjectVector } from "../values/object-vector.ts";
import { type Properties, setProperty } from "../values/properties.ts";
import { Key, store } from "../values/property-key.ts";
import { Xml, XmlDocument } from "../values/xml.ts";
import {
  DYNAMIC,
  EXTERNALIZABLE,
  INLINE,
  INLINE_TRAITS,
  SEALED_COUNT_SHIFT,
  toSigned29,
} from "../wire/amf3-headers.ts";
import { shareable } from "../wire/long-strings.ts";
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import { ChunkedList } from "./chunked-list.ts";
import { elementSize, readNumbers } from "./number-vectors.ts";

/** An entry of the traits table. */
interface ReadTraits {
  sealed: readonly Key[];
  dynamic: boolean;
  factory: ObjectFactory;
  external: ExternalCodec | undefined;
  /** The memory that each object takes, and the shape that it starts with. */
  cost: number;
  shape: Shape | undefined;
}

/** What one copied item of a shared collection counts against `maxOutputBytes`. */
const BYTES_PER_COPIED_ITEM = 64;

/** The bit that says that a U29 goes on. */
const LONG_U29 = 0x80;
/** A double with its marker. */
const LONGEST_NUMBER = 9;

/** Reads values with one set of reference tables. */
export class Amf3Decoder implements ExternalSource {
  readonly reader: WireReader;
  readonly #meter: Meter;
  readonly #options: ReadOptions;
  /** A string becomes a Key once it is used as a name. */
  readonly #strings = new ChunkedList<string | Key>();
  /** The names that one-byte references have meant, by that byte. */
  readonly #names: (Key | undefined)[] = [];
  readonly #objects = new ChunkedList<unknown>();
  readonly #traits: ReadTraits[] = [];
  #lazyFilling: Filling | undefined;

  constructor(reader: WireReader, options: ReadOptions) {
    this.reader = reader;
    this.#meter = reader.meter;
    this.#options = options;
  }

  get #filling(): Filling {
    this.#lazyFilling ??= new Filling(this.#meter, this.#options.onWarning);
    return this.#lazyFilling;
  }

  /** Reads a value that is not inside another AMF3 value. */
  readOutermost(): unknown {
    const value = this.read();
    this.finishCopies();
    return value;
  }

  /** Completes the collections whose content was still being read when they were. */
  finishCopies(): void {
    this.#lazyFilling?.finish();
  }

  read(): unknown {
    const reader = this.reader;
    const marker = reader.u8();
    switch (marker) {
      case Marker.AMF3_UNDEFINED:
        return undefined;
      case Marker.AMF3_NULL:
        return null;
      case Marker.AMF3_FALSE:
        return false;
      case Marker.AMF3_TRUE:
        return true;
      case Marker.AMF3_INTEGER:
        return toSigned29(reader.u29());
      case Marker.AMF3_DOUBLE:
        return reader.f64();
      case Marker.AMF3_STRING:
        return this.#readString(reader.u29());
      default:
        return this.#readReferable(marker);
    }
  }

  /** A string that is a property or class name. */
  readKey(): string {
    return this.#readName()?.name ?? "";
  }

  readContent(copy: (content: unknown) => number): void {
    const reader = this.reader;
    const start = reader.position;
    const known = this.#objects.length;
    const content = this.read();
    const size = reader.position - start;
    const copyWithinLimit = (): void => {
      const count = copy(content);
      // A shared array, or one with holes, can give as many items as it took bytes, or far more.
      if (count >= size) this.#meter.expand(count * BYTES_PER_COPIED_ITEM);
    };
    copyWithinLimit();
    // A reference's target may still be half read.
    if (this.#objects.length === known) this.#filling.later(copyWithinLimit);
  }

  /** A value that the object table can hold. */
  #readReferable(marker: number): unknown {
    const reader = this.reader;
    if (marker > Marker.AMF3_DICTIONARY) throw reader.unknownMarker(3);
    const header = reader.u29();
    const count = header >> 1;
    if (!(header & INLINE)) {
      const known = reader.entry(this.#objects, count, "object");
      return known instanceof ArrayBuilder ? known.pin("ecmaArray") : known;
    }
    switch (marker) {
      case Marker.AMF3_OBJECT:
        return this.#readObject(header);
      case Marker.AMF3_ARRAY:
        return this.#readArray(count);
      case Marker.AMF3_DATE:
        return this.#enter(new Date(reader.f64()), Cost.DATE);
      case Marker.AMF3_BYTE_ARRAY:
        return this.#readBytes(count);
      case Marker.AMF3_XML:
        return this.#enter(new Xml(reader.text(count)), Cost.OBJECT);
      case Marker.AMF3_XML_DOCUMENT:
        return this.#enter(new XmlDocument(reader.text(count)), Cost.OBJECT);
      case Marker.AMF3_OBJECT_VECTOR:
        return this.#readObjectVector(count);
      case Marker.AMF3_DICTIONARY:
        return this.#readDictionary(count);
      default:
        return this.#readNumberVector(marker, count);
    }
  }

  #readExternal(instance: object, codec: ExternalCodec): void {
    const offset = this.reader.position;
    this.reader.enter();
    try {
      codec.read(instance, this);
    } catch (error) {
      if (error instanceof AmfError) error.locate(error.offset ?? offset, error.path);
      throw error;
    }
    this.reader.leave();
  }

  #readString(header: number): string {
    if (!(header & INLINE)) {
      const entry = this.reader.entry(this.#strings, header >> 1, "string");
      return typeof entry === "string" ? entry : entry.name;
    }
    if (header === INLINE) return "";
    const text = shareable(this.reader.text(header >> 1));
    this.#strings.push(text);
    return text;
  }

  /** Gives `undefined` for the empty name, which ends a list of members. */
  #readName(): Key | undefined {
    const header = this.reader.u29();
    if (header === INLINE) return undefined;
    if (header & INLINE) {
      const key = this.reader.key(header >> 1);
      this.#meter.spend(Cost.NAME + key.name.length * 2);
      this.#strings.push(key);
      return key;
    }
    const entry = this.reader.entry(this.#strings, header >> 1, "string");
    if (typeof entry !== "string") return entry;
    this.#meter.spend(Cost.NAME + entry.length * 2);
    return this.#strings.set(header >> 1, new Key(entry)) as Key;
  }

  /** A value takes its slot before its children are read, so that they can point back at it. */
  #enter<Value>(value: Value, cost: number): Value {
    this.#objects.push(value);
    this.#meter.countObject(cost);
    return value;
  }

  #readObject(header: number): object {
    const traits =
      header & INLINE_TRAITS ? this.#readTraits(header) : this.reader.entry(this.#traits, header >> 2, "traits");
    const object = this.#enter(traits.factory === ANONYMOUS ? {} : traits.factory.create(), traits.cost);
    if (traits.external) this.#readExternal(object, traits.external);
    else this.#readMembers(object, traits);
    return object;
  }

  /**
   * Most input passes through this loop, so it keeps the position in a local and takes the commonest spellings
   * itself, which saves a sixth of the time. Everything else, and every fault, goes to `read` and `#readName`.
   */
  #readMembers(target: object, traits: ReadTraits): void {
    const reader = this.reader;
    const { bytes, end } = reader;
    const names = this.#names;
    const { sealed, dynamic, factory } = traits;
    const count = sealed.length;
    const runsSetters = factory.set !== setProperty;
    let { shape } = traits;
    let at = reader.position;
    let key: Key | undefined;
    reader.enter();
    try {
      for (let index = 0; index < count || dynamic; index++) {
        if (index < count) {
          key = sealed[index];
        } else {
          const header = bytes[at++];
          key = names[header];
          if (header === INLINE) break;
          if (key === undefined) {
            reader.position = at - 1;
            key = this.#readName();
            at = reader.position;
            if (!key) break;
            if (!(header & (LONG_U29 | INLINE))) names[header] = key;
          }
        }

        let value: unknown;
        const marker = at + LONGEST_NUMBER <= end ? bytes[at] : -1;
        if (marker === Marker.AMF3_INTEGER && bytes[at + 1] < LONG_U29) {
          value = bytes[at + 1];
          at += 2;
        } else if (marker === Marker.AMF3_INTEGER && bytes[at + 2] < LONG_U29) {
          value = readU29(bytes, at + 1, 2);
          at += 3;
        } else if (marker === Marker.AMF3_DOUBLE) {
          value = reader.view.getFloat64(at + 1);
          at += LONGEST_NUMBER;
        } else if (marker >= Marker.AMF3_NULL && marker <= Marker.AMF3_TRUE) {
          value = marker === Marker.AMF3_NULL ? null : marker === Marker.AMF3_TRUE;
          at++;
        } else if (marker === Marker.AMF3_STRING && bytes[at + 1] < LONG_U29) {
          reader.position = at + 2;
          value = this.#readString(bytes[at + 1]);
          at = reader.position;
        } else {
          reader.position = at;
          value = this.read();
          at = reader.position;
        }

        if (shape) shape = this.#meter.countMember(shape, key.name);
        if (runsSetters) factory.set(target, key.name, value, this.#filling);
        else store(target as Properties, key, value);
      }
    } catch (error) {
      throw within(error, key?.name);
    }
    reader.position = at;
    reader.leave();
  }

  #readTraits(header: number): ReadTraits {
    const reader = this.reader;
    const offset = reader.position;
    const className = this.readKey();
    const { registry } = this.#options;
    const sealed: Key[] = [];
    const isExternal = header & EXTERNALIZABLE;
    const dynamic = !isExternal && (header & DYNAMIC) !== 0;
    const count = isExternal ? 0 : header >> SEALED_COUNT_SHIFT;
    reader.need(count);
    this.#meter.spend(Cost.TRAITS + (count > 0 ? 2 * Cost.ARRAY : 0) + count * Cost.NAME);
    while (sealed.length < count) sealed.push(this.#readName() ?? new Key(""));
    // Nothing gives the length of an externalizable's body, so an unknown class cannot be skipped.
    const definition = isExternal ? classNamed(className, registry) : undefined;
    if (isExternal && !definition?.external) throw unknownExternalizable(className, offset);
    const names = sealed.map(({ name }) => name);
    const factory = definition ?? objectFactoryFor({ className, sealed: names, dynamic }, registry, this.#meter);
    const shape = this.#meter.emptyShape(factory);
    const traits = { sealed, dynamic, factory, external: definition?.external, cost: costOf(factory), shape };
    this.#traits.push(traits);
    return traits;
  }

  #readArray(count: number): unknown {
    const firstKey = this.readKey();
    if (firstKey !== "") return this.#readMixedArray(firstKey, count);
    return this.#readItems(this.#enter([], count > 0 ? Cost.ARRAY : Cost.OBJECT), count);
  }

  #readItems(items: unknown[], count: number): unknown[] {
    this.reader.need(count);
    this.#meter.spend(count * Cost.ITEM);
    this.reader.enter();
    try {
      // The array grows as items arrive: nested arrays could each claim all the bytes that remain.
      for (let index = 0; index < count; index++) items[index] = this.read();
    } catch (error) {
      throw within(error, items.length);
    }
    this.reader.leave();
    return items;
  }

  #readMixedArray(firstKey: string, count: number): unknown {
    const slot = this.#objects.length;
    const builder = this.#enter(new ArrayBuilder(this.#meter), Cost.ARRAY);
    let step: string | number | undefined;
    this.reader.enter();
    try {
      for (step = firstKey; step !== ""; step = this.readKey()) builder.set(step, this.read());
      for (step = 0; step < count; step++) builder.set(step, this.read());
    } catch (error) {
      throw within(error, step);
    }
    this.reader.leave();
    return this.#objects.set(slot, builder.finish());
  }

  #readBytes(count: number): object {
    const { wrapBytes } = this.reader;
    const bytes = this.reader.raw(count);
    this.#meter.spend(count);
    return wrapBytes
      ? this.#enter(wrapBytes(bytes.slice()), Cost.BYTES + Cost.INSTANCE)
      : this.#enter(bytes.slice(), Cost.BYTES);
  }

  #readNumberVector(marker: number, count: number): object {
    const fixed = this.reader.u8();
    this.reader.need(count * elementSize(marker));
    this.#meter.spend(count * elementSize(marker));
    const vector = this.#enter(readNumbers(this.reader, marker, count), Cost.BYTES);
    if (fixed) hide(vector, FIXED, true);
    return vector;
  }

  #readObjectVector(count: number): unknown[] {
    const vector = this.#enter(new ObjectVector(), Cost.ARRAY + Cost.OBJECT);
    vector.fixed = this.reader.u8() !== 0;
    vector.elementType = this.readKey();
    return this.#readItems(vector, count);
  }

  #readDictionary(count: number): Map<unknown, unknown> {
    const reader = this.reader;
    const dictionary = this.#enter(new Map<unknown, unknown>(), Cost.DICTIONARY);
    // Only 1 means weak: BlazeDS writes 2, its marker for false.
    if (reader.u8() === 1) hide(dictionary, WEAK_KEYS, true);
    let index = 0;
    let half = "";
    reader.enter();
    try {
      for (; index < count; index++) {
        half = "$key";
        this.#meter.spend(Cost.ENTRY);
        const key = this.read();
        half = "$value";
        if (typeof key === "number" && !(NUMBER_KEYS in dictionary)) hide(dictionary, NUMBER_KEYS, true);
        dictionary.set(key, this.read());
      }
    } catch (error) {
      throw within(error, `${half}${index}`);
    }
    reader.leave();
    return dictionary;
  }
}
