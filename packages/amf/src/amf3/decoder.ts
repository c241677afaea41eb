// AMF3 to JavaScript values (Adobe's AMF 3 specification, section 3).

import type { ExternalCodec, ExternalSource } from "../classes/definition.ts";
import { Filling } from "../classes/filling.ts";
import { classNamed } from "../classes/lookup.ts";
import { costOf, objectFactoryFor, unknownExternalizable } from "../classes/object-factory.ts";
import { AmfError, within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { entryStep } from "../path.ts";
import { ArrayBuilder } from "../values/array-builder.ts";
import { FIXED, hide, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";
import * as Cost from "../values/costs.ts";
import { mayGenerate } from "../values/generated-code.ts";
import type { Meter } from "../values/meter.ts";
import { ObjectVector } from "../values/object-vector.ts";
import { setProperty } from "../values/properties.ts";
import { Xml, XmlDocument } from "../values/xml.ts";
import { traitsReference } from "../wire/amf3-headers.ts";
import { type Key, keyOf, store } from "../wire/key-cache.ts";
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import { ArrayReader } from "./array-reader.ts";
import { ChunkedList } from "./chunked-list.ts";
import { GeneratedObjects } from "./generated-objects.ts";
import { elementSize, readNumbers } from "./number-vectors.ts";
import type { PlainPath, ReadTraits } from "./plain-path.ts";
import { StringReader } from "./string-reader.ts";

/** What one copied item of a shared collection counts against `maxOutputBytes`. */
const BYTES_PER_COPIED_ITEM = 64;

/**
 * Thrown by a decoder that was made without a table of objects, when the input turns out to need one. None of the
 * application's code has run by then, so the caller can read the input again.
 */
export const OBJECT_TABLE_NEEDED: unique symbol = /* @__PURE__ */ Symbol("object table needed");

/** Reads values with one set of reference tables. */
export class Amf3Decoder implements ExternalSource, PlainPath {
  readonly reader: WireReader;
  readonly strings: StringReader;
  readonly arrays: ArrayReader;
  readonly generated: GeneratedObjects = new GeneratedObjects(this);
  readonly #meter: Meter;
  readonly #options: ReadOptions;
  readonly #objects: ChunkedList<unknown> | undefined;
  readonly #traits: ReadTraits[] = [];
  #lazyFilling: Filling | undefined;

  constructor(reader: WireReader, options: ReadOptions, mode?: "withoutObjectTable") {
    this.reader = reader;
    this.strings = new StringReader(reader);
    this.#meter = reader.meter;
    this.#options = options;
    this.#objects = mode ? undefined : new ChunkedList();
    this.arrays = new ArrayReader(this, !mode);
  }

  #needObjects(): ChunkedList<unknown> {
    if (this.#objects === undefined) throw OBJECT_TABLE_NEEDED;
    return this.#objects;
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

  /** Completes each Flex collection whose content was a reference to an array that was still being read. */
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
        return reader.i29();
      case Marker.AMF3_DOUBLE:
        return reader.f64();
      case Marker.AMF3_STRING:
        return this.strings.read();
      case Marker.AMF3_ARRAY:
        return this.readArray();
      case Marker.AMF3_OBJECT:
        return this.readObject();
      default:
        return this.#readRarer(marker);
    }
  }

  /** Reads a string that is a property name or a class name. */
  readKey(): string {
    return this.strings.readName()?.name ?? "";
  }

  readContent(copy: (content: unknown) => number): void {
    const reader = this.reader;
    const start = reader.position;
    const known = this.#needObjects().length;
    const content = this.read();
    const size = reader.position - start;
    const copyWithinLimit = (): void => {
      const count = copy(content);
      // A shared array, or one with holes, can give as many items as it took bytes, or far more.
      if (count >= size) this.#meter.expand(count * BYTES_PER_COPIED_ITEM);
    };
    copyWithinLimit();
    // A reference's target may still be half read.
    if (this.#needObjects().length === known) this.#filling.later(copyWithinLimit);
  }

  addObject(object: object): void {
    this.#objects?.push(object);
  }

  /** Resolves a reference. A value that is still being read has only the members that were read so far. */
  #referTo(index: number): unknown {
    const known = this.reader.entry(this.#needObjects(), index, "object");
    if (known instanceof ArrayBuilder) return known.pin("ecmaArray");
    if (Array.isArray(known)) this.arrays.trimIfOpen(known);
    return known;
  }

  #readRarer(marker: number): unknown {
    const reader = this.reader;
    if (marker > Marker.AMF3_DICTIONARY) throw reader.unknownMarker(3);
    const header = reader.u29();
    const count = header >> 1;
    if (!(header & Marker.INLINE)) return this.#referTo(count);
    switch (marker) {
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

  #readExternal({ factory, cost }: ReadTraits, codec: ExternalCodec): object {
    const instance = this.#enter(factory.create(), cost);
    const offset = this.reader.position;
    this.reader.enter();
    try {
      codec.read(instance, this);
    } catch (error) {
      if (error instanceof AmfError) error.locate(error.offset ?? offset, error.path);
      throw error;
    }
    this.reader.leave();
    return instance;
  }

  /** A value takes its slot before its children are read, so that they can point back at it. */
  #enter<Value>(value: Value, cost: number): Value {
    this.#objects?.push(value);
    this.#meter.countObject(cost);
    return value;
  }

  /** Reads an object after its marker (section 3.12). */
  readObject(): unknown {
    const reader = this.reader;
    const header = reader.u29();
    if (!(header & Marker.INLINE)) return this.#referTo(header >> 1);
    const traits = header & Marker.INLINE_TRAITS ? this.#readTraits(header) : this.#traits[header >> 2];
    if (traits === undefined) throw reader.badReference(header >> 2, "traits");
    if (traits.external !== undefined) return this.#readExternal(traits, traits.external);
    this.#meter.countObject(traits.cost);
    reader.enter();
    const object = traits.use === undefined ? this.readPlainly(traits) : this.generated.read(traits, traits.use);
    reader.leave();
    return object;
  }

  readPlainly(traits: ReadTraits): object {
    const object = traits.factory.create();
    this.addObject(object);
    this.readMembers(object, traits, 0);
    return object;
  }

  readMembers(target: object, traits: ReadTraits, from: number): void {
    const { sealed, dynamic, factory } = traits;
    const runsSetters = factory.set !== setProperty;
    let { shape } = traits;
    let isSparse = false;
    for (let index = from; index < sealed.length || dynamic; index++) {
      const key = index < sealed.length ? sealed[index] : this.strings.readName();
      if (key === undefined) return;
      try {
        const value = this.read();
        if (shape !== undefined) shape = this.#meter.countMember(shape, key.name);
        if (runsSetters) factory.set(target, key.name, value, this.#filling);
        else isSparse = store(target, key, value, isSparse);
      } catch (error) {
        throw within(error, key.name);
      }
    }
  }

  #readTraits(header: number): ReadTraits {
    const reader = this.reader;
    const offset = reader.position;
    const className = this.readKey();
    const { registry } = this.#options;
    const sealed: Key[] = [];
    const isExternal = header & Marker.EXTERNALIZABLE;
    const dynamic = !isExternal && (header & Marker.DYNAMIC) !== 0;
    const count = isExternal ? 0 : header >> Marker.SEALED_COUNT_SHIFT;
    reader.need(count);
    this.#meter.spend(Cost.TRAITS + (count > 0 ? 2 * Cost.ARRAY : 0) + count * Cost.NAME);
    while (sealed.length < count) sealed.push(this.strings.readName() ?? keyOf(""));
    // Nothing gives the length of an externalizable's body, so an unknown class cannot be skipped.
    const definition = isExternal ? classNamed(className, registry) : undefined;
    if (isExternal && !definition?.external) throw unknownExternalizable(className, offset);
    const names = sealed.map(({ name }) => name);
    const factory = definition ?? objectFactoryFor({ className, sealed: names, dynamic }, registry, this.#meter);
    // A class's code must run only once, so no second attempt at the input may follow it.
    if ("alias" in factory) this.#needObjects();
    const shape = this.#meter.emptyShape(factory);
    const reference = traitsReference(this.#traits.length);
    const isGenerated = mayGenerate(factory, this.#options, this.#meter);
    const traits: ReadTraits = {
      sealed,
      dynamic,
      factory,
      external: definition?.external,
      cost: costOf(factory),
      shape,
      use: isGenerated
        ? { reference: reference < 0x80 ? reference : -1, objectCount: 0, sealedReader: undefined }
        : undefined,
    };
    this.#traits.push(traits);
    return traits;
  }

  /** Reads an array after its marker (section 3.11). */
  readArray(): unknown {
    const reader = this.reader;
    const header = reader.u29();
    const count = header >> 1;
    if (!(header & Marker.INLINE)) return this.#referTo(count);
    const firstKey = reader.skipByte(Marker.EMPTY_STRING) ? "" : this.readKey();
    if (firstKey !== "") return this.#readMixedArray(firstKey, count);
    return this.arrays.readItems(count);
  }

  #readMixedArray(firstKey: string, count: number): unknown {
    const slot = this.#objects?.length ?? 0;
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
    const array = builder.finish();
    this.#objects?.set(slot, array);
    return array;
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
    this.reader.need(count);
    this.#meter.spend(count * Cost.ITEM);
    this.reader.enter();
    try {
      for (let index = 0; index < count; index++) vector[index] = this.read();
    } catch (error) {
      throw within(error, vector.length);
    }
    this.reader.leave();
    return vector;
  }

  #readDictionary(count: number): Map<unknown, unknown> {
    const reader = this.reader;
    const dictionary = this.#enter(new Map<unknown, unknown>(), Cost.DICTIONARY);
    // Only 1 means weak: BlazeDS writes 2, its marker for false.
    if (reader.u8() === 1) hide(dictionary, WEAK_KEYS, true);
    let index = 0;
    let half: "key" | "value" = "key";
    reader.enter();
    try {
      for (; index < count; index++) {
        half = "key";
        this.#meter.spend(Cost.ENTRY);
        const key = this.read();
        half = "value";
        if (typeof key === "number" && !(NUMBER_KEYS in dictionary)) hide(dictionary, NUMBER_KEYS, true);
        dictionary.set(key, this.read());
      }
    } catch (error) {
      throw within(error, entryStep(index, half));
    }
    reader.leave();
    return dictionary;
  }
}
