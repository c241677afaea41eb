// Reads one direction of an RTMP connection into messages, with the positions of their chunks.

import { AmfError } from "@amfkit/amf";
import { decodeScriptTag } from "@amfkit/flv";
import { ChunkDecoder, ChunkError, decodeMessage, type Message, type MessageBody, MessageType } from "@amfkit/rtmp";
import { MemoryCount, shareOut } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";
import { noticeOf } from "../../text/notice.ts";
import { isDamage } from "../amf/embedded-values.ts";
import type { Chunk } from "./chunk-layout.ts";
import { HANDSHAKE_BYTES, opensConversation, VERSION } from "./detector.ts";

const FIRST_BLOCK_END = 1537;
const KNOWN_TYPES: number[] = Object.values(MessageType);
/** How much of a file is tried, to tell whether it is chunks at all. */
const TRIAL_BYTES = 1 << 20;
/** One byte can be a message, so the trial reads this much at a time and keeps nothing. */
const TRIAL_PIECE_BYTES = 1 << 14;
/** Estimated memory for a chunk's position, and for a message with its body view, decoded content and JSON row. */
const [CHUNK_COST, MESSAGE_COST] = [160, 768];
/** Message types whose bodies are not decoded. */
const MEDIA_TYPES: number[] = [MessageType.AUDIO, MessageType.VIDEO];

/** A message with its decoded body, or with the error from decoding it. */
export interface Said {
  message: Message;
  body?: MessageBody;
  error?: string;
  /** The messages inside an aggregate message. */
  parts?: Said[];
}

export interface Conversation {
  /** 0 if there is no handshake. */
  handshakeEnd: number;
  messages: (Said & { chunks: Chunk[] })[];
  /** The chunks of messages that were aborted, or never ended. */
  abandoned: Chunk[];
  fault?: AmfError;
}

/** Recognises a capture that the detector misses, such as one that starts with audio or is only a handshake. */
export function looksLikeConversation(bytes: Uint8Array): boolean {
  if (bytes[0] !== VERSION) return readsAsChunks(bytes);
  const isHandshakeAlone = bytes.length === HANDSHAKE_BYTES || bytes.length === FIRST_BLOCK_END;
  return isHandshakeAlone || readsAsChunks(bytes) || readsAsChunks(bytes.subarray(HANDSHAKE_BYTES));
}

function readsAsChunks(bytes: Uint8Array): boolean {
  try {
    const decoder = new ChunkDecoder();
    let count = 0;
    for (let at = 0; at < Math.min(bytes.length, TRIAL_BYTES); at += TRIAL_PIECE_BYTES) {
      const messages = decoder.push(bytes.subarray(at, at + TRIAL_PIECE_BYTES));
      if (!messages.every(({ type, stream }) => KNOWN_TYPES.includes(type) && stream < 0x10000)) return false;
      count += messages.length;
    }
    return count > 1;
  } catch (error) {
    if (error instanceof ChunkError) return false;
    throw error;
  }
}

function handshakeEndIn(bytes: Uint8Array): number {
  const hasOne = bytes[0] === VERSION && bytes.length >= FIRST_BLOCK_END && !opensConversation(bytes);
  if (!hasOne || (!opensConversation(bytes.subarray(HANDSHAKE_BYTES)) && readsAsChunks(bytes))) return 0;
  return Math.min(bytes.length, HANDSHAKE_BYTES);
}

export function readConversation(bytes: Uint8Array, options: FileOptions): Conversation {
  const handshakeEnd = handshakeEndIn(bytes);
  const memory = new MemoryCount("Listing its messages", options);
  const { chunks, messages, fault } = split(bytes, handshakeEnd, memory);
  const optionsFor = memoryShares(messages, memory, options);
  const conversation: Conversation = { handshakeEnd, messages: [], abandoned: [], fault };
  const open = new Map<number, Chunk[]>();
  for (const chunk of chunks) {
    const earlier = open.get(chunk.chunkStream) ?? [];
    if (chunk.isFirst) for (const each of earlier.splice(0)) conversation.abandoned.push(each);
    open.set(chunk.chunkStream, earlier);
    earlier.push(chunk);
    // Messages come in the order of their last chunks.
    const message = chunk.isLast ? messages[conversation.messages.length] : undefined;
    if (!message) continue;
    try {
      conversation.messages.push({
        ...saidBy(message, earlier[0].start, optionsFor(message)),
        chunks: earlier.splice(0),
      });
    } catch (error) {
      if (!(error instanceof AmfError)) throw error;
      error.locate(earlier[0].start, undefined);
      conversation.fault = error;
      break;
    }
  }
  conversation.abandoned = [conversation.abandoned, ...open.values()].flat().sort((a, b) => a.start - b.start);
  return conversation;
}

/** Divides the remaining memory limit among the messages, because all their values are held at once. */
function memoryShares(
  messages: Message[],
  memory: MemoryCount,
  options: FileOptions,
): (message: Message) => FileOptions {
  if (options.maxMemoryBytes === undefined) return () => options;
  const sizes = messages.flatMap(({ type, data }) => (MEDIA_TYPES.includes(type) ? [] : data.length));
  const shareFor = shareOut(memory.left, sizes);
  return ({ type, data }) =>
    MEDIA_TYPES.includes(type) ? options : { ...options, maxMemoryBytes: shareFor(data.length) };
}

type Placed = Chunk & { chunkStream: number; isFirst: boolean; isLast: boolean };

function split(
  bytes: Uint8Array,
  start: number,
  memory: MemoryCount,
): { chunks: Placed[]; messages: Message[]; fault?: AmfError } {
  const chunks: Placed[] = [];
  const decoder = new ChunkDecoder({
    // No limits are needed. The file is already in memory, and the decoder cannot buffer more than its size.
    maxChunkStreams: Number.POSITIVE_INFINITY,
    maxBufferedBytes: Number.POSITIVE_INFINITY,
    onChunk(chunk) {
      memory.spend(CHUNK_COST + (chunk.isFirst ? MESSAGE_COST : 0));
      const end = Math.min(start + chunk.end, bytes.length);
      chunks.push({ ...chunk, start: start + chunk.start, bodyStart: start + chunk.bodyStart, end });
    },
  });
  let messages: Message[] = [];
  try {
    messages = decoder.push(bytes.subarray(start));
    return { chunks, messages: messages.concat(decoder.end()) };
  } catch (fault) {
    if (!(fault instanceof AmfError)) throw fault;
    // The memory limit was exceeded, which leaves no room to decode any message.
    if (!(fault instanceof ChunkError)) return { chunks: [], messages: [], fault };
    fault.locate(start + (fault.offset ?? 0), undefined);
    return { chunks, messages: messages.concat(fault.messages), fault };
  }
}

function saidBy(message: Message, offset: number, options: FileOptions, isPart = false): Said {
  const { type } = message;
  try {
    // Data messages are often relayed from FLVs, so use the FLV decoder, which tolerates their writers' mistakes.
    if (type === MessageType.DATA || type === MessageType.DATA_AMF3) {
      const values = decodeScriptTag(message, options);
      return { message, body: { kind: "data", amf3: type === MessageType.DATA_AMF3, values } };
    }
    const body = decodeMessage(message, options);
    if (body.kind !== "aggregate" || isPart) return { message, body };
    const memory = new MemoryCount("Listing the parts of an aggregate", options);
    memory.spend(body.messages.length * MESSAGE_COST);
    const optionsFor = memoryShares(body.messages, memory, options);
    return { message, body, parts: body.messages.map((part) => saidBy(part, offset, optionsFor(part), true)) };
  } catch (error) {
    if (!isDamage(error)) throw error;
    const warning = `The body of the message at byte ${offset} cannot be read. Counting from its start: ${error.message}`;
    options.onWarning?.({ ...noticeOf(error), code: error.code, message: warning });
    return { message, error: error.message };
  }
}
