// A first pass over a capture, which finds its frames, their topics and any fault. It keeps only their places, and
// each frame is decoded again when it is printed, so that a long capture need not fit in memory as objects.
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import {
  type DataMessage,
  DiffusionError,
  decodeFrame,
  decodeFrames,
  Encoding,
  type Handshake,
  TopicAliasTable,
} from "@amfkit/diffusion";
import type { FileOptions } from "../../core/options.ts";
import type { Range } from "../../core/outline.ts";
import { isUtf8 } from "../../text/utf8.ts";

export interface CapturedHandshake extends Range {
  handshake: Handshake;
}

export interface CapturedFrame extends Range {
  /** What the frame's alias stood for at that point. */
  topic: string | undefined;
}

export interface Capture {
  bytes: Uint8Array;
  maxOutputBytes: number;
  handshakes: CapturedHandshake[];
  frames: CapturedFrame[];
  /** What stopped the reading, and where the unread bytes start. */
  fault?: { error: DiffusionError; start: number };
}

/** A frame's message, with the one of its body's forms that can be shown. */
export interface OpenedFrame {
  message: DataMessage;
  /** The body, if it is text. */
  records?: string[][];
  /** The decoded body, if it is not text. */
  binary?: Uint8Array;
  /** Why the body cannot be decoded. */
  unreadable?: string;
}

/** The length, the type and the encoding. */
export const FRAME_PREFIX_BYTES = 6;

export function readCapture(bytes: Uint8Array, options: FileOptions): Capture {
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES, onWarning } = options;
  const capture: Capture = { bytes, maxOutputBytes, handshakes: [], frames: [] };
  let start = 0;
  let decodedBytes = 0;
  const onHandshake = (handshake: Handshake, length: number): void => {
    capture.handshakes.push({ handshake, start, end: start + length });
    start += length;
  };
  // The file is in memory already, so only its own length bounds a frame.
  const limits = { maxOutputBytes, maxFrameBytes: Math.max(bytes.length, DEFAULT_MAX_OUTPUT_BYTES) };
  try {
    for (const message of decodeFrames(bytes, { ...limits, aliases: new TopicAliasTable(), onHandshake, onWarning })) {
      const { unreadable } = open(message);
      if (unreadable) onWarning?.({ code: "UNREADABLE_BODY", message: `The frame at byte ${start}: ${unreadable}` });
      else if (message.encoding >= Encoding.ENCRYPTED) decodedBytes += message.length;
      if (decodedBytes > maxOutputBytes) throw new DiffusionError("LIMIT_EXCEEDED", "");
      capture.frames.push({ start, end: start + message.messageLength, topic: message.topic });
      start += message.messageLength;
    }
  } catch (error) {
    if (!(error instanceof DiffusionError)) throw error;
    capture.fault = { error: error.code === "LIMIT_EXCEEDED" ? tooLarge(start, maxOutputBytes) : error, start };
  }
  return capture;
}

function tooLarge(offset: number, limit: number): DiffusionError {
  const message = `With the frame at byte ${offset}, the capture expands to more than ${limit} bytes. Raise maxOutputBytes.`;
  return new DiffusionError("LIMIT_EXCEEDED", message, { offset });
}

export function openFrame({ bytes, maxOutputBytes }: Capture, { start, end }: Range): OpenedFrame {
  return open(decodeFrame(bytes.subarray(start, end), { maxOutputBytes, maxFrameBytes: Infinity }));
}

function open(message: DataMessage): OpenedFrame {
  try {
    const body = message.asBytes();
    if (body.length === 0 && !message.isDataMessage) return { message };
    return message.isDataMessage && isUtf8(body)
      ? { message, records: message.asRecords() }
      : { message, binary: body };
  } catch (error) {
    if (!(error instanceof DiffusionError) || error.code === "LIMIT_EXCEEDED") throw error;
    // The library advises an option that the apps do not have.
    const isEncrypted = error.code === "CIPHER_REQUIRED";
    return { message, unreadable: isEncrypted ? "The body is encrypted with an unpublished cipher." : error.message };
  }
}

/** `COMPRESSED`, or the byte in hex if it is unknown. */
export function encodingName(encoding: number): string {
  const [name] = Object.entries(Encoding).find(([, value]) => value === encoding) ?? [];
  return name ?? `0x${encoding.toString(16).padStart(2, "0")}`;
}

/** Whether `bytes` start with a whole frame of a known type, after any handshakes, or are only handshakes. */
export function looksLikeCapture(bytes: Uint8Array): boolean {
  try {
    const { done, value } = decodeFrames(bytes, { onHandshake() {} }).next();
    return done ? bytes.length > 0 : value.isDataMessage || value.isControlMessage;
  } catch {
    return false;
  }
}
