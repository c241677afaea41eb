// AMF3 to JavaScript values (Adobe's AMF 3 specification, section 3).

import type { ExternalCodec, ExternalSource, ObjectFactory } from "../classes/definition.ts";
import { Filling } from "../classes/filling.ts";
import { classNamed } from "../classes/lookup.ts";
import { costOf, objectFactoryFor, unknownExternalizable } from "../classes/object-factory.ts";
import { AmfError, within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { entryStep } from "../path.ts";
import { ArrayBuilder } from "../values/array-builder.ts";
import { FIXED, hide, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";
import * as Cost from "../values/costs.ts";
import { type Forecast, Forecasts } from "../values/forecast.ts";
import { type MemberInput, mayGenerate, type ShapeReader, shapeReaderFor } from "../values/generated-code.ts";
import type { Meter, Shape } from "../values/meter.ts";
import { ObjectVector } from "../values/object-vector.ts";
import { setProperty } from "../values/properties.ts";
import { Xml, XmlDocument } from "../values/xml.ts";
import { traitsReference } from "../wire/amf3-headers.ts";
import { type Key, keyOf, store } from "../wire/key-cache.ts";
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import { ChunkedList } from "./chunked-list.ts";
import { DYNAMIC_MEMBERS, SEALED_MEMBERS } from "./member-source.ts";
import { elementSize, readNumbers } from "./number-vectors.ts";
import { dropRoom, hasRoom, holdsDoubles, readDoubles, sizedArray } from "./sized-arrays.ts";
import { StringReader } from "./string-reader.ts";

/** An entry of the traits table. */
interface ReadTraits {
  sealed: readonly Key[];
  dynamic: boolean;
  factory: ObjectFactory;
  external: ExternalCodec | undefined;
  /** The memory that each object takes, and the shape that it starts with. */
  cost: number;
  shape: Shape | undefined;
  /** The byte that refers to them, or -1 if that takes more. */
  reference: number;
  /** Whether generated code may read these objects. */
  mayGenerate: boolean;
  /** True if a generated reader may read these objects and they have only dynamic members. */
  isForecast: boolean;
  uses: number;
  sealedReader: ShapeReader | undefined;
  /** The last one that was right for them. */
  forecast: Forecast | undefined;
}

/** What one copied item of a shared collection counts against `maxOutputBytes`. */
const BYTES_PER_COPIED_ITEM = 64;

/** Sealed members get a generated reader once one input has this many objects with them. */
const USES_TO_EARN_CODE = 64;

let forecasts: Forecasts | undefined;

function forecastFor(key: Key, depth: number): Forecast {
  forecasts ??= new Forecasts(DYNAMIC_MEMBERS);
  return forecasts.for(key, depth);
}

/** Reads values with one set of reference tables. */
export class Amf3Decoder implements ExternalSource, MemberInput {
  readonly reader: WireReader;
  readonly strings: StringReader;
  readonly #meter: Meter;
  readonly #options: ReadOptions;
  readonly #objects = new ChunkedList<unknown>();
  readonly #traits: ReadTraits[] = [];
  /** The arrays that are being read. */
  readonly #openArrays: unknown[][] = [];
  /** The traits of the last object that came just as it was forecast. */
  #lastForeseen: ReadTraits | undefined;
  #lazyFilling: Filling | undefined;

  constructor(reader: WireReader, options: ReadOptions) {
    this.reader = reader;
    this.strings = new StringReader(reader);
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

  /** A string that is a property or class name. */
  readKey(): string {
    return this.strings.readName()?.name ?? "";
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

  addObject(object: object): void {
    this.#objects.push(object);
  }

  /** A value that is still being read has just what was read so far. */
  #referTo(index: number): unknown {
    const known = this.reader.entry(this.#objects, index, "object");
    if (known instanceof ArrayBuilder) return known.pin("ecmaArray");
    if (Array.isArray(known) && hasRoom(known) && this.#openArrays.includes(known)) dropRoom(known);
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
    this.#objects.push(value);
    this.#meter.countObject(cost);
    return value;
  }

  /** After its marker. */
  readObject(): unknown {
    const reader = this.reader;
    const header = reader.u29();
    if (!(header & Marker.INLINE)) return this.#referTo(header >> 1);
    const traits = header & Marker.INLINE_TRAITS ? this.#readTraits(header) : this.#traits[header >> 2];
    if (traits === undefined) throw reader.badReference(header >> 2, "traits");
    if (traits.external !== undefined) return this.#readExternal(traits, traits.external);
    this.#meter.countObject(traits.cost);
    reader.enter();
    const first = traits.isForecast ? this.strings.peekName() : undefined;
    const object =
      first === undefined ? this.#readByTraits(traits) : this.#readByForecast(forecastFor(first, reader.depth), traits);
    reader.leave();
    return object;
  }

  #readByTraits(traits: ReadTraits): object {
    if (traits.mayGenerate && traits.sealed.length > 0 && ++traits.uses === USES_TO_EARN_CODE) {
      const names = traits.sealed.map(({ name }) => name);
      traits.sealedReader = shapeReaderFor(traits.factory, names, SEALED_MEMBERS);
    }
    if (traits.sealedReader !== undefined) {
      const object = traits.sealedReader(this);
      if (traits.dynamic) this.#readMembers(object, traits, traits.sealed.length);
      return object;
    }
    const object = traits.factory.create();
    this.#objects.push(object);
    this.#readMembers(object, traits, 0);
    return object;
  }

  #readByForecast(forecast: Forecast, traits: ReadTraits): object {
    const object = forecast.read(this, traits.factory);
    if (this.reader.skipByte(Marker.EMPTY_STRING)) {
      forecast.hits++;
      traits.forecast = forecast;
      this.#lastForeseen = traits;
    } else {
      this.#readMembers(object, traits, 0);
      forecast.miss(object, traits.factory);
      this.#lastForeseen = undefined;
    }
    return object;
  }

  /** An item after the first. Objects in a list are usually alike, so the last forecast is tried before another is sought. */
  #readNeighbour(): unknown {
    const reader = this.reader;
    const traits = this.#lastForeseen;
    if (traits === undefined || !reader.skipPair(Marker.AMF3_OBJECT, traits.reference)) return this.read();
    this.#meter.countObject(traits.cost);
    reader.enter();
    const object = this.#readByForecast(traits.forecast as Forecast, traits);
    reader.leave();
    return object;
  }

  /** Reads the sealed members from the index `from` on, and then the dynamic ones. */
  #readMembers(target: object, traits: ReadTraits, from: number): void {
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
      reference: reference < 0x80 ? reference : -1,
      mayGenerate: isGenerated,
      isForecast: isGenerated && dynamic && count === 0,
      uses: 0,
      sealedReader: undefined,
      forecast: undefined,
    };
    this.#traits.push(traits);
    return traits;
  }

  /** After its marker. */
  readArray(): unknown {
    const reader = this.reader;
    if (!reader.skipPair(Marker.INLINE, Marker.EMPTY_STRING)) return this.#readFilledArray();
    const empty = this.#enter([], Cost.OBJECT);
    reader.enter();
    reader.leave();
    return empty;
  }

  #readFilledArray(): unknown {
    const reader = this.reader;
    const header = reader.u29();
    const count = header >> 1;
    if (!(header & Marker.INLINE)) return this.#referTo(count);
    const firstKey = reader.skipByte(Marker.EMPTY_STRING) ? "" : this.readKey();
    if (firstKey !== "") return this.#readMixedArray(firstKey, count);
    this.#meter.countObject(Cost.ARRAY);
    this.#openItems(count);
    let items: unknown[];
    if (holdsDoubles(reader, count)) {
      items = readDoubles(reader, count);
      this.#objects.push(items);
    } else {
      items = this.#readItems(count);
    }
    reader.leave();
    return items;
  }

  #openItems(count: number): void {
    this.reader.need(count);
    this.#meter.spend(count * Cost.ITEM);
    this.reader.enter();
  }

  #readItems(count: number): unknown[] {
    const items = sizedArray(this.reader, count);
    this.#objects.push(items);
    this.#openArrays.push(items);
    let index = 0;
    try {
      for (; index < count; index++) items[index] = index > 0 ? this.#readNeighbour() : this.read();
    } catch (error) {
      throw within(error, index);
    }
    this.#openArrays.pop();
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
    this.#openItems(count);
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
