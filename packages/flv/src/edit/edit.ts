import { asBytes, type ByteSource, concatBytes } from "@amfkit/bytes/core";
import { FlvDecoder } from "../container/read.ts";
import { TagScanner } from "../container/scan.ts";
import { warningOf } from "../findings.ts";
import type { FlvOptions } from "../options.ts";
import { type FlvEdits, planEdits } from "./plan.ts";
import { Splicer } from "./splices.ts";

/** A file in pieces of any size. */
export type FlvPieces = ReadableStream<ByteSource> | AsyncIterable<ByteSource> | Iterable<ByteSource>;

/** Bytes in memory are split as a stream would be, so that no list of all their tags is ever made. */
const PIECE_BYTES = 1 << 20;

/**
 * Returns an edited copy of a file. Besides the edits, it updates these entries of `onMetaData`, and keeps every other
 * byte:
 *
 * - `keyframes.filepositions` and `lastkeyframelocation` move with the bytes that they point at, so an index that was
 *   wrong stays wrong.
 * - `filesize` and `fileSize` change by the change in length, unless they are 0 or you set them.
 * - `datasize` is updated only if it counts the script tags, as it does in flvmeta's and FLVTool2's files.
 * - `cuePoints` and `hasCuePoints` are updated if the metadata lists the cue points. Editing that list does not change
 *   the cue point tags.
 *
 * The numbers in a later `onMetaData` tag are updated too, unless its file size shows that it describes another file. A
 * cue point's tag moves if its `time` changes, because players go by the tag's timestamp.
 * @throws AmfError if the input is not an FLV, a tag that has to change is damaged, or a new value cannot be written.
 * @example
 * ```ts
 * import { readFileSync, writeFileSync } from "node:fs";
 * import { editFlv } from "@amfkit/flv";
 *
 * const edited = editFlv(readFileSync("recording.flv"), { metadata: { title: "Lighthouse" }, rebuildIndex: true });
 * writeFileSync("seekable.flv", edited);
 * ```
 */
export function editFlv(bytes: ByteSource, edits: FlvEdits, options: FlvOptions = {}): Uint8Array<ArrayBuffer> {
  return concatBytes([...editFlvPieces(() => piecesOfBytes(asBytes(bytes)), edits, options)]);
}

export function* piecesOfBytes(file: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < file.length; at += PIECE_BYTES) yield file.subarray(at, at + PIECE_BYTES);
}

/**
 * Like {@link editFlv}, for a file of any size. Only the metadata, the changed tags and the keyframe index are kept in
 * memory.
 *
 * Each call of `open` must return the same file from its start. The file is read twice, or three times if cue points
 * have to be inserted or moved. The last pass runs as you iterate over the result.
 * @throws AmfError as {@link editFlv} does. The iteration throws `MALFORMED` if the file's length has changed.
 * @example
 * ```ts
 * import { appendFileSync } from "node:fs";
 * import { editFlvPieces } from "@amfkit/flv";
 *
 * declare function readInPieces(path: string): Iterable<Uint8Array>;
 * const pieces = editFlvPieces(() => readInPieces("recording.flv"), { rebuildIndex: true });
 * for (const piece of pieces) appendFileSync("seekable.flv", piece);
 * ```
 */
export function editFlvPieces(
  open: () => Iterable<ByteSource>,
  edits: FlvEdits,
  options: FlvOptions = {},
): Iterable<Uint8Array> {
  const planner = planEdits(edits, options);
  let step = planner.next();
  for (let isFirst = true; !step.done; isFirst = false, step = planner.next()) {
    const decoder = decoderFor(edits, isFirst ? options : {});
    for (const piece of open()) for (const part of decoder.push(piece)) step.value.add(part);
    for (const part of decoder.end()) step.value.add(part);
  }
  const splicer = new Splicer(step.value);
  function* copy(): Generator<Uint8Array> {
    for (const piece of open()) yield* splicer.push(asBytes(piece));
    splicer.end();
  }
  return copy();
}

/**
 * Like {@link editFlvPieces}, for a file that is read asynchronously, such as `() => blob.stream()`.
 * @throws AmfError as {@link editFlv} does, by rejecting. The stream fails with `MALFORMED` if the file's length has
 * changed.
 * @example
 * ```ts
 * import { createReadStream, createWriteStream } from "node:fs";
 * import { pipeline } from "node:stream/promises";
 * import { editFlvStream } from "@amfkit/flv";
 *
 * const edited = await editFlvStream(() => createReadStream("recording.flv"), { rebuildIndex: true });
 * await pipeline(edited, createWriteStream("seekable.flv"));
 * ```
 */
export async function editFlvStream(
  open: () => FlvPieces,
  edits: FlvEdits,
  options: FlvOptions = {},
): Promise<ReadableStream<Uint8Array>> {
  const planner = planEdits(edits, options);
  let step = planner.next();
  for (let isFirst = true; !step.done; isFirst = false, step = planner.next()) {
    const decoder = decoderFor(edits, isFirst ? options : {});
    for await (const piece of piecesOf(open())) for (const part of decoder.push(piece)) step.value.add(part);
    for (const part of decoder.end()) step.value.add(part);
  }
  const splicer = new Splicer(step.value);
  async function* copy(): AsyncGenerator<Uint8Array> {
    for await (const piece of piecesOf(open())) yield* splicer.push(asBytes(piece));
    splicer.end();
  }
  return streamOf(copy());
}

/**
 * A rebuilt index must cover the tags after any damage, so it needs `TagScanner`. Other edits leave those tags alone.
 */
function decoderFor({ rebuildIndex }: FlvEdits, options: FlvOptions): FlvDecoder | TagScanner {
  return rebuildIndex ? new TagScanner(warningOf(options)) : new FlvDecoder(options);
}

/**
 * Iterates over any kind of `FlvPieces`. It reads a stream through a reader, because not every browser can iterate over
 * one.
 */
async function* piecesOf(pieces: FlvPieces): AsyncGenerator<ByteSource> {
  if (!("getReader" in pieces)) return yield* pieces;
  const reader = pieces.getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    // If the stream has failed, its error is already on its way.
    await reader.cancel().catch(() => undefined);
  }
}

function streamOf(pieces: AsyncGenerator<Uint8Array>): ReadableStream<Uint8Array> {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await pieces.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await pieces.return(undefined);
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}
