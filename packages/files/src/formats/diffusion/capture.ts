// A first pass over a capture, which finds its frames, their topics and any fault. It keeps only their places, and
// each frame is decoded again when it is printed, so that a long capture need not fit in memory as objects.
import { AmfError } from "@amfkit/amf";
import { AMF3_DICTIONARY } from "@amfkit/amf/codec";
import { detectFormat } from "@amfkit/amf/document";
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
import { MemoryCount } from "../../core/memory.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import type { Range } from "../../core/outline.ts";
import { isUtf8 } from "../../text/utf8.ts";
import { startsLikeFrame } from "./detector.ts";

export interface CapturedHandshake extends Range {
  handshake: Handshake;
}

export interface CapturedFrame extends Range {
  /** What the frame's alias stood for at that point. */
  topic: string | undefined;
}

export interface Capture {
  bytes: Uint8Array;
  options: FileOptions;
  handshakes: CapturedHandshake[];
  frames: CapturedFrame[];
  /** What stopped the reading, and where the unread bytes start. */
  fault?: { error: DiffusionError; start: number };
}

/** A frame's message, with its body in whichever form can be shown. */
export interface OpenedFrame {
  message: DataMessage;
  /** The body, if it is text. */
  records?: string[][];
  /** The decoded body, if it is not text. */
  binary?: Uint8Array;
  /** Why the body cannot be decoded. */
  unreadable?: string;
}

/** Estimated memory for one frame: its range, its outline node and possibly a topic alias. */
const FRAME_COST = 256;
/** Estimated memory for one record or field of the frame being shown: its text and its node. */
const FIELD_COST = 400;

export function readCapture(bytes: Uint8Array, options: FileOptions): Capture {
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES, onWarning } = options;
  const capture: Capture = { bytes, options: quietly(options), handshakes: [], frames: [] };
  const memory = new MemoryCount("Listing its frames", options);
  let start = 0;
  let decodedBytes = 0;
  const onHandshake = (handshake: Handshake, length: number): void => {
    memory.spend(FRAME_COST);
    capture.handshakes.push({ handshake, start, end: start + length });
    start += length;
  };
  // The file is in memory already, so only its own length bounds a frame.
  const limits = { maxOutputBytes, maxFrameBytes: Math.max(bytes.length, DEFAULT_MAX_OUTPUT_BYTES) };
  try {
    for (const message of decodeFrames(bytes, { ...limits, aliases: new TopicAliasTable(), onHandshake, onWarning })) {
      memory.spend(FRAME_COST);
      const { unreadable } = open(message, capture.options);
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

export function openFrame({ bytes, options }: Capture, { start, end }: Range): OpenedFrame {
  const limits = { maxOutputBytes: options.maxOutputBytes, maxFrameBytes: Infinity };
  return open(decodeFrame(bytes.subarray(start, end), limits), options);
}

function open(message: DataMessage, options: FileOptions): OpenedFrame {
  try {
    const body = message.asBytes();
    if (body.length === 0 && !message.isDataMessage) return { message };
    if (!message.isDataMessage || !isUtf8(body) || isAmf(body, options)) return { message, binary: body };
    const delimiters = body.reduce((count, byte) => count + Number(byte === 1 || byte === 2), 0);
    new MemoryCount("Splitting a frame into records", options).spend(delimiters * FIELD_COST);
    return { message, records: message.asRecords() };
  } catch (error) {
    if (!(error instanceof DiffusionError) || error.code === "LIMIT_EXCEEDED") throw error;
    // The library's message recommends an option that the command and the inspector do not have.
    const isEncrypted = error.code === "CIPHER_REQUIRED";
    return { message, unreadable: isEncrypted ? "The body is encrypted with an unpublished cipher." : error.message };
  }
}

/** Applications also send AMF as a body. It is often valid UTF-8, and its markers would be taken for delimiters. */
function isAmf(body: Uint8Array, options: FileOptions): boolean {
  if (body[0] > AMF3_DICTIONARY || !body.some(isUnusualInText)) return false;
  try {
    detectFormat(body, options);
    return true;
  } catch (error) {
    if (error instanceof AmfError) return error.code === "AMBIGUOUS_FORMAT";
    throw error;
  }
}

/** Any control code but the delimiters and markers, from 1 to 5, and line breaks. */
function isUnusualInText(byte: number): boolean {
  return byte === 0 || (byte > 5 && byte < 0x20 && byte !== 0x0a && byte !== 0x0d);
}

/** `COMPRESSED`, or the byte in hex if it is unknown. */
export function encodingName(encoding: number): string {
  const [name] = Object.entries(Encoding).find(([, value]) => value === encoding) ?? [];
  return name ?? `0x${encoding.toString(16).padStart(2, "0")}`;
}

/**
 * Whether `bytes` start with a frame that has a legible header, or with handshakes and any frame of a known type. Other
 * frames count only if they fill the file, since an MPEG video starts with one.
 */
export function looksLikeCapture(bytes: Uint8Array): boolean {
  if (startsLikeFrame(bytes)) return true;
  let hasHandshake = false;
  const onHandshake = (): void => {
    hasHandshake = true;
  };
  try {
    for (const { isDataMessage, isControlMessage } of decodeFrames(bytes, { onHandshake })) {
      if (!isDataMessage && !isControlMessage) return false;
      if (hasHandshake) return true;
    }
    return bytes.length > 0;
  } catch {
    return false;
  }
}
