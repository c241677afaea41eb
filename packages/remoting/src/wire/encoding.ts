// Packets to HTTP bodies and back, in each of the three encodings.
import { type ClassRegistry, decodePacket, encodePacket, type Packet } from "@amfkit/amf";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { encodeUtf8 } from "@amfkit/bytes/core";
import type { Bytes } from "./body.ts";

/** How packets are written: binary AMF in a version 0 or a version 3 packet, or XML. */
export type Encoding = "amf0" | "amf3" | "amfx";

/** The options that client and gateway pass on to the codecs. */
export interface CodecOptions {
  /** The classes to read and write, in place of those given to `registerClassAlias`. */
  registry?: ClassRegistry;
  /** How deep values may nest. Default 1,000. */
  maxDepth?: number;
}

/** What the codecs of all three encodings take. */
export type WireOptions = CodecOptions & {
  maxObjects?: number;
  maxOutputBytes?: number;
  references?: boolean;
  switchAll?: boolean;
  amf0Collections?: boolean;
  surrogatePairs?: boolean;
  arrayCollections?: boolean;
  onWarning?: (warning: { code: string; message: string }) => void;
};

/** BlazeDS answers HTTP 500 to any other spelling, even an added charset. */
export function contentTypeOf(encoding: Encoding): string {
  return encoding === "amfx" ? "application/xml" : "application/x-amf";
}

/** By content, since servers and clients label bodies freely. A binary packet starts with a small 16-bit version. */
export function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] !== 0 || bytes[1] > 3) return "amfx";
  return bytes[1] === 3 ? "amf3" : "amf0";
}

export function decodeBody(bytes: Uint8Array, options: WireOptions): Packet {
  return encodingOf(bytes) === "amfx" ? decodeAmfx(bytes, options) : decodePacket(bytes, options);
}

export function encodeBody(content: Omit<Packet, "version">, encoding: Encoding, options: WireOptions): Bytes {
  const packet = { version: encoding === "amf0" ? 0 : 3, headers: content.headers, messages: content.messages };
  return encoding === "amfx" ? encodeUtf8(encodeAmfx(packet, options)) : encodePacket(packet, options);
}
