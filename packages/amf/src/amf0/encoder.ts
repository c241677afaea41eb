// JavaScript values to AMF0. What AMF0 has no type for goes through the switch to AMF3, so nothing is lost.
import { utf8Length } from "@amfkit/bytes/core";
import { Amf3Encoder } from "../amf3/encoder.ts";
import { layoutOf } from "../classes/layout.ts";
import { classOf } from "../classes/lookup.ts";
import { within } from "../errors.ts";
import type { WriteOptions } from "../options.ts";
import { arrayPartsOf, lengthFor } from "../values/array-parts.ts";
import { kindOf, unsupported } from "../values/kind.ts";
import { indexNamedBy, type Properties } from "../values/properties.ts";
import type { XmlDocument } from "../values/xml.ts";
import {
  Amf0Slots,
  ARGUMENTS_SLOT,
  CONTAINER_SLOT,
  DATE_SLOT,
  OTHER_SLOT,
  ROOT_SLOT,
  XML_SLOT,
} from "../wire/amf0-numbering.ts";
import type { Amf0Scope } from "../wire/amf0-survey.ts";
import * as Marker from "../wire/markers.ts";
import { MAX_U16, type WireWriter } from "../wire/writer.ts";

/** A strict array spends a byte on each hole, so one with more is written as an ECMA array. */
const MOST_HOLES = 65_536;

/** Writes the values of one scope. */
export class Amf0Encoder {
  readonly #writer: WireWriter;
  readonly #options: WriteOptions;
  readonly #scope: Amf0Scope;
  readonly #slots: Amf0Slots;
  #amf3: Amf3Encoder | undefined;
  #objectsAsAmf3 = false;

  /** `root` is a save's `data` object. */
  constructor(writer: WireWriter, options: WriteOptions, scope: Amf0Scope, root?: object) {
    this.#writer = writer;
    this.#options = options;
    this.#scope = scope;
    this.#slots = new Amf0Slots(options.amf0References ?? scope.usual);
    if (root) this.#slots.take(ROOT_SLOT, root);
  }

  /** Writes as Flash does in a version 3 packet: only primitives and a call's argument array stay AMF0. */
  writeSwitching(value: unknown): void {
    this.#objectsAsAmf3 = true;
    const isArguments = this.#scope.outermost === ARGUMENTS_SLOT && Array.isArray(value) && kindOf(value) === "array";
    if (isArguments) this.#writeArray(value);
    else this.write(value);
  }

  write(value: unknown): void {
    const writer = this.#writer;
    if (typeof value === "object" && value !== null) {
      this.#writeObject(value);
      return;
    }
    this.#slots.take(OTHER_SLOT);
    if (typeof value === "string") {
      const isShort = value.length <= MAX_U16 / 3 || utf8Length(value) <= MAX_U16;
      writer.u8(isShort ? Marker.AMF0_STRING : Marker.AMF0_LONG_STRING);
      if (isShort) writer.text16(value);
      else writer.text32(value);
    } else if (typeof value === "number") {
      writer.u8(Marker.AMF0_NUMBER);
      writer.f64(value);
    } else if (typeof value === "boolean") {
      writer.u8(Marker.AMF0_BOOLEAN);
      writer.u8(value ? 1 : 0);
    } else if (value === null) {
      writer.u8(Marker.AMF0_NULL);
    } else if (value === undefined || typeof value === "function") {
      writer.u8(Marker.AMF0_UNDEFINED);
    } else {
      throw unsupported(typeof value);
    }
  }

  /** A property name. */
  writeString(key: string): void {
    this.#writer.text16(key);
  }

  #writeObject(value: object): void {
    if (this.#objectsAsAmf3) {
      this.#writeAsAmf3(value);
      return;
    }
    const index = this.#slots.indexOf(value);
    if (index !== undefined) {
      this.#slots.take(OTHER_SLOT);
      this.#writer.u8(Marker.AMF0_REFERENCE);
      this.#writer.u16(index);
    } else if (Object.getPrototypeOf(value) === Object.prototype) {
      this.#writeTyped(value, "", Object.keys(value));
    } else {
      this.#writeByKind(value);
    }
  }

  #writeByKind(value: object): void {
    const writer = this.#writer;
    const definition = classOf(value, this.#options.registry);
    switch (definition ? (definition.external ? "external" : "object") : kindOf(value)) {
      case "object": {
        const { className, sealed, dynamicKeys } = layoutOf(value, Object.keys(value), definition);
        this.#writeTyped(value, className, [...sealed, ...dynamicKeys]);
        break;
      }
      case "array":
      case "ecmaArray":
        this.#writeArray(value);
        break;
      case "date":
        this.#slots.take(DATE_SLOT, value);
        writer.u8(Marker.AMF0_DATE);
        writer.f64((value as Date).getTime());
        writer.u16(0);
        break;
      case "xmlDocument":
        this.#slots.take(XML_SLOT, value);
        writer.u8(Marker.AMF0_XML_DOCUMENT);
        writer.text32(String((value as XmlDocument).text));
        break;
      case "boxed":
        this.write(value.valueOf());
        break;
      default:
        this.#writeAsAmf3(value);
    }
  }

  #writeAsAmf3(value: object): void {
    this.#slots.take(OTHER_SLOT);
    this.#writer.u8(Marker.AMF0_SWITCH);
    this.#amf3 ??= new Amf3Encoder(this.#writer, this.#options);
    this.#amf3.write(value);
  }

  #writeTyped(object: object, className: string, keys: readonly string[]): void {
    this.#slots.take(CONTAINER_SLOT, object);
    this.#writer.u8(className === "" ? Marker.AMF0_OBJECT : Marker.AMF0_TYPED_OBJECT);
    if (className !== "") this.#writer.text16(className);
    this.#writeMembers(object as Properties, keys);
  }

  /** Flash writes ECMA arrays in a save, and elsewhere strict arrays if every key is an index. */
  #writeArray(array: object): void {
    const writer = this.#writer;
    const { dense, named } = arrayPartsOf(array, this.#options);
    const isArray = Array.isArray(array);
    const length = isArray ? array.length : lengthFor(dense, named);
    const onlyIndexes =
      isArray && length - dense - named.length <= MOST_HOLES && named.every((key) => indexNamedBy(key) >= 0);
    const isStrict = onlyIndexes && this.#scope.outermost !== ROOT_SLOT;
    this.#slots.take(isStrict && writer.depth === 0 ? this.#scope.outermost : CONTAINER_SLOT, array);
    writer.u8(isStrict ? Marker.AMF0_STRICT_ARRAY : Marker.AMF0_ECMA_ARRAY);
    writer.u32(length);
    if (isStrict) this.#writeItems(array as unknown[], length);
    else
      this.#writeMembers(array as Properties, [
        ...Array.from({ length: dense }, (_, index) => String(index)),
        ...named,
      ]);
  }

  #writeItems(items: readonly unknown[], count: number): void {
    let index = 0;
    this.#writer.enter();
    try {
      for (; index < count; index++) this.write(items[index]);
    } catch (error) {
      throw within(error, index);
    }
    this.#writer.leave();
  }

  #writeMembers(object: Properties, keys: readonly string[]): void {
    const writer = this.#writer;
    let key: string | undefined;
    writer.enter();
    try {
      for (key of keys) {
        const value = object[key];
        if (typeof value === "function") continue;
        writer.text16(key);
        this.write(value);
      }
    } catch (error) {
      throw within(error, key);
    }
    writer.leave();
    writer.objectEnd();
  }
}
