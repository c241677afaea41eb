// AMF3 to JavaScript values (Adobe's AMF 3 specification, section 3).
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import type { ExternalCodec, ExternalSource, ObjectFactory } from "../classes/definition.ts";
import { classNamed } from "../classes/lookup.ts";
import { ANONYMOUS, objectFactoryFor, unknownExternalizable } from "../classes/object-factory.ts";
import { AmfError, tooLarge, within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { ArrayBuilder } from "../values/array-builder.ts";
import { FIXED, hide, NUMBER_KEYS, WEAK_KEYS } from "../values/brands.ts";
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
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import { readNumbers } from "./number-vectors.ts";

/** An entry of the traits table. */
interface ReadTraits {
  sealed: readonly Key[];
  dynamic: boolean;
  factory: ObjectFactory;
  external: ExternalCodec | undefined;
}

/** What one copied item of a shared collection counts against `maxOutputBytes`. */
const BYTES_PER_COPIED_ITEM = 64;

/** Reads values with one set of reference tables. */
export class Amf3Decoder implements ExternalSource {
  readonly reader: WireReader;
  readonly #options: ReadOptions;
  /** A string becomes a Key once it is used as a name. */
  readonly #strings: (string | Key)[] = [];
  readonly #objects: unknown[] = [];
  readonly #traits: ReadTraits[] = [];
  #repeatedCopies: (() => void)[] | undefined;

  constructor(reader: WireReader, options: ReadOptions) {
    this.reader = reader;
    this.#options = options;
  }

  /** Reads a value that is not inside another AMF3 value. */
  readOutermost(): unknown {
    const value = this.read();
    this.finishCopies();
    return value;
  }

  /** Completes the collections whose content was still being read when they were. */
  finishCopies(): void {
    if (this.#repeatedCopies) for (const copy of this.#repeatedCopies.splice(0)) copy();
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
        return this.#readString();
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
    const offset = reader.position;
    const known = this.#objects.length;
    const content = this.read();
    if (this.#objects.length > known) {
      copy(content);
      return;
    }
    // A reference. Its target may be half read, and many collections could each copy one large array.
    const limit = this.#options.maxOutputBytes ?? DEFAULT_MAX_OUTPUT_BYTES;
    const copyWithinLimit = (): void => {
      reader.expandedBytes += copy(content) * BYTES_PER_COPIED_ITEM;
      if (reader.expandedBytes > limit) throw tooLarge(limit, offset);
    };
    copyWithinLimit();
    this.#repeatedCopies ??= [];
    this.#repeatedCopies.push(copyWithinLimit);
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
        return this.#enter(new Date(reader.f64()));
      case Marker.AMF3_BYTE_ARRAY:
        return this.#enter(reader.raw(count).slice());
      case Marker.AMF3_XML:
        return this.#enter(new Xml(reader.text(count)));
      case Marker.AMF3_XML_DOCUMENT:
        return this.#enter(new XmlDocument(reader.text(count)));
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
    try {
      codec.read(instance, this);
    } catch (error) {
      if (error instanceof AmfError && error.offset === undefined) error.locate(offset, error.path);
      throw error;
    }
  }

  #readString(): string {
    const header = this.reader.u29();
    if (!(header & INLINE)) {
      const entry = this.reader.entry(this.#strings, header >> 1, "string");
      return typeof entry === "string" ? entry : entry.name;
    }
    if (header === INLINE) return "";
    const text = this.reader.text(header >> 1);
    this.#strings.push(text);
    return text;
  }

  /** Gives `undefined` for the empty name, which ends a list of members. */
  #readName(): Key | undefined {
    const header = this.reader.u29();
    if (header & INLINE)
      return header === INLINE ? undefined : this.#enterName(this.#strings.length, this.reader.key(header >> 1));
    const entry = this.reader.entry(this.#strings, header >> 1, "string");
    return typeof entry === "string" ? this.#enterName(header >> 1, new Key(entry)) : entry;
  }

  #enterName(index: number, key: Key): Key {
    this.#strings[index] = key;
    return key;
  }

  /** A value takes its slot before its children are read, so that they can point back at it. */
  #enter<Value>(value: Value): Value {
    this.#objects.push(value);
    return value;
  }

  #readObject(header: number): object {
    const reader = this.reader;
    const traits =
      header & INLINE_TRAITS ? this.#readTraits(header) : reader.entry(this.#traits, header >> 2, "traits");
    const { sealed, factory } = traits;
    const runsNoSetters = factory.set === setProperty;
    const object = this.#enter(factory === ANONYMOUS ? {} : factory.create()) as Properties;
    let key: Key | undefined;
    reader.enter();
    try {
      if (traits.external) this.#readExternal(object, traits.external);
      // One loop for sealed and dynamic members, so that the engine inlines one copy of what it calls.
      for (let index = 0; ; index++) {
        key = undefined;
        if (index < sealed.length) key = sealed[index];
        else if (traits.dynamic) key = this.#readName();
        if (key === undefined) break;
        const value = this.read();
        if (runsNoSetters) store(object, key, value);
        else factory.set(object, key.name, value);
      }
    } catch (error) {
      throw within(error, key?.name);
    }
    reader.leave();
    return object;
  }

  #readTraits(header: number): ReadTraits {
    const offset = this.reader.position;
    const className = this.readKey();
    const { registry } = this.#options;
    let traits: ReadTraits;
    if (header & EXTERNALIZABLE) {
      // Nothing gives the length of the body, so an unknown class cannot be skipped.
      const definition = classNamed(className, registry);
      if (!definition?.external) throw unknownExternalizable(className, offset);
      traits = { sealed: [], dynamic: false, factory: definition, external: definition.external };
    } else {
      const count = header >> SEALED_COUNT_SHIFT;
      this.reader.need(count);
      const sealed: Key[] = [];
      while (sealed.length < count) sealed.push(this.#readName() ?? new Key(""));
      const dynamic = (header & DYNAMIC) !== 0;
      traits = {
        sealed,
        dynamic,
        factory: objectFactoryFor({ className, sealed: sealed.map(({ name }) => name), dynamic }, registry),
        external: undefined,
      };
    }
    this.#traits.push(traits);
    return traits;
  }

  #readArray(count: number): unknown {
    this.reader.need(count);
    const firstKey = this.readKey();
    return firstKey === "" ? this.#readItems(this.#enter([]), count) : this.#readMixedArray(firstKey, count);
  }

  /** The array grows as items arrive: nested arrays could each claim all the bytes that remain. */
  #readItems(items: unknown[], count: number): unknown[] {
    this.reader.enter();
    try {
      for (let index = 0; index < count; index++) items.push(this.read());
    } catch (error) {
      throw within(error, items.length);
    }
    this.reader.leave();
    return items;
  }

  #readMixedArray(firstKey: string, count: number): unknown {
    const builder = new ArrayBuilder();
    const slot = this.#objects.push(builder) - 1;
    let step: string | number | undefined;
    this.reader.enter();
    try {
      for (step = firstKey; step !== ""; step = this.readKey()) builder.set(step, this.read());
      for (step = 0; step < count; step++) builder.set(step, this.read());
    } catch (error) {
      throw within(error, step);
    }
    this.reader.leave();
    this.#objects[slot] = builder.finish();
    return this.#objects[slot];
  }

  #readNumberVector(marker: number, count: number): object {
    const fixed = this.reader.u8();
    const vector = this.#enter(readNumbers(this.reader, marker, count));
    if (fixed) hide(vector, FIXED, true);
    return vector;
  }

  #readObjectVector(count: number): unknown[] {
    const vector = this.#enter(new ObjectVector());
    if (this.reader.u8()) vector.fixed = true;
    const elementType = this.readKey();
    if (elementType !== "") vector.elementType = elementType;
    this.reader.need(count);
    return this.#readItems(vector, count);
  }

  #readDictionary(count: number): Map<unknown, unknown> {
    const reader = this.reader;
    const dictionary = this.#enter(new Map<unknown, unknown>());
    // Only 1 means weak: BlazeDS writes 2, its marker for false.
    if (reader.u8() === 1) hide(dictionary, WEAK_KEYS, true);
    reader.need(count * 2);
    let index = 0;
    reader.enter();
    try {
      for (; index < count; index++) {
        const key = this.read();
        if (typeof key === "number" && !(NUMBER_KEYS in dictionary)) hide(dictionary, NUMBER_KEYS, true);
        dictionary.set(key, this.read());
      }
    } catch (error) {
      throw within(error, index);
    }
    reader.leave();
    return dictionary;
  }
}
