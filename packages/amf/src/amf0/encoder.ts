// JavaScript values to AMF0. What AMF0 has no type for goes through the switch to AMF3, so nothing is lost.
import { encodeUtf8 } from "@amfkit/bytes/core";
import { Amf3Encoder } from "../amf3/encoder.ts";
import { memberOf } from "../classes/instances.ts";
import { layoutOf } from "../classes/layout.ts";
import { classToWrite } from "../classes/lookup.ts";
import { type Replace, replacing } from "../classes/replacer.ts";
import { within } from "../errors.ts";
import type { WriteOptions } from "../options.ts";
import { arrayPartsOf, lengthFor } from "../values/array-parts.ts";
import { kindOf, unsupported } from "../values/kind.ts";
import { indexNamedBy, type Properties } from "../values/properties.ts";
import type { XmlDocument } from "../values/xml.ts";
import {
  type Amf0Scope,
  Amf0Slots,
  ARGUMENTS_SLOT,
  CONTAINER_SLOT,
  DATE_SLOT,
  OTHER_SLOT,
  ROOT_SLOT,
  XML_SLOT,
} from "../wire/amf0-numbering.ts";
import * as Marker from "../wire/markers.ts";
import { MAX_U16, type WireWriter } from "../wire/writer.ts";

/** A strict array spends a byte on each hole, so one with more is written as an ECMA array. */
const MOST_HOLES = 65_536;

/** Writes the values of one scope. */
export class Amf0Encoder {
  protected readonly writer: WireWriter;
  readonly #options: WriteOptions;
  protected readonly scope: Amf0Scope;
  readonly #replace: Replace | undefined;
  readonly #slots: Amf0Slots;
  #amf3: Amf3Encoder | undefined;
  #warned: Set<string> | undefined;

  /** `root` is a save's `data` object. */
  constructor(
    writer: WireWriter,
    options: WriteOptions,
    scope: Amf0Scope,
    root?: object,
    replace: Replace | undefined = replacing(options),
  ) {
    this.writer = writer;
    this.#options = options;
    this.scope = scope;
    this.#replace = replace;
    this.#slots = new Amf0Slots(options.amf0References ?? scope.usual);
    if (root) this.#slots.take(ROOT_SLOT, writer.hasReferences ? root : undefined);
  }

  write(value: unknown): void {
    this.writeAsIs(this.#replace ? this.#replace(value) : value);
  }

  /** Writes a value that the replacer has already been asked about. */
  protected writeAsIs(value: unknown): void {
    const writer = this.writer;
    if (typeof value === "object" && value !== null) {
      this.writeReferable(value);
      return;
    }
    this.#slots.take(OTHER_SLOT);
    if (typeof value === "string") {
      const isShort = value.length <= MAX_U16 / 3 || encodeUtf8(value).length <= MAX_U16;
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

  /** Writes the name of a property or a class. */
  writeString(key: string): void {
    this.writer.text16(key);
  }

  protected writeReferable(value: object): void {
    const writer = this.writer;
    const index = this.indexOf(value);
    if (index !== undefined) {
      this.begin(Marker.AMF0_REFERENCE, OTHER_SLOT);
      writer.u16(index);
      return;
    }
    const isPlain = Object.getPrototypeOf(value) === Object.prototype;
    const definition = isPlain || this.isArguments(value) ? undefined : classToWrite(value, this.#options);
    const kind = isPlain || definition ? "object" : kindOf(value);
    if (kind === "object" && !definition?.external) {
      const keys = Object.keys(value);
      const layout = isPlain ? undefined : layoutOf(value, keys, definition);
      this.begin(layout?.className ? Marker.AMF0_TYPED_OBJECT : Marker.AMF0_OBJECT, CONTAINER_SLOT, value);
      if (layout?.className) this.writeString(layout.className);
      if (layout?.loss) this.#warnOnce(layout.loss);
      this.#writeMembers(value, 0, layout ? [...layout.sealed, ...layout.dynamicKeys] : keys, layout?.className);
    } else if (kind === "array" || kind === "ecmaArray") {
      this.#writeArray(value);
    } else if (kind === "date") {
      this.begin(Marker.AMF0_DATE, DATE_SLOT, value);
      writer.f64((value as Date).getTime());
      writer.u16(0);
    } else if (kind === "xmlDocument") {
      this.begin(Marker.AMF0_XML_DOCUMENT, XML_SLOT, value);
      this.writeXml(String((value as XmlDocument).text));
    } else if (kind === "boxed") {
      this.writeAsIs(value.valueOf());
    } else {
      this.writeAsAmf3(value);
    }
  }

  /** The index that refers to `value`, or `undefined` if it has to be written in full. */
  protected indexOf(value: object): number | undefined {
    return this.#slots.indexOf(value);
  }

  protected writeXml(text: string): void {
    this.writer.text32(text);
  }

  /** Whether `value` is a call's argument array, which stays an AMF0 array whatever the options. */
  protected isArguments(value: object): boolean {
    return (
      this.writer.depth === 0 &&
      this.scope.outermost === ARGUMENTS_SLOT &&
      Object.getPrototypeOf(value) === Array.prototype
    );
  }

  protected writeAsAmf3(value: unknown): void {
    this.begin(Marker.AMF0_SWITCH, OTHER_SLOT);
    this.#amf3 ??= new Amf3Encoder(this.writer, this.#options, this.#replace);
    this.#amf3.write(value, "asIs");
  }

  #warnOnce(message: string): void {
    this.#warned ??= new Set();
    if (!this.#warned.has(message)) this.#options.onWarning?.({ code: "DROPPED_PROPERTY", message });
    this.#warned.add(message);
  }

  protected begin(marker: number, slotKind: number, identity?: object): void {
    this.#slots.take(slotKind, this.writer.hasReferences ? identity : undefined);
    this.writer.u8(marker);
  }

  /** Flash writes ECMA arrays in a save, and elsewhere strict arrays if every key is an index. */
  #writeArray(array: object): void {
    const { dense, named } = arrayPartsOf(array, this.#options);
    const isArray = Array.isArray(array);
    const length = isArray ? array.length : lengthFor(dense, named);
    const onlyIndexes =
      isArray && length - dense - named.length <= MOST_HOLES && named.every((key) => indexNamedBy(key) >= 0);
    const isStrict = onlyIndexes && this.scope.outermost !== ROOT_SLOT;
    const slotKind = isStrict && this.writer.depth === 0 ? this.scope.outermost : CONTAINER_SLOT;
    this.begin(isStrict ? Marker.AMF0_STRICT_ARRAY : Marker.AMF0_ECMA_ARRAY, slotKind, array);
    this.writer.u32(length);
    this.#writeMembers(array, isStrict ? length : dense, isStrict ? undefined : named);
  }

  /**
   * Writes `count` items and then the members `keys`. Without `keys`, as in a strict array, nothing is named.
   * Only an instance has a `className`.
   */
  #writeMembers(container: object, count: number, keys?: readonly string[], className?: string): void {
    const writer = this.writer;
    const total = count + (keys?.length ?? 0);
    writer.enter();
    for (let index = 0; index < total; index++) {
      const step = keys && index >= count ? keys[index - count] : index;
      try {
        let value: unknown;
        if (index < count) value = (container as unknown[])[index];
        else
          value = className === undefined ? (container as Properties)[step] : memberOf(container, `${step}`, className);
        if (keys && typeof value === "function") continue;
        if (typeof step === "string") this.writeString(step);
        else if (keys) writer.index16(step);
        // Calling write() would add a stack frame to each level of nesting.
        this.writeAsIs(this.#replace ? this.#replace(value) : value);
      } catch (error) {
        throw within(error, step);
      }
    }
    writer.leave();
    if (keys) writer.objectEnd();
  }
}
