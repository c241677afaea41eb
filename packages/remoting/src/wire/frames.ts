// The body of a streaming channel. A frame is its length in hexadecimal, CRLF, one bare AMF3 value or AMFX element,
// and CRLF. A zero byte between frames is a heartbeat, and a length of 0 ends the stream.
import { decode } from "@amfkit/amf";
import { concatBytes, encodeUtf8, grow } from "@amfkit/bytes/core";
import { RemotingError } from "../errors.ts";
import { decodeBody, type WireOptions } from "./encoding.ts";

/** The encoding of a stream. A binary stream is always AMF3, even for a client that calls in AMF0. */
export type StreamEncoding = "amf3" | "amfx";

export const HEARTBEAT: Uint8Array = /* @__PURE__ */ Uint8Array.of(0);
export const LAST_FRAME: Uint8Array = /* @__PURE__ */ encodeUtf8("0\r\n");
/** The `correlationId` of a stream's first message, whose body is the stream's id. */
export const OPEN = "open";

const CR = 0x0d;
const LF = 0x0a;
const LINE_END = /* @__PURE__ */ Uint8Array.of(CR, LF);
const LESS_THAN = 0x3c;
const LONGEST_LENGTH_LINE = 10;

/** Adds the frame of the value that `pieces` make up to `output`. */
export function addFrame(output: Uint8Array[], pieces: readonly Uint8Array[]): void {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const digits = length.toString(16);
  // This runs for each subscriber, and a call of TextEncoder would cost more than all the rest.
  const line = new Uint8Array(digits.length);
  for (let at = 0; at < digits.length; at++) line[at] = digits.charCodeAt(at);
  output.push(line, LINE_END, ...pieces, LINE_END);
}

export function decodeFrame(frame: Uint8Array, options: WireOptions): unknown {
  if (frame[0] !== LESS_THAN) return decode(frame, options);
  const document = concatBytes([encodeUtf8("<amfx><body>"), frame, encodeUtf8("</body></amfx>")]);
  return decodeBody(document, options).messages[0].value;
}

/** Finds the frames in a stream's chunks, wherever those are cut. */
export class FrameSplitter {
  hasEnded = false;
  readonly #maxBytes: number;
  #line = "";
  /** The length of the frame that is arriving, or 0 between frames. */
  #length = 0;
  #frame: Uint8Array = new Uint8Array(0);
  #filled = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  *push(chunk: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < chunk.length && !this.hasEnded; ) {
      if (this.#length === 0) {
        this.#readLength(chunk[at++]);
        continue;
      }
      const piece = chunk.subarray(at, at + this.#length - this.#filled);
      at += piece.length;
      const frame = this.#add(piece);
      // A frame that starts with a zero is padding, which a server sends to fill a browser's buffer.
      if (frame && frame[0] !== 0) yield frame;
    }
  }

  #readLength(byte: number): void {
    if (byte === 0 || byte === CR || (byte === LF && this.#line === "")) return;
    if (byte !== LF) this.#line += String.fromCharCode(byte);
    if (this.#line.length > LONGEST_LENGTH_LINE || !/^[\da-f]+$/i.test(this.#line)) {
      throw new RemotingError("BAD_REPLY", "The stream cannot be read: a message does not start with its length.");
    }
    if (byte !== LF) return;
    this.#length = Number.parseInt(this.#line, 16);
    this.#line = "";
    this.hasEnded = this.#length === 0;
    if (this.#length <= this.#maxBytes) return;
    const message = `A message is larger than ${this.#maxBytes} bytes. Raise maxResponseBytes to allow it.`;
    throw new RemotingError("LIMIT_EXCEEDED", message, { option: "maxResponseBytes" });
  }

  /** Gives the frame if `piece` completes it. */
  #add(piece: Uint8Array): Uint8Array | undefined {
    if (piece.length === this.#length) {
      this.#length = 0;
      return piece;
    }
    const filled = this.#filled + piece.length;
    if (filled > this.#frame.length) this.#frame = grow(this.#frame, this.#filled, filled, this.#length);
    this.#frame.set(piece, this.#filled);
    this.#filled = filled;
    if (filled < this.#length) return undefined;
    const frame = this.#frame.subarray(0, filled);
    this.#frame = new Uint8Array(0);
    this.#filled = 0;
    this.#length = 0;
    return frame;
  }
}
