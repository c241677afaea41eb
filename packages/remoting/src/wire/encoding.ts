// Packets to HTTP bodies and back, in each of the three encodings.
import {
  type Amf0References,
  AmfError,
  type ClassRegistry,
  classNameOf,
  encodePacket,
  type Packet,
  type WriteOptions,
} from "@amfkit/amf";
import { type PacketLayout, readPacket } from "@amfkit/amf/codec";
import { decodeAmfx, encodeAmfxBytes } from "@amfkit/amfx";
import type { Bytes } from "./body.ts";
import { MESSAGE_PACKAGE } from "./messages.ts";

/** How packets are written: binary AMF in a version 0 or a version 3 packet, or XML. */
export type Encoding = "amf0" | "amf3" | "amfx";

/** The options that client and gateway pass on to the codecs. */
export interface CodecOptions {
  /** The classes to read and write, in place of those given to `registerClassAlias`. */
  registry?: ClassRegistry;
  /** How deep values may nest. Default 1,000. */
  maxDepth?: number;
  /**
   * Called for each bigint, and each object that is neither plain nor an array, in arguments, results and published
   * messages. Returns the value to write in its place. Default: none.
   */
  replacer?: WriteOptions["replacer"];
}

/** What the codecs of all three encodings take. */
export type WireOptions = CodecOptions & {
  maxObjects?: number;
  maxMemoryBytes?: number;
  amf0References?: Amf0References;
  maxOutputBytes?: number;
  references?: boolean;
  switchAll?: boolean;
  amf0Collections?: boolean;
  collectionsAsObjects?: boolean;
  surrogatePairs?: boolean;
  amf0Copies?: boolean;
  arrayCollections?: boolean;
  onWarning?: (warning: { code: string; message: string }) => void;
};

/** Wraps the replacer so that it skips Flex's messages. One that converts every instance would destroy the envelope. */
export function sparingMessages({ replacer }: CodecOptions): CodecOptions["replacer"] {
  return replacer && ((value) => (classNameOf(value)?.startsWith(MESSAGE_PACKAGE) ? value : replacer(value)));
}

/** The Content-Type for an encoding. BlazeDS answers HTTP 500 to any other spelling, even with an added charset. */
export function contentTypeOf(encoding: Encoding): string {
  return encoding === "amfx" ? "application/xml" : "application/x-amf";
}

/**
 * Detects the encoding from the bytes, since Content-Type is unreliable. A binary packet starts with a small 16-bit
 * version.
 */
export function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] !== 0 || bytes[1] > 3) return "amfx";
  return bytes[1] === 3 ? "amf3" : "amf0";
}

/** False for a body that is plainly something else, such as an error page. */
export function startsAsPacket(bytes: Uint8Array): boolean {
  if (encodingOf(bytes) !== "amfx") return bytes.length > 1;
  return /^\s*(<\?xml[^>]*>\s*)?<(\w+:)?amfx\b/.test(new TextDecoder().decode(bytes.subarray(0, 256)));
}

/** `layout` is filled only for a binary packet. */
export function decodeBody(bytes: Uint8Array, options: WireOptions, layout?: PacketLayout): Packet {
  return encodingOf(bytes) === "amfx" ? decodeXml(bytes, options) : readPacket(bytes, options, layout);
}

/**
 * Counts the XML text against `maxMemoryBytes`. One non-ASCII character can make the whole string take two bytes for
 * each character.
 */
function decodeXml(bytes: Uint8Array, options: WireOptions): Packet {
  const { maxMemoryBytes: limit = Infinity } = options;
  const textBytes = isAscii(bytes) ? bytes.length : bytes.length * 2;
  if (textBytes < limit) return decodeAmfx(bytes, { ...options, maxMemoryBytes: limit - textBytes });
  const advice = "Raise maxMemoryBytes if the data is trusted.";
  throw new AmfError("LIMIT_EXCEEDED", `The XML text would take more than ${limit} bytes of memory`, {
    advice,
    option: "maxMemoryBytes",
  });
}

function isAscii(bytes: Uint8Array): boolean {
  let bits = 0;
  for (let at = 0; at < bytes.length; at++) bits |= bytes[at];
  return bits < 0x80;
}

export function encodeBody(content: Omit<Packet, "version">, encoding: Encoding, options: WireOptions): Bytes {
  const packet = { version: encoding === "amf0" ? 0 : 3, headers: content.headers, messages: content.messages };
  return encoding === "amfx" ? encodeAmfxBytes(packet, options) : encodePacket(packet, options);
}
