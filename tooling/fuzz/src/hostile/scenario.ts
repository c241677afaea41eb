import type { Packet } from "@amfkit/amf";
import { u29Size, writeU29 } from "@amfkit/bytes/core";

/** One call on hostile input, and how it must end: with this error code, or `accepted`. */
export type Step = [name: string, expected: string, action: () => unknown];

/** Runs in a process of its own. It builds its input, and then yields the calls to measure. */
export type Scenario = () => Iterable<Step>;

type Piece = string | Uint8Array;

/** Joins bytes and hex. */
export function bytesOf(...pieces: Piece[]): Buffer {
  return Buffer.concat(pieces.map((piece) => (typeof piece === "string" ? Buffer.from(piece, "hex") : piece)));
}

export function repeat(count: number, piece: Piece): Buffer {
  const bytes = bytesOf(piece);
  return Buffer.alloc(count * bytes.length, bytes);
}

export function series(count: number, pieceAt: (index: number) => Piece): Buffer {
  const bytes = Array.from({ length: count }, (_, index) => bytesOf(pieceAt(index)).toString("latin1"));
  return Buffer.from(bytes.join(""), "latin1");
}

export function u29(value: number): Uint8Array {
  const bytes = new Uint8Array(u29Size(value));
  writeU29(bytes, 0, value);
  return bytes;
}

/** An AMF3 string or name, without a marker. */
export function text3(text: string): Buffer {
  return bytesOf(u29(Buffer.byteLength(text) * 2 + 1), Buffer.from(text));
}

/** A short ASCII name in AMF0. */
export function text0(text: string): Buffer {
  return bytesOf(Buffer.of(0, text.length), Buffer.from(text));
}

/** A dense AMF3 array of `count` items. */
export function array3(count: number, ...items: Piece[]): Buffer {
  return bytesOf("09", u29(count * 2 + 1), "01", ...items);
}

export function u32(value: number): string {
  return value.toString(16).padStart(8, "0");
}

export function amfxOf(body: string): string {
  return `<amfx ver="3"><body>${body}</body></amfx>`;
}

export function packetOf(value: unknown): Packet {
  return { version: 3, headers: [], messages: [{ target: "", response: "", value }] };
}
