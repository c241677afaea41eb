import type { ByteSource } from "@amfkit/bytes/core";
import { checkBytes } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import type { DataMessage } from "../message/data-message.ts";
import { readHead } from "../message/head.ts";
import { RECORD_BYTE } from "../wire/delimiters.ts";
import {
  ENCODING_OFFSET,
  LENGTH_BYTES,
  PREFIX_BYTES,
  readFrameLength,
  TYPE_OFFSET,
  truncatedFrame,
} from "../wire/frame.ts";
import { startsHandshake, unexpectedHandshake } from "../wire/handshake.ts";
import { layoutOf } from "../wire/message-types.ts";
import { type DecodeOptions, type ReceiveSettings, receive, receiveSettingsOf } from "./receive.ts";

/**
 * Decodes the binary frame at the start of `bytes` into a locked message, which has its own copy of the data. The
 * message's `messageLength` is the number of bytes used. Any further bytes give the warning `TRAILING_BYTES`.
 * @throws DiffusionError if the length is invalid or too large, the frame is cut short, or its headers are incomplete.
 *
 * @example
 * ```ts
 * import { DataMessage, decodeFrame, MessageType } from "@amfkit/diffusion";
 *
 * const frame = new DataMessage(MessageType.DELTA, ["prices/fx"]).putRecord("EUR/USD", "1.0841").toBytes();
 * const message = decodeFrame(frame);
 * console.log(message.topic, message.nextField()); // => prices/fx EUR/USD
 * ```
 */
export function decodeFrame(bytes: ByteSource, options: DecodeOptions = {}): DataMessage {
  const input = checkBytes("A frame", bytes);
  const settings = receiveSettingsOf(options);
  if (input.length < LENGTH_BYTES) throw truncatedFrame(0, input.length);
  const length = frameLengthAt(input, 0, 0, settings);
  if (input.length < length) throw truncatedFrame(0, input.length, length);
  const message = readFrame(input.slice(0, length), 0, settings);
  if (input.length > length) {
    const text = `${input.length - length} bytes follow the frame. Read a run of frames with decodeFrames().`;
    settings.onWarning?.({ code: "TRAILING_BYTES", message: text });
  }
  return message;
}

/** The checked length of the frame at `at`, where four bytes are present. */
export function frameLengthAt(bytes: Uint8Array, at: number, offset: number, settings: ReceiveSettings): number {
  try {
    return readFrameLength(bytes, at, offset, settings.maxFrameBytes);
  } catch (error) {
    throw startsHandshake(bytes, at) ? unexpectedHandshake(offset) : error;
  }
}

/** Takes ownership of `frame`, which is whole. `offset` is its place in the input. */
export function readFrame(frame: Uint8Array, offset: number, settings: ReceiveSettings): DataMessage {
  const type = frame[TYPE_OFFSET];
  const { name, headers } = layoutOf(type);
  const bodyStart = headers.length === 0 ? PREFIX_BYTES : frame.indexOf(RECORD_BYTE, PREFIX_BYTES) + 1;
  if (bodyStart === 0) {
    const message = `The ${name} frame at byte ${offset} has no record delimiter to close its headers.`;
    throw new DiffusionError("INVALID_HEADERS", message, { offset });
  }
  const head = readHead(type, frame.subarray(PREFIX_BYTES, bodyStart), offset);
  return receive(head, frame[ENCODING_OFFSET], frame.subarray(bodyStart), offset, settings);
}
