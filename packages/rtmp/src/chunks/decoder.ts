// Chunks to messages.
import { AmfError, type AmfErrorCode } from "@amfkit/amf";
import { asBytes, type ByteSource, brand, checkLimit, concatBytes } from "@amfkit/bytes/core";
import { checkField, type Message, MessageType, uint24At, uint32At } from "../message.ts";
import { HeldBody } from "./held-body.ts";
import {
  DEFAULT_CHUNK_SIZE,
  EXTENDED,
  FIRST_LONG_ID,
  Format,
  HEADER_BYTES,
  ID_IN_ONE_BYTE,
  ID_IN_TWO_BYTES,
  MAX_CHUNK_SIZE,
  StreamState,
} from "./layout.ts";

const DEFAULT_MAX_CHUNK_STREAMS = 256;
const DEFAULT_MAX_BUFFERED_BYTES = 67_108_864;
/** The input is copied in windows of this size. A message is a view of its window, and keeps the window in memory. */
const WINDOW_BYTES = 65_536;
const INCOMPLETE = -1;

/** Options of {@link ChunkDecoder}. */
export interface ChunkDecoderOptions {
  /** How many chunk streams the peer may use. Default 256; real peers use about ten. */
  maxChunkStreams?: number;
  /**
   * The most bytes of unfinished messages to hold. Default 64 MiB, which fits four messages of the largest size. A
   * declared length reserves at most 16 KiB. After that, a message takes at most twice the bytes that have arrived.
   */
  maxBufferedBytes?: number;
  /**
   * Whether the peer repeats an extended timestamp in each chunk of a message. By default this is detected from the
   * first chunk that could repeat one. The peer repeats if that chunk's body starts with the header's four timestamp
   * bytes, or with the message's absolute time.
   */
  repeatExtendedTimestamp?: boolean;
  /** The chunk size to start with, for a capture that begins after it was set. Default 128, as on a new connection. */
  chunkSize?: number;
  /** Called with each chunk's position in the input as soon as its header is read, for viewers. Default: none. */
  onChunk?: (chunk: ChunkPlace) => void;
}

/** Where a chunk lies in a decoder's input. */
export interface ChunkPlace {
  chunkStream: number;
  /** `isFirst` is true for a message's first chunk, and `isLast` for its last. */
  isFirst: boolean;
  isLast: boolean;
  start: number;
  bodyStart: number;
  end: number;
}

/** An error in the chunk layer. Nothing after it can be read, so the decoder throws it again on every later call. */
export class ChunkError extends AmfError {
  override name = "ChunkError";
  /** The messages that the failing call had decoded before the error. */
  messages: Message[] = [];

  /** @internal */
  static override [Symbol.hasInstance] = /* @__PURE__ */ brand(ChunkError, "ChunkError");
}

class IncomingStream extends StreamState {
  readonly id: number;
  /** Whether a message has begun and not ended. */
  isOpen = false;
  received = 0;
  /** The part of the open message that arrived in earlier windows, or before another stream's chunk. */
  readonly held = new HeldBody();

  constructor(id: number) {
    super();
    this.id = id;
  }
}

/**
 * Decodes one direction of a connection into messages, from the first byte after the handshake.
 *
 * @example
 * ```ts
 * import { ChunkDecoder, ChunkEncoder, MessageType } from "@amfkit/rtmp";
 *
 * const bytes = new ChunkEncoder().encode({ type: MessageType.VIDEO, data: new Uint8Array(1000) });
 * const decoder = new ChunkDecoder();
 * console.log(decoder.push(bytes.subarray(0, 500)).length); // => 0
 * console.log(decoder.push(bytes.subarray(500))[0].data.length); // => 1000
 * ```
 */
export class ChunkDecoder {
  readonly #maxChunkStreams: number;
  readonly #maxBufferedBytes: number;
  readonly #onChunk: ChunkDecoderOptions["onChunk"];
  readonly #streams = new Map<number, IncomingStream>();
  #repeats: boolean | undefined;
  #chunkSize: number;
  /** The stream of the last header, and how many bytes of its chunk are still to come. */
  #current = new IncomingStream(0);
  #chunkLeft = 0;
  /** The bytes of unfinished messages, with each chunk counted from its header on. */
  #buffered = 0;
  /** The start of a header that was incomplete at the end of the last input. */
  #carried: Uint8Array | undefined;
  /** The input offset of the current window. Between calls, the offset of the first unread byte. */
  #offset = 0;
  #error: ChunkError | undefined;

  constructor(options: ChunkDecoderOptions = {}) {
    this.#maxChunkStreams = checkLimit("maxChunkStreams", options.maxChunkStreams, DEFAULT_MAX_CHUNK_STREAMS);
    this.#maxBufferedBytes = checkLimit("maxBufferedBytes", options.maxBufferedBytes, DEFAULT_MAX_BUFFERED_BYTES);
    this.#onChunk = options.onChunk;
    this.#repeats = options.repeatExtendedTimestamp;
    this.#chunkSize = checkField("chunk size", options.chunkSize ?? DEFAULT_CHUNK_SIZE, 1, MAX_CHUNK_SIZE);
  }

  /** The most body bytes in a chunk, as the peer last set it. */
  get chunkSize(): number {
    return this.#chunkSize;
  }

  /**
   * Returns the messages that `piece` completes. The input may be split anywhere, and the caller may reuse `piece`
   * afterwards. Set Chunk Size and Abort messages are obeyed, and also returned.
   * @throws ChunkError `MALFORMED`, or `LIMIT_EXCEEDED` for a peer that asks for too much.
   */
  push(piece: ByteSource): Message[] {
    const bytes = asBytes(piece);
    return this.#collect((messages) => {
      for (let at = 0; at < bytes.length; at += WINDOW_BYTES) {
        const next = bytes.subarray(at, at + WINDOW_BYTES);
        this.#read(this.#carried ? concatBytes([this.#carried, next]) : new Uint8Array(next), messages);
      }
    });
  }

  /**
   * Ends the input. Returns a message only if its last bytes were held back as a possible repeated timestamp.
   * @throws ChunkError `TRUNCATED` if a header or a message is unfinished.
   */
  end(): Message[] {
    return this.#collect((messages) => {
      this.#repeats ??= false;
      if (this.#carried) this.#read(this.#carried, messages);
      const open = [...this.#streams.values()].find(({ isOpen }) => isOpen);
      const at = this.#carried?.length ?? 0;
      if (open) {
        const message = `a message of type ${open.type} on chunk stream ${open.id}`;
        throw this.#fault(
          "TRUNCATED",
          `The input ends after ${open.received} of the ${open.length} bytes of ${message}`,
          at,
        );
      }
      if (this.#carried) throw this.#fault("TRUNCATED", "The input ends inside a chunk's header", at);
    });
  }

  #collect(read: (messages: Message[]) => void): Message[] {
    const messages: Message[] = [];
    try {
      if (this.#error) throw this.#error;
      read(messages);
      return messages;
    } catch (error) {
      if (error instanceof ChunkError) this.#error = Object.assign(error, { messages });
      throw error;
    }
  }

  /**
   * `window` is the decoder's own copy of some input. A message is put together in it, by moving each later chunk up
   * over its header. So most messages cost one view, and no allocation or copy of their own.
   */
  #read(window: Uint8Array, messages: Message[]): void {
    // Reading `buffer` is slow in JavaScript engines, and subarray() would read it on every call.
    const { buffer } = window;
    let stream = this.#current;
    // The bytes of that stream's message that have been put together in the window.
    let runStart = 0;
    let runLength = 0;
    let at = 0;
    while (at < window.length) {
      if (this.#chunkLeft === 0) {
        const bodyAt = this.#readHeader(window, at);
        if (bodyAt === INCOMPLETE) break;
        if (this.#onChunk) this.#report(this.#offset + at, this.#offset + bodyAt);
        at = bodyAt;
        if (this.#current !== stream && runLength > 0) {
          stream.held.append(new Uint8Array(buffer, runStart, runLength), stream.length);
          runLength = 0;
        }
        stream = this.#current;
      }
      const count = Math.min(this.#chunkLeft, window.length - at);
      if (runLength === 0) runStart = at;
      else window.copyWithin(runStart + runLength, at, at + count);
      runLength += count;
      stream.received += count;
      this.#chunkLeft -= count;
      at += count;
      if (stream.received === stream.length) {
        messages.push(this.#finish(stream, new Uint8Array(buffer, runStart, runLength), at));
        runLength = 0;
      } else {
        const chunks = this.#moveMiddleChunks(window, at, runStart + runLength);
        runLength += chunks * this.#chunkSize;
        at += chunks * (this.#chunkSize + 1);
      }
    }
    if (runLength > 0) stream.held.append(new Uint8Array(buffer, runStart, runLength), stream.length);
    this.#carried = at < window.length ? window.slice(at) : undefined;
    this.#offset += at;
  }

  /**
   * A fast path for most of a video stream: full chunks that continue a message, each with a one-byte header. Moves the
   * bodies of such chunks from `from` to `to`, and returns how many it moved.
   */
  #moveMiddleChunks(window: Uint8Array, from: number, to: number): number {
    const stream = this.#current;
    if (stream.isExtended || stream.id >= FIRST_LONG_ID || this.#onChunk) return 0;
    const size = this.#chunkSize;
    const header = (Format.SAME_ALL << 6) | stream.id;
    const mostBytes = Math.min(stream.length - stream.received - 1, this.#maxBufferedBytes - this.#buffered);
    let moved = 0;
    for (
      let at = from;
      moved + size <= mostBytes && at + size < window.length && window[at] === header;
      at += size + 1
    ) {
      window.copyWithin(to + moved, at + 1, at + 1 + size);
      moved += size;
    }
    stream.received += moved;
    this.#buffered += moved;
    return moved / size;
  }

  #report(start: number, bodyStart: number): void {
    const { id, length, received } = this.#current;
    const isLast = received + this.#chunkLeft === length;
    this.#onChunk?.({
      chunkStream: id,
      isFirst: received === 0,
      isLast,
      start,
      bodyStart,
      end: bodyStart + this.#chunkLeft,
    });
  }

  /** Reads the header at `start` and returns where it ends. If the header is incomplete, no state changes. */
  #readHeader(bytes: Uint8Array, start: number): number {
    const format = bytes[start] >> 6;
    let id = bytes[start] & 0x3f;
    const fieldsAt = start + (id === ID_IN_ONE_BYTE ? 2 : id === ID_IN_TWO_BYTES ? 3 : 1);
    if (fieldsAt + HEADER_BYTES[format] > bytes.length) return INCOMPLETE;
    if (id === ID_IN_ONE_BYTE) id = FIRST_LONG_ID + bytes[start + 1];
    else if (id === ID_IN_TWO_BYTES) id = FIRST_LONG_ID + bytes[start + 1] + (bytes[start + 2] << 8);

    const stream = this.#current.id === id ? this.#current : (this.#streams.get(id) ?? this.#open(id, format, start));
    if (stream.isOpen && format !== Format.SAME_ALL)
      throw this.#fault("MALFORMED", `A new message starts on chunk stream ${id} before the last one has ended`, start);
    const end = stream.isOpen
      ? this.#skipRepeat(stream, bytes, fieldsAt)
      : this.#begin(stream, format, bytes, fieldsAt);
    if (end === INCOMPLETE) return INCOMPLETE;

    this.#current = stream;
    this.#chunkLeft = Math.min(this.#chunkSize, stream.length - stream.received);
    this.#buffered += this.#chunkLeft;
    if (this.#buffered > this.#maxBufferedBytes)
      throw this.#pastLimit(
        `Unfinished messages take more than ${this.#maxBufferedBytes} bytes`,
        "maxBufferedBytes",
        start,
      );
    return end;
  }

  #open(id: number, format: number, at: number): IncomingStream {
    // librtmp opens a stream with format 1, which leaves out only the message stream, and means 0 by that.
    if (format > Format.SAME_STREAM)
      throw this.#fault("MALFORMED", `Chunk stream ${id} opens with a header that repeats an earlier one`, at);
    if (this.#streams.size >= this.#maxChunkStreams)
      throw this.#pastLimit(`The peer uses more than ${this.#maxChunkStreams} chunk streams`, "maxChunkStreams", at);
    const stream = new IncomingStream(id);
    this.#streams.set(id, stream);
    return stream;
  }

  /** Reads the fields of a message's first chunk. */
  #begin(stream: IncomingStream, format: number, bytes: Uint8Array, at: number): number {
    let end = at + HEADER_BYTES[format];
    const hasTime = format !== Format.SAME_ALL;
    let time = hasTime ? uint24At(bytes, at) : stream.delta;
    const isExtended = hasTime ? time === EXTENDED : stream.isExtended;
    // Even with no time field ffmpeg may put a new delta here, so it is not compared with the last.
    if (isExtended && (hasTime || this.#repeats !== false)) {
      if (end + 4 > bytes.length) return INCOMPLETE;
      time = uint32At(bytes, end);
      end += 4;
    }
    if (format <= Format.SAME_STREAM) {
      stream.length = uint24At(bytes, at + 3);
      stream.type = bytes[at + 6];
    }
    if (format === Format.FULL)
      stream.stream = (bytes[at + 7] | (bytes[at + 8] << 8) | (bytes[at + 9] << 16) | (bytes[at + 10] << 24)) >>> 0;
    stream.timestamp = format === Format.FULL ? time : (stream.timestamp + time) >>> 0;
    stream.delta = time;
    stream.isExtended = isExtended;
    stream.isOpen = true;
    return end;
  }

  /** Skips the extended timestamp in a later chunk of a message, if this peer writes one there. */
  #skipRepeat(stream: IncomingStream, bytes: Uint8Array, at: number): number {
    if (!stream.isExtended) return at;
    if (this.#repeats === undefined) {
      const seen = bytes.subarray(at, at + 4);
      const spells = (time: number): boolean =>
        seen.every((byte, index) => byte === ((time >>> (24 - 8 * index)) & 0xff));
      // After a header with a delta, some peers repeat that delta, and others write the message's whole time.
      const matches = spells(stream.delta) || spells(stream.timestamp);
      if (matches && seen.length < 4) return INCOMPLETE;
      this.#repeats = matches;
    }
    if (!this.#repeats) return at;
    return at + 4 > bytes.length ? INCOMPLETE : at + 4;
  }

  #finish(stream: IncomingStream, run: Uint8Array, end: number): Message {
    const { id: chunkStream, timestamp, type } = stream;
    const isHeld = stream.held.length > 0;
    if (isHeld) stream.held.append(run, stream.length);
    const data = isHeld ? stream.held.take() : run;
    this.#close(stream);
    if (type === MessageType.SET_CHUNK_SIZE || type === MessageType.ABORT) this.#obey(type, data, end);
    return { chunkStream, timestamp, type, stream: stream.stream, data };
  }

  #close(stream: IncomingStream): void {
    this.#buffered -= stream.received;
    stream.isOpen = false;
    stream.received = 0;
  }

  #obey(type: number, data: Uint8Array, at: number): void {
    if (data.length < 4)
      throw this.#fault("MALFORMED", `A message of type ${type} has ${data.length} bytes, not 4`, at);
    const value = uint32At(data, 0);
    if (type === MessageType.ABORT) {
      const aborted = this.#streams.get(value);
      if (!aborted) return;
      this.#close(aborted);
      aborted.held.take();
    } else if (value >= 1 && value <= MAX_CHUNK_SIZE) {
      this.#chunkSize = value;
    } else {
      throw this.#fault("MALFORMED", `The peer sets the chunk size to ${value}`, at);
    }
  }

  #fault(code: AmfErrorCode, problem: string, at: number, advice?: string): ChunkError {
    return new ChunkError(code, problem, { offset: this.#offset + at, advice });
  }

  #pastLimit(problem: string, option: string, at: number): ChunkError {
    return new ChunkError("LIMIT_EXCEEDED", problem, {
      offset: this.#offset + at,
      option,
      advice: `Raise ${option} if the peer is trusted.`,
    });
  }
}
