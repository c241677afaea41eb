// AMF0 to JavaScript values (Adobe's AMF 0 specification, section 2).
import { Amf3Decoder } from "../amf3/decoder.ts";
import type { ObjectFactory } from "../classes/definition.ts";
import { Filling } from "../classes/filling.ts";
import { ANONYMOUS, costOf, objectFactoryFor } from "../classes/object-factory.ts";
import { within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { ArrayBuilder } from "../values/array-builder.ts";
import * as Cost from "../values/costs.ts";
import { Forecasts } from "../values/forecast.ts";
import { type MemberInput, mayGenerate } from "../values/generated-code.ts";
import type { Meter, Shape } from "../values/meter.ts";
import { setProperty } from "../values/properties.ts";
import { XmlDocument } from "../values/xml.ts";
import type { Amf0Scope } from "../wire/amf0-numbering.ts";
import { type Key, store } from "../wire/key-cache.ts";
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import { readLeadingItems } from "./item-runs.ts";
import { AMF0_MEMBERS, skipKey } from "./member-source.ts";
import { ResolvedReferences, type ScopeStart } from "./references.ts";

let forecasts: Forecasts | undefined;

/** Reads the values of one scope, which starts at the reader's position. */
export class Amf0Decoder implements MemberInput {
  readonly reader: WireReader;
  readonly #meter: Meter;
  readonly #options: ReadOptions;
  readonly #scope: Amf0Scope;
  readonly #offset: number;
  readonly #path: ScopeStart["path"];
  /** Every value that some numbering can refer to. */
  readonly #targets: unknown[] = [];
  #references: ResolvedReferences | undefined;
  #amf3: Amf3Decoder | undefined;
  #factories: Map<string, ObjectFactory> | undefined;
  #filling: Filling | undefined;

  /** `path` is the way to the scope, for warnings. `root` is a save's `data` object. */
  constructor(reader: WireReader, options: ReadOptions, scope: Amf0Scope, path: ScopeStart["path"], root?: object) {
    this.reader = reader;
    this.#meter = reader.meter;
    this.#options = options;
    this.#scope = scope;
    this.#offset = reader.position;
    this.#path = path;
    if (root) this.#enter(root, Cost.OBJECT);
  }

  readKey(): string {
    const { name } = this.reader.key(this.reader.u16());
    this.#meter.spend(name.length);
    return name;
  }

  readOutermost(): unknown {
    const value = this.read();
    this.#filling?.finish();
    return value;
  }

  addObject(object: object): void {
    this.#targets.push(object);
  }

  skipName(key: Key): boolean {
    return skipKey(this.reader, key);
  }

  read(): unknown {
    const reader = this.reader;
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
        return this.#enter(new XmlDocument(reader.text(reader.u32())), Cost.OBJECT);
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

  #enter<Value>(value: Value, cost: number): Value {
    this.#targets.push(value);
    this.#meter.countObject(cost);
    return value;
  }

  #readReference(): unknown {
    const reader = this.reader;
    this.#references ??= new ResolvedReferences(
      reader,
      { offset: this.#offset, path: this.#path },
      this.#scope,
      this.#options,
    );
    const { place, array = "ecmaArray" } = this.#references.readTarget(reader);
    const target = this.#targets[place];
    return target instanceof ArrayBuilder ? target.pin(array) : target;
  }

  #readDate(): Date {
    const date = new Date(this.reader.f64());
    // The time is in UTC already, so the writer's zone adds nothing.
    this.reader.skip(2);
    return this.#enter(date, Cost.DATE);
  }

  #readObject(factory: ObjectFactory): object {
    const reader = this.reader;
    const first = mayGenerate(factory, this.#options, this.#meter) ? reader.peekKey16() : undefined;
    if (first !== undefined) return this.#readByForecast(first, factory);
    const object = this.#enter(factory.create(), costOf(factory));
    const shape = this.#meter.emptyShape(factory);
    reader.enter();
    this.#readMembers(object, factory, shape);
    reader.leave();
    return object;
  }

  #readByForecast(first: Key, factory: ObjectFactory): object {
    const reader = this.reader;
    forecasts ??= new Forecasts(AMF0_MEMBERS);
    const forecast = forecasts.for(first, reader.depth);
    this.#meter.countObject(costOf(factory));
    reader.enter();
    const object = forecast.read(this, factory);
    if (reader.skipObjectEnd()) {
      forecast.hits++;
    } else {
      this.#readMembers(object, factory, undefined);
      forecast.miss(object, factory, reader.position);
    }
    reader.leave();
    return object;
  }

  #readMembers(object: object, factory: ObjectFactory, emptyShape: Shape | undefined): void {
    const reader = this.reader;
    let shape = emptyShape;
    let isSparse = false;
    while (!reader.skipObjectEnd()) {
      const key = reader.key(reader.u16());
      try {
        if (shape) {
          shape = this.#meter.countMember(shape, key.name);
          this.#meter.spend(key.name.length);
        }
        if (factory.set === setProperty) {
          isSparse = store(object, key, this.read(), isSparse);
        } else {
          this.#filling ??= new Filling(this.#meter, this.#options.onWarning);
          factory.set(object, key.name, this.read(), this.#filling);
        }
      } catch (error) {
        throw within(error, key.name);
      }
    }
  }

  #factoryFor(className: string): ObjectFactory {
    let factory = this.#factories?.get(className);
    if (factory) return factory;
    factory = objectFactoryFor({ className, sealed: [], dynamic: false }, this.#options.registry, this.#meter);
    this.#factories ??= new Map();
    this.#factories.set(className, factory);
    return factory;
  }

  #readEcmaArray(): unknown {
    const reader = this.reader;
    // The count is the array's length at best, never the number of members.
    const length = reader.u32();
    this.#meter.countObject(Cost.ARRAY);
    reader.enter();
    const items = readLeadingItems(reader, length);
    const place = this.#targets.push(items) - 1;
    if (!reader.skipObjectEnd()) this.#readEntries(new ArrayBuilder(this.#meter, items), place);
    reader.leave();
    return this.#targets[place];
  }

  #readEntries(builder: ArrayBuilder, place: number): void {
    const reader = this.reader;
    this.#targets[place] = builder;
    while (!reader.skipObjectEnd()) {
      const key = reader.indexOrName(reader.u16());
      try {
        if (typeof key === "string") this.#meter.spend(key.length);
        builder.set(key, this.read());
      } catch (error) {
        throw within(error, key);
      }
    }
    this.#targets[place] = builder.finish();
  }

  #readStrictArray(): unknown[] {
    const reader = this.reader;
    const count = reader.u32();
    const items = this.#enter<unknown[]>([], count > 0 ? Cost.ARRAY : Cost.OBJECT);
    reader.enter();
    try {
      while (items.length < count) {
        this.#meter.spend(Cost.ITEM);
        items.push(this.read());
      }
    } catch (error) {
      throw within(error, items.length);
    }
    reader.leave();
    return items;
  }
}
