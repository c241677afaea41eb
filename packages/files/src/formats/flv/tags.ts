// The tags of an FLV that may be larger than memory: read in order, or looked up by their number.
import {
  editFlvPieces,
  FlvDecoder,
  type FlvEdits,
  type FlvOptions,
  type FlvPart,
  type FlvRepairOptions,
  type FlvTag,
  hasScriptData,
  type MediaHeader,
  readMediaHeader,
  repairFlvPieces,
  writeFlv,
} from "@amfkit/flv";
import type { ByteFile } from "../../core/format.ts";
import type { FileOptions } from "../../core/options.ts";

export const TAG_HEADER_BYTES = 11;
export const POINTER_BYTES = 4;
const PIECE_BYTES = 1 << 18;
/** Only the offset of each page's first tag is kept. */
const TAGS_PER_PAGE = 256;

/** What is known of a tag without its body. */
export interface TagRow {
  index: number;
  offset: number;
  /** The offset after the tag's back pointer. */
  end: number;
  type: number;
  timestamp: number;
  length: number;
  media: MediaHeader | undefined;
  hasValues: boolean;
}

function* piecesOf(file: ByteFile, start = 0): Generator<Uint8Array> {
  for (let at = start; at < file.length; at += PIECE_BYTES) yield file.subarray(at, at + PIECE_BYTES);
}

export function* partsOf(file: ByteFile, options: FileOptions): Generator<FlvPart> {
  yield* decoded(new FlvDecoder(options), piecesOf(file));
}

function* decoded(decoder: FlvDecoder, pieces: Iterable<Uint8Array>): Generator<FlvPart> {
  for (const piece of pieces) yield* decoder.push(piece);
  yield* decoder.end();
}

export function isTag(part: FlvPart): part is FlvTag {
  return typeof part.type === "number";
}

export function rowOf(tag: FlvTag, index: number): TagRow {
  const { offset, type, timestamp, data } = tag;
  const end = offset + TAG_HEADER_BYTES + data.length + (tag.backPointer === null ? 0 : POINTER_BYTES);
  const facts = { media: readMediaHeader(tag), hasValues: hasScriptData(tag) };
  return { index, offset, end, type, timestamp, length: data.length, ...facts };
}

export function bodyOf(file: ByteFile, { offset, type, length }: TagRow): Pick<FlvTag, "offset" | "type" | "data"> {
  return { offset, type, data: file.subarray(offset + TAG_HEADER_BYTES, offset + TAG_HEADER_BYTES + length) };
}

/** Returns an edited copy of a file, in chunks. Any error in the edit is thrown before the first chunk. */
export function editFlvFile(file: ByteFile, edits: FlvEdits, options: FlvOptions): Iterable<Uint8Array> {
  return editFlvPieces(() => piecesOf(file), edits, options);
}

/** A repaired copy of a file, in pieces. */
export function repairFlvFile(file: ByteFile, options: FlvRepairOptions): Iterable<Uint8Array> {
  return repairFlvPieces(() => piecesOf(file), options);
}

/** A sparse index of tags. After each tag has been added once, any tag can be read again by its number. */
export class TagTable {
  length = 0;
  readonly #file: ByteFile;
  readonly #pageOffsets: number[] = [];
  #page: TagRow[] = [];

  constructor(file: ByteFile) {
    this.#file = file;
  }

  add({ offset }: FlvTag): void {
    if (this.length++ % TAGS_PER_PAGE === 0) this.#pageOffsets.push(offset);
  }

  at(index: number): TagRow {
    const first = index - (index % TAGS_PER_PAGE);
    if (this.#page[0]?.index !== first) this.#page = this.#readPage(first);
    return this.#page[index - first];
  }

  #readPage(first: number): TagRow[] {
    const start = this.#pageOffsets[first / TAGS_PER_PAGE];
    // Feed the decoder a header first, so that it treats the page as the start of a file.
    const header = writeFlv({ hasAudio: true, hasVideo: true, tags: [] });
    const decoder = new FlvDecoder();
    decoder.push(header);
    const rows: TagRow[] = [];
    for (const part of decoded(decoder, piecesOf(this.#file, start))) {
      if (!isTag(part) || rows.length === TAGS_PER_PAGE) break;
      rows.push(rowOf({ ...part, offset: start + part.offset - header.length }, first + rows.length));
    }
    return rows;
  }
}
