// AMF0 to JavaScript values (Adobe's AMF 0 specification, section 2).
import { Amf3Decoder } from "../amf3/decoder.ts";
import type { ObjectFactory } from "../classes/definition.ts";
import { ANONYMOUS, objectFactoryFor } from "../classes/object-factory.ts";
import { AmfError, within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { ArrayBuilder } from "../values/array-builder.ts";
import { type Properties, setProperty } from "../values/properties.ts";
import { store } from "../values/property-key.ts";
import { XmlDocument } from "../values/xml.ts";
import { CONTAINER_SLOT, DATE_SLOT, ROOT_SLOT, XML_SLOT } from "../wire/amf0-numbering.ts";
import { resolveReferences } from "../wire/amf0-resolution.ts";
import type { Amf0Scope, Reading, Survey } from "../wire/amf0-survey.ts";
import * as Marker from "../wire/markers.ts";
import { WireReader } from "../wire/reader.ts";

/** Reads the values of one scope, which starts at the reader's position. */
export class Amf0Decoder {
  readonly #reader: WireReader;
  readonly #options: ReadOptions;
  readonly #scope: Amf0Scope;
  readonly #start: number;
  /** Every value that some numbering can refer to. */
  readonly #targets: unknown[];
  readonly #survey: Survey | undefined;
  #valueCount = 0;
  #references: ResolvedReferences | undefined;
  #amf3: Amf3Decoder | undefined;
  #factories: Map<string, ObjectFactory> | undefined;

  /** `root` is a save's `data` object. With `survey`, the decoder fills that in and leaves the references open. */
  constructor(reader: WireReader, options: ReadOptions, scope: Amf0Scope, root?: object, survey?: Survey) {
    this.#reader = reader;
    this.#options = options;
    this.#scope = scope;
    this.#start = reader.position;
    this.#survey = survey;
    this.#targets = survey?.targets ?? [];
    if (root) this.#enter(root, ROOT_SLOT);
  }

  readKey(): string {
    return this.#reader.key(this.#reader.u16()).name;
  }

  readOutermost(): unknown {
    return this.#read();
  }

  #read(): unknown {
    const reader = this.#reader;
    this.#valueCount++;
    switch (reader.u8()) {
      case Marker.AMF0_NUMBER:
        return reader.f64();
      case Marker.AMF0_BOOLEAN:
        return reader.u8() !== 0;
      case Marker.AMF0_STRING:
        return reader.text(reader.u16());
      case Marker.AMF0_OBJECT:
        return this.#readObject(ANONYMOUS);
      case Marker.AMF0_NULL:
        return null;
      case Marker.AMF0_UNDEFINED:
      case Marker.AMF0_UNSUPPORTED:
        return undefined;
      case Marker.AMF0_REFERENCE:
        return this.#readReference();
      case Marker.AMF0_ECMA_ARRAY:
        return this.#readEcmaArray();
      case Marker.AMF0_STRICT_ARRAY:
        return this.#readStrictArray();
      case Marker.AMF0_DATE:
        return this.#readDate();
      case Marker.AMF0_LONG_STRING:
        return reader.text(reader.u32());
      case Marker.AMF0_XML_DOCUMENT:
        return this.#enter(new XmlDocument(reader.text(reader.u32())), XML_SLOT);
      case Marker.AMF0_TYPED_OBJECT:
        return this.#readObject(this.#factoryFor(this.readKey()));
      case Marker.AMF0_SWITCH:
        // The AMF3 tables last from one switch to the next.
        this.#amf3 ??= new Amf3Decoder(reader, this.#options);
        return this.#amf3.readOutermost();
      default:
        throw reader.unknownMarker(0);
    }
  }

  #enter<Value>(value: Value, kind = CONTAINER_SLOT): Value {
    this.#survey?.slots.push({ kind, valuesBefore: this.#valueCount - 1 });
    this.#targets.push(value);
    this.#reader.countObject();
    return value;
  }

  #readReference(): unknown {
    const reader = this.#reader;
    if (this.#survey) {
      const reference = { offset: reader.position - 1, index: reader.u16(), targetsBefore: this.#targets.length };
      this.#survey.references.push(reference);
      return reference;
    }
    this.#references ??= new ResolvedReferences(reader.bytes, this.#start, this.#scope, this.#options);
    const place = this.#references.readPlace(reader);
    const target = this.#targets[place];
    if (!(target instanceof ArrayBuilder)) return target;
    return target.pin(Array.isArray(this.#references.survey.targets[place]) ? "array" : "ecmaArray");
  }

  #readDate(): Date {
    const date = new Date(this.#reader.f64());
    // The time is in UTC already, so the writer's zone adds nothing.
    this.#reader.skip(2);
    return this.#enter(date, DATE_SLOT);
  }

  #readObject(factory: ObjectFactory): object {
    const reader = this.#reader;
    const object = this.#enter(factory === ANONYMOUS ? {} : factory.create()) as Properties;
    reader.enter();
    while (!reader.skipObjectEnd()) {
      const key = reader.key(reader.u16());
      try {
        if (factory.set === setProperty) store(object, key, this.#read());
        else factory.set(object, key.name, this.#read());
      } catch (error) {
        throw within(error, key.name);
      }
    }
    reader.leave();
    return object;
  }

  #factoryFor(className: string): ObjectFactory {
    // An open reference must not reach a class's own code.
    let factory = this.#survey ? ANONYMOUS : this.#factories?.get(className);
    if (factory) return factory;
    factory = objectFactoryFor({ className, sealed: [], dynamic: false }, this.#options.registry, this.#reader);
    this.#factories ??= new Map();
    this.#factories.set(className, factory);
    return factory;
  }

  #readEcmaArray(): unknown {
    const reader = this.#reader;
    // The count is the array's length at best, never the number of members.
    reader.skip(4);
    const place = this.#targets.length;
    const builder = this.#enter(new ArrayBuilder());
    reader.enter();
    while (!reader.skipObjectEnd()) {
      const key = reader.indexOrName(reader.u16());
      try {
        builder.set(key, this.#read());
      } catch (error) {
        throw within(error, key);
      }
    }
    reader.leave();
    this.#targets[place] = builder.finish();
    return this.#targets[place];
  }

  #readStrictArray(): unknown[] {
    const reader = this.#reader;
    const count = reader.u32();
    const items = this.#enter<unknown[]>([], this.#targets.length === 0 ? this.#scope.outermost : CONTAINER_SLOT);
    reader.enter();
    try {
      while (items.length < count) items.push(this.#read());
    } catch (error) {
      throw within(error, items.length);
    }
    reader.leave();
    return items;
  }
}

/** The references of the scope that begins at `start`, resolved together and then handed out in order. */
export class ResolvedReferences {
  readonly survey: Survey = { targets: [], slots: [], references: [] };
  readonly reading: Reading;
  #next = 0;

  constructor(bytes: Uint8Array, start: number, scope: Amf0Scope, options: ReadOptions) {
    const reader = new WireReader(bytes, options);
    reader.position = start;
    const root = {};
    const decoder = new Amf0Decoder(reader, options, scope, scope.readAll && root, this.survey);
    try {
      if (scope.readAll) scope.readAll(reader, decoder, root);
      else decoder.readOutermost();
    } catch (error) {
      // The reader proper meets the same fault when it gets there.
      if (!(error instanceof AmfError)) throw error;
      this.survey.fault = error;
    }
    this.reading = resolveReferences(this.survey, scope, options);
  }

  /** Reads the index after a reference's marker, and returns its target's place among objects, arrays, XML and dates. */
  readPlace(reader: WireReader): number {
    const offset = reader.position - 1;
    const index = reader.u16();
    const place = this.reading.places[this.#next++];
    if (place >= 0) return place;
    // A document can be read past a fault that ended the survey.
    if (place === undefined && this.survey.fault) throw this.survey.fault;
    throw new AmfError("BAD_REFERENCE", `The object reference ${index} points at nothing`, { offset });
  }
}
