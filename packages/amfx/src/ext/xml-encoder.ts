import { classNameOf, Xml } from "@amfkit/amf";
import { checkLimits, kindOf } from "@amfkit/amf/codec";
import { type ByteSource, bytesIn } from "@amfkit/bytes/core";
import { ROOT_TAG } from "../encode.ts";
import { AmfxError, asAmfxError } from "../error.ts";
import type { AmfxEncodeOptions, AmfxOptions } from "../options.ts";
import { fitsInt } from "../read/scalars.ts";
import { doubleElement, intElement, numberElement } from "../write/scalars.ts";
import { isDomNode, serializeNode } from "./dom.ts";
import { ExtWriter } from "./ext-writer.ts";
import { flexUid, randomInt } from "./random.ts";

/** The configuration of an {@link XmlEncoder}. The limits apply to each call separately. */
export interface XmlEncoderConfig extends AmfxOptions, Pick<AmfxEncodeOptions, "replacer"> {
  /** The text to start with. Default empty. */
  body?: string;
}

/**
 * A replacement for Ext JS's `Ext.data.amf.XmlEncoder`, without Ext's class system. Each `encodeX` method returns AMFX
 * text with no references, and each `writeX` method appends that text to {@link XmlEncoder.body}.
 * If a value cannot be written, the call throws an AmfxError and appends nothing.
 * @example
 * ```ts
 * import { XmlEncoder } from "@amfkit/amfx";
 *
 * const encoder = new XmlEncoder();
 * encoder.writeString("Salt & pepper");
 * console.log(encoder.body); // => <string>Salt &amp; pepper</string>
 * ```
 */
export class XmlEncoder {
  /** The text that has been written so far. */
  body: string;
  readonly #config: XmlEncoderConfig;

  constructor(config: XmlEncoderConfig = {}) {
    checkLimits(config);
    this.body = config.body ?? "";
    this.#config = config;
  }

  /**
   * Generates a UID in Flex's format. The first 8 hex digits are `id`, which Ext uses to match a reply to its call.
   * Without `id` they are random.
   */
  static generateFlexUID(id?: number): string {
    return flexUid(id);
  }

  /**
   * Returns a random integer from `from` to `to` inclusive. Like `generateFlexUID`, it uses `crypto.getRandomValues`.
   */
  static randomInt(from: number, to: number): number {
    return randomInt(from, to);
  }

  /** Returns {@link XmlEncoder.body}. */
  getBody(): string {
    return this.body;
  }

  /** Empties the body. */
  clear(): void {
    this.body = "";
  }

  /** Appends markup to the body as it is, without escaping. */
  write(markup: string): void {
    this.body += markup;
  }

  /**
   * Whether `item` is an `Xml`, an `XmlDocument`, or a DOM document or element. Unlike in Ext, an ordinary object with
   * an `xml` or `doctype` property does not count.
   */
  isXmlDocument(item: unknown): boolean {
    return isDomNode(item) || (item instanceof Object && "text" in item && kindOf(item).startsWith("xml"));
  }

  /** Returns the source text of `xml`, which is a string or anything that {@link XmlEncoder.isXmlDocument} accepts. */
  convertXmlToString(xml: object | string): string {
    expect(typeof xml === "string" || this.isXmlDocument(xml), "XML", xml);
    try {
      return isDomNode(xml) ? serializeNode(xml) : String(xml);
    } catch (error) {
      throw asAmfxError(error);
    }
  }

  /** Returns `<null />`. */
  encodeNull(): string {
    return this.encodeObject(null);
  }

  /** Returns `<null />`, as Ext documents. {@link XmlEncoder.encodeObject} writes `undefined` as `<undefined />`. */
  encodeUndefined(): string {
    return this.encodeNull();
  }

  /** Returns `<true />` for a truthy value, and otherwise `<false />`. */
  encodeBoolean(value: unknown): string {
    return this.encodeObject(Boolean(value));
  }

  /**
   * Returns a `string` element. Unlike Ext, it escapes `&`, `<`, `>` and CR, and throws for a character that XML cannot
   * carry.
   */
  encodeString(text: string): string {
    return this.encodeObject(String(text));
  }

  /** Returns an `int` element. Unlike Ext, it throws for anything but a 32-bit integer. */
  encodeInt(value: number): string {
    expect(fitsInt(value), "a 32-bit integer", value);
    return intElement(value);
  }

  /** Returns a `double` element. Unlike Ext, it preserves -0. */
  encodeDouble(value: number): string {
    expect(typeof value === "number", "a number", value);
    return doubleElement(value);
  }

  /**
   * Returns an `int` element for a whole number from -2^28 to 2^28 - 1, as in AMF3, and otherwise a `double`. -0 is a
   * `double`. Ext's range for `int` is -2^28 + 1 to 2^29 - 1.
   */
  encodeNumber(value: number): string {
    expect(typeof value === "number", "a number", value);
    return numberElement(value);
  }

  /** Returns a `date` element. */
  encodeDate(date: Date): string {
    expect(typeof date?.getTime === "function", "a Date", date);
    return this.encodeObject(date);
  }

  /**
   * Returns an `array` element, which is marked `ecma` if it has named items. Unlike in Ext, items after a hole or a
   * function become named items, and negative keys are kept. A hole at the end is written as `undefined`, so that the
   * length survives.
   */
  encodeArray(array: readonly unknown[]): string {
    expect(typeof array === "object" && array !== null, "an array", array);
    return this.encodeObject(array);
  }

  /** Returns one named `item` element of an array. Unlike Ext, it escapes the name. */
  encodeEcmaElement(key: string | number, value: unknown): string {
    const writer = new ExtWriter(this.#config);
    return writer.collect(() => writer.writeItem(String(key), value));
  }

  /**
   * Returns an `object` element with the own properties of `object`. A `$flexType` property names its class. Instances
   * of registered classes and objects from `typed()` also keep their class.
   * Unlike Ext, it escapes names and the class name, and leaves out functions and inherited keys.
   */
  encodeGenericObject(object: object): string {
    expect(typeof object === "object" && object !== null, "an object", object);
    return this.encodeObject(object);
  }

  /** Returns a `bytearray` element for bytes, or for an array of integers from 0 to 255. Any other item is an error. */
  encodeByteArray(bytes: ByteSource | readonly number[]): string {
    if (!Array.isArray(bytes)) {
      expect(bytesIn(bytes) !== undefined, "bytes", bytes);
      return this.encodeObject(bytesIn(bytes));
    }
    for (const byte of bytes) expect(typeof byte === "number" && byte === (byte & 0xff), "a byte from 0 to 255", byte);
    return this.encodeObject(Uint8Array.from(bytes));
  }

  /**
   * Returns an `xml` element for anything that {@link XmlEncoder.convertXmlToString} accepts. The XML is wrapped in
   * CDATA, or escaped if CDATA would change it.
   */
  encodeXml(xml: object | string): string {
    return this.encodeObject(new Xml(this.convertXmlToString(xml)));
  }

  /**
   * Returns the element for the type of `item`. Unlike Ext, it writes a `Uint8Array` as a `bytearray`, a `Map` as a
   * `dictionary`, a boxed value as its primitive, and a function as `undefined`. It throws for a cycle or a BigInt.
   */
  encodeObject(item: unknown): string {
    const writer = new ExtWriter(this.#config);
    return writer.collect(() => writer.write(item));
  }

  /**
   * Returns a whole AMFX document that contains `message`. The message can be an object with Ext's `encodeMessage()`, a
   * Flex message from `@amfkit/amf`, or a plain object with the fields of a RemotingMessage.
   */
  encodeAmfxRemotingPacket(message: object): string {
    expect(typeof message === "object" && message !== null, "a message", message);
    return `${ROOT_TAG}<body>${this.#encodeMessage(message)}</body></amfx>`;
  }

  /** Appends {@link XmlEncoder.encodeNull}. */
  writeNull(): void {
    this.write(this.encodeNull());
  }

  /** Appends {@link XmlEncoder.encodeUndefined}. */
  writeUndefined(): void {
    this.write(this.encodeUndefined());
  }

  /** Appends {@link XmlEncoder.encodeBoolean}. */
  writeBoolean(value: unknown): void {
    this.write(this.encodeBoolean(value));
  }

  /** Appends {@link XmlEncoder.encodeString}. */
  writeString(text: string): void {
    this.write(this.encodeString(text));
  }

  /** Appends {@link XmlEncoder.encodeInt}. */
  writeInt(value: number): void {
    this.write(this.encodeInt(value));
  }

  /** Appends {@link XmlEncoder.encodeDouble}. */
  writeDouble(value: number): void {
    this.write(this.encodeDouble(value));
  }

  /** Appends {@link XmlEncoder.encodeNumber}. */
  writeNumber(value: number): void {
    this.write(this.encodeNumber(value));
  }

  /** Appends {@link XmlEncoder.encodeDate}. */
  writeDate(date: Date): void {
    this.write(this.encodeDate(date));
  }

  /** Appends {@link XmlEncoder.encodeArray}. */
  writeArray(array: readonly unknown[]): void {
    this.write(this.encodeArray(array));
  }

  /** Appends {@link XmlEncoder.encodeGenericObject}. */
  writeGenericObject(object: object): void {
    this.write(this.encodeGenericObject(object));
  }

  /** Appends {@link XmlEncoder.encodeByteArray}. */
  writeByteArray(bytes: ByteSource | readonly number[]): void {
    this.write(this.encodeByteArray(bytes));
  }

  /** Appends {@link XmlEncoder.encodeXml}. */
  writeXml(xml: object | string): void {
    this.write(this.encodeXml(xml));
  }

  /** Appends {@link XmlEncoder.encodeObject}. */
  writeObject(item: unknown): void {
    this.write(this.encodeObject(item));
  }

  /** Appends {@link XmlEncoder.encodeAmfxRemotingPacket}. */
  writeAmfxRemotingPacket(message: object): void {
    this.write(this.encodeAmfxRemotingPacket(message));
  }

  #encodeMessage(message: object): string {
    if ("encodeMessage" in message && typeof message.encodeMessage === "function") return message.encodeMessage();
    if ("$flexType" in message || classNameOf(message, this.#config)) return this.encodeObject(message);
    return this.encodeObject({
      $flexType: "flex.messaging.messages.RemotingMessage",
      body: [],
      clientId: null,
      destination: "",
      headers: {},
      messageId: flexUid(undefined),
      operation: "",
      source: null,
      timestamp: 0,
      timeToLive: 0,
      ...message,
    });
  }
}

function expect(holds: boolean, expected: string, value: unknown): void {
  if (holds) return;
  const found = typeof value === "number" || value === null ? String(value) : typeof value;
  throw new AmfxError("UNSUPPORTED_VALUE", `Expected ${expected}, but got ${found}`);
}
