// Messages to chunks.
import { asBytes } from "@amfkit/bytes/core";
import {
  checkField,
  MAX_U24,
  MAX_U32,
  type Message,
  MessageType,
  type OutgoingMessage,
  uint32At,
  unwritable,
  usualChunkStream,
} from "../message.ts";
import {
  DEFAULT_CHUNK_SIZE,
  EXTENDED,
  FIRST_ID,
  FIRST_LONG_ID,
  Format,
  ID_IN_ONE_BYTE,
  ID_IN_TWO_BYTES,
  LAST_ID,
  MAX_CHUNK_SIZE,
  StreamState,
} from "./layout.ts";

/** Options of {@link ChunkEncoder}. */
export interface ChunkEncoderOptions {
  /**
   * Whether an extended timestamp is repeated in each chunk of its message. Default true: ffmpeg and librtmp lose their
   * place without it. Some readers that follow the 2009 specification need false.
   */
  repeatExtendedTimestamp?: boolean;
}

class OutgoingStream extends StreamState {
  /** False after a full header. Readers disagree on the delta there, so the next message has to state its delta. */
  hasDelta = false;
  isSending = false;
}

/** The bytes before a message's first chunk, and before each later one. */
interface Headers {
  first: number[];
  later: number[];
}

/**
 * Encodes messages as chunks, for one direction of a connection. Send everything that it returns, in that order.
 *
 * @example
 * ```ts
 * import type { Socket } from "node:net";
 * import { ChunkEncoder, encodeMessage } from "@amfkit/rtmp";
 *
 * declare const socket: Socket;
 * const encoder = new ChunkEncoder();
 * socket.write(encoder.encode(encodeMessage({ kind: "setChunkSize", size: 4096 })));
 * socket.write(encoder.encode(encodeMessage({ kind: "command", values: ["connect", 1, { app: "live" }] })));
 * ```
 */
export class ChunkEncoder {
  readonly #repeats: boolean;
  readonly #streams = new Map<number, OutgoingStream>();
  #chunkSize = DEFAULT_CHUNK_SIZE;

  constructor(options: ChunkEncoderOptions = {}) {
    this.#repeats = options.repeatExtendedTimestamp ?? true;
  }

  /** The most body bytes in a chunk. Encode a Set Chunk Size message to change it. */
  get chunkSize(): number {
    return this.#chunkSize;
  }

  /**
   * Returns all chunks of a message, with the shortest possible header. Only `type` and `data` are required, so an FLV
   * tag can be passed as it is.
   * @throws AmfError `UNSUPPORTED_VALUE` for a field that is out of range. The encoder's state is then unchanged.
   */
  encode(outgoing: OutgoingMessage): Uint8Array<ArrayBuffer> {
    const message = completed(outgoing);
    const { data } = message;
    const { first, later } = this.#start(message);
    const size = this.#chunkSize;
    const laterChunks = Math.max(Math.ceil(data.length / size) - 1, 0);
    const bytes = new Uint8Array(first.length + data.length + laterChunks * later.length);
    for (let chunk = 0, at = 0; chunk <= laterChunks; chunk++) {
      for (const byte of chunk === 0 ? first : later) bytes[at++] = byte;
      bytes.set(data.subarray(chunk * size, (chunk + 1) * size), at);
      at += size;
    }
    this.#obey(message);
    return bytes;
  }

  /**
   * Yields a message's chunks one by one, so that other chunk streams can send between them, such as audio during a
   * large video frame. The message's chunk stream is busy until the last chunk. Encoding an Abort for that chunk stream
   * ends the iteration.
   * @throws AmfError from the first step, as {@link encode} does.
   */
  *chunks(outgoing: OutgoingMessage): Generator<Uint8Array<ArrayBuffer>, void, void> {
    const message = completed(outgoing);
    const { first, later } = this.#start(message);
    const state = this.#streams.get(message.chunkStream) as OutgoingStream;
    for (let sent = 0, header = first; this.#streams.get(message.chunkStream) === state; header = later) {
      const piece = message.data.subarray(sent, sent + this.#chunkSize);
      const bytes = new Uint8Array(header.length + piece.length);
      bytes.set(header);
      bytes.set(piece, header.length);
      sent += piece.length;
      const isLast = sent === message.data.length;
      state.isSending = !isLast;
      if (isLast) this.#obey(message);
      yield bytes;
      if (isLast) return;
    }
  }

  #start(message: Message): Headers {
    const { chunkStream, timestamp, type, stream, data } = message;
    const previous = this.#streams.get(chunkStream);
    if (previous?.isSending) throw unwritable(`Chunk stream ${chunkStream} is in the middle of another message`);
    const format = formatFor(message, previous);
    const state = previous ?? new OutgoingStream();
    this.#streams.set(chunkStream, state);
    const time = format === Format.FULL ? timestamp : timestamp - state.timestamp;
    state.timestamp = timestamp;
    state.delta = time;
    state.hasDelta = format !== Format.FULL;
    state.length = data.length;
    state.type = type;
    state.stream = stream;

    const first = idBytes(format, chunkStream);
    if (format <= Format.SAME_LENGTH) first.push(...bigEndian(Math.min(time, EXTENDED), 3));
    if (format <= Format.SAME_STREAM) first.push(...bigEndian(data.length, 3), type);
    if (format === Format.FULL) first.push(...bigEndian(stream, 4).reverse());
    const later = idBytes(Format.SAME_ALL, chunkStream);
    if (time >= EXTENDED) first.push(...bigEndian(time, 4));
    if (time >= EXTENDED && this.#repeats) later.push(...bigEndian(time, 4));
    return { first, later };
  }

  /** Applies Set Chunk Size and Abort. The peer obeys them as soon as they arrive, so the encoder has to as well. */
  #obey({ type, data }: Message): void {
    if (type === MessageType.SET_CHUNK_SIZE) this.#chunkSize = uint32At(data, 0);
    else if (type === MessageType.ABORT) this.#streams.delete(uint32At(data, 0));
  }
}

function completed(message: OutgoingMessage): Message {
  const type = checkField("message type", message.type, 0, 0xff);
  const data = asBytes(message.data);
  const isObeyed = type === MessageType.SET_CHUNK_SIZE || type === MessageType.ABORT;
  checkField("length of the body", data.length, isObeyed ? 4 : 0, MAX_U24);
  if (type === MessageType.SET_CHUNK_SIZE) checkField("chunk size", uint32At(data, 0), 1, MAX_CHUNK_SIZE);
  return {
    chunkStream: checkField("chunk stream", message.chunkStream ?? usualChunkStream(type), FIRST_ID, LAST_ID),
    // An FLV's times are signed, and have the same 32 bits.
    timestamp: checkField("timestamp", message.timestamp ?? 0, -0x80000000, MAX_U32) >>> 0,
    type,
    stream: checkField("message stream", message.stream ?? 0, 0, MAX_U32),
    data,
  };
}

function formatFor({ timestamp, type, stream, data }: Message, previous: OutgoingStream | undefined): number {
  if (previous?.stream !== stream) return Format.FULL;
  const delta = timestamp - previous.timestamp;
  // Readers disagree on whether an extended timestamp is a delta. So one is written only in a full header, where it is
  // always absolute.
  if (delta < 0 || delta >= EXTENDED) return Format.FULL;
  if (previous.length !== data.length || previous.type !== type) return Format.SAME_STREAM;
  return previous.hasDelta && previous.delta === delta ? Format.SAME_ALL : Format.SAME_LENGTH;
}

function idBytes(format: number, id: number): number[] {
  const rest = id - FIRST_LONG_ID;
  if (rest < 0) return [(format << 6) | id];
  return rest <= 0xff
    ? [(format << 6) | ID_IN_ONE_BYTE, rest]
    : [(format << 6) | ID_IN_TWO_BYTES, rest & 0xff, rest >> 8];
}

function bigEndian(value: number, size: 3 | 4): number[] {
  return [value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff].slice(4 - size);
}
