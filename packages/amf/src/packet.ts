import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { Amf0Decoder } from "./amf0/decoder.ts";
import { Amf0Encoder } from "./amf0/encoder.ts";
import { PeerEncoder } from "./amf0/peer-encoder.ts";
import { AlwaysSwitchingEncoder, SwitchingEncoder } from "./amf0/switching-encoder.ts";
import { AmfError, atEdge, within } from "./errors.ts";
import { type PacketWriteOptions, type ReadOptions, versionOfContainer } from "./options.ts";
import { type Amf0Scope, scopeOfMessage, VALUE_SCOPE } from "./wire/amf0-numbering.ts";
import { checkPacketVersion, readList, writeList, writeSized } from "./wire/packet-frame.ts";
import { WireReader } from "./wire/reader.ts";
import { writeWith } from "./wire/writer.ts";

/** Context for all messages of a packet, such as `Credentials`. */
export interface PacketHeader {
  name: string;
  mustUnderstand: boolean;
  value: unknown;
}

/** One call or reply. */
export interface PacketMessage<Value = unknown> {
  /** `service.method` in a call; `/1/onResult` or `/1/onStatus` in a reply. */
  target: string;
  /** `/1`, `/2`, ... in a call; empty in a reply. */
  response: string;
  /** In a call, the array of arguments. */
  value: Value;
}

/** The body of a remoting request or response (`application/x-amf`). */
export interface Packet<Value = unknown> {
  /** 0 or 3. Flash Media Server sends 1, which means AMF0. */
  version: number;
  headers: PacketHeader[];
  messages: PacketMessage<Value>[];
}

/**
 * Decodes a remoting packet. Its length fields are ignored, because servers fill them with 1 or -1. Bytes after the
 * last message, such as a PHP script's final newline, are ignored with a warning.
 * `Value` is the type of each message's value, and is not checked.
 * @throws AmfError if the packet is damaged or exceeds a limit.
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { decodePacket } from "@amfkit/amf";
 *
 * const { messages } = decodePacket(readFileSync("request.amf"));
 * for (const { target, value } of messages) console.log(target, value);
 * ```
 */
export function decodePacket<Value = unknown>(bytes: ByteSource, options?: ReadOptions): Packet<NoInfer<Value>>;
/** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
export function decodePacket(bytes: ByteSource, options?: ReadOptions): Packet;
export function decodePacket(bytes: ByteSource, options: ReadOptions = {}): Packet {
  return readPacket(bytes, options);
}

/** The offsets of a packet's messages, so that a relay can forward some of them as raw bytes. */
export interface PacketLayout {
  headers: PacketHeader[];
  /** `start` is the offset of the message's target. */
  messages: { target: string; response: string; start: number }[];
  /** The offset after the last message, once that has been read. */
  end?: number;
}

/**
 * Like `decodePacket`, but fills in `layout` while reading. If a value cannot be decoded, `layout` still describes
 * everything before the error.
 */
export function readPacket(bytes: ByteSource, options: ReadOptions, layout?: PacketLayout): Packet {
  const reader = new WireReader(asBytes(bytes), options);
  const readName = (): string => reader.text(reader.u16());
  const readBody = (scope: Amf0Scope, list: string, index: number): unknown => {
    reader.skip(4);
    try {
      // Every value starts in AMF0, with fresh tables.
      return new Amf0Decoder(reader, options, scope, [list, index, "value"]).readOutermost();
    } catch (error) {
      throw within(atEdge(error), "value");
    }
  };

  const version = checkPacketVersion(reader.u16(), 0);
  const headers = readList(reader, "headers", (index) => ({
    name: readName(),
    mustUnderstand: reader.u8() !== 0,
    value: readBody(VALUE_SCOPE, "headers", index),
  }));
  if (layout) layout.headers = headers;
  const messages = readList(reader, "messages", (index) => {
    const start = reader.position;
    const target = readName();
    const response = readName();
    layout?.messages.push({ target, response, start });
    return { target, response, value: readBody(scopeOfMessage(target), "messages", index) };
  });
  if (layout) layout.end = reader.position;
  if (reader.remaining > 0) {
    options.onWarning?.({ code: "TRAILING_BYTES", message: `${reader.remaining} bytes follow the last message.` });
  }
  return { version, headers, messages };
}

/**
 * Encodes a remoting packet as Flash does, with correct length fields. In version 3, primitives and a call's argument
 * array stay AMF0, and each object switches to AMF3.
 * The packet's own `version` is used. A different version in the options causes an `IGNORED_OPTION` warning.
 * @throws AmfError, with the path, for a value that AMF cannot carry or that exceeds a limit.
 * @example
 * ```ts
 * import { decodePacket, encodePacket } from "@amfkit/amf";
 *
 * const call = { target: "shop.find", response: "/1", value: ["rope"] };
 * const body = encodePacket({ version: 3, headers: [], messages: [call] });
 * console.log(decodePacket(body).messages[0].value); // => [ 'rope' ]
 * ```
 */
export function encodePacket(packet: Packet, options: PacketWriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { headers = [], messages = [] } = packet;
  const version = checkPacketVersion(versionOfContainer(packet.version ?? undefined, options));
  if (!Array.isArray(headers) || !Array.isArray(messages)) {
    throw new AmfError("UNSUPPORTED_VALUE", "A packet's headers and messages must be arrays");
  }
  const Encoder = encoderFor(version, options);
  return writeWith(options, (writer) => {
    const writeName = (name: unknown, path: string): void => {
      if (typeof name !== "string") throw new AmfError("UNSUPPORTED_VALUE", "A string is missing", { path });
      writer.text16(name);
    };
    const writeBody = (value: unknown, scope: Amf0Scope): void => {
      writeSized(writer, () => new Encoder(writer, options, scope).write(value));
    };

    writer.u16(version);
    writeList(writer, "headers", headers, (header) => {
      writeName(header?.name, "name");
      writer.u8(header.mustUnderstand ? 1 : 0);
      writeBody(header.value, VALUE_SCOPE);
    });
    writeList(writer, "messages", messages, (message) => {
      writeName(message?.target, "target");
      writeName(message.response ?? "", "response");
      writeBody(message.value, scopeOfMessage(message.target));
    });
  });
}

function encoderFor(version: number, options: PacketWriteOptions): typeof Amf0Encoder {
  if (version === 3) return options.switchAll ? AlwaysSwitchingEncoder : SwitchingEncoder;
  return options.amf0Collections || options.surrogatePairs || options.amf0Copies ? PeerEncoder : Amf0Encoder;
}
