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

/** The configuration of an {@link XmlEncoder}. The limits hold for each call. */
export interface XmlEncoderConfig extends AmfxOptions, Pick<AmfxEncodeOptions, "replacer"> {
  /** The text to start with. Default empty. */
  body?: string;
}

/**
 * Ext JS's `Ext.data.amf.XmlEncoder`. Each `encodeX` returns AMFX text without references, and each `writeX` appends
 * that text to {@link XmlEncoder.body}. A call that cannot write its value throws an AmfxError and appends nothing.
 */
export class XmlEncoder {
  /** What has been written. */
  body: string;
  readonly #config: XmlEncoderConfig;

  constructor(config: XmlEncoderConfig = {}) {
    checkLimits(config);
    this.body = config.body ?? "";
    this.#config = config;
  }

  /** An id in Flex's form. Its first 8 digits are `id`, by which Ext matches a reply to its call, or else random. */
  static generateFlexUID(id?: number): string {
    return flexUid(id);
  }

  /** A random integer from `from` to `to`, both included. */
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

  /** Whether `item` is an `Xml`, an `XmlDocument`, or a DOM document or element. */
  isXmlDocument(item: unknown): boolean {
    return isDomNode(item) || (item instanceof Object && "text" in item && kindOf(item).startsWith("xml"));
  }

  /** The source of XML that is given as text or as anything that {@link XmlEncoder.isXmlDocument} accepts. */
  convertXmlToString(xml: object | string): string {
    expect(typeof xml === "string" || this.isXmlDocument(xml), "XML", xml);
    try {
      return isDomNode(xml) ? serializeNode(xml) : String(xml);
    } catch (error) {
      throw asAmfxError(error);
    }
  }

  /** `<null />`. */
  encodeNull(): string {
    return this.encodeObject(null);
  }

  /** `<null />`, as Ext documents it. {@link XmlEncoder.encodeObject} keeps `undefined`. */
  encodeUndefined(): string {
    return this.encodeNull();
  }

  /** `<true />` or `<false />`, by truthiness. */
  encodeBoolean(value: unknown): string {
    return this.encodeObject(Boolean(value));
  }

  /** A `string`, escaped. */
  encodeString(text: string): string {
    return this.encodeObject(String(text));
  }

  /** An `int`, which must be an integer of 32 bits. */
  encodeInt(value: number): string {
    expect(fitsInt(value), "a 32-bit integer", value);
    return intElement(value);
  }

  /** A `double`. */
  encodeDouble(value: number): string {
    expect(typeof value === "number", "a number", value);
    return doubleElement(value);
  }

  /** An `int` for a whole number of 29 bits, and otherwise a `double`. */
  encodeNumber(value: number): string {
    expect(typeof value === "number", "a number", value);
    return numberElement(value);
  }

  /** A `date`. */
  encodeDate(date: Date): string {
    expect(typeof date?.getTime === "function", "a Date", date);
    return this.encodeObject(date);
  }

  /** An `array`. It is marked `ecma` if it has named properties or holes. */
  encodeArray(array: readonly unknown[]): string {
    expect(typeof array === "object" && array !== null, "an array", array);
    return this.encodeObject(array);
  }

  /** One named `item` of an array. */
  encodeEcmaElement(key: string | number, value: unknown): string {
    const writer = new ExtWriter(this.#config);
    return writer.collect(() => writer.writeItem(String(key), value));
  }

  /** An `object` with the own properties of `object`. A `$flexType` property names its class. */
  encodeGenericObject(object: object): string {
    expect(typeof object === "object" && object !== null, "an object", object);
    return this.encodeObject(object);
  }

  /** A `bytearray`, from bytes or from an array of integers from 0 to 255. */
  encodeByteArray(bytes: ByteSource | readonly number[]): string {
    if (!Array.isArray(bytes)) {
      expect(bytesIn(bytes) !== undefined, "bytes", bytes);
      return this.encodeObject(bytesIn(bytes));
    }
    for (const byte of bytes) expect(typeof byte === "number" && byte === (byte & 0xff), "a byte from 0 to 255", byte);
    return this.encodeObject(Uint8Array.from(bytes));
  }

  /** An `xml` element, from anything that {@link XmlEncoder.convertXmlToString} accepts. */
  encodeXml(xml: object | string): string {
    return this.encodeObject(new Xml(this.convertXmlToString(xml)));
  }

  /** The element that suits the type of `item`. */
  encodeObject(item: unknown): string {
    const writer = new ExtWriter(this.#config);
    return writer.collect(() => writer.write(item));
  }

  /**
   * A whole document around `message`: an object with Ext's `encodeMessage()`, a Flex message of `@amfkit/amf`,
   * or just the fields of a RemotingMessage.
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
