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
 * An edited copy of a file. The keyframe index and the file size follow, and every other byte stays.
 * @throws AmfError if it is no FLV, a tag that has to change is damaged, or a new value cannot be written.
 */
export function editFlv(bytes: ByteSource, edits: FlvEdits, options: FlvOptions = {}): Uint8Array<ArrayBuffer> {
  return concatBytes([...editFlvPieces(() => piecesOfBytes(asBytes(bytes)), edits, options)]);
}

export function* piecesOfBytes(file: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < file.length; at += PIECE_BYTES) yield file.subarray(at, at + PIECE_BYTES);
}

/**
 * As {@link editFlv}, for a file of any size. `open` must give the same file from its start each time: it is read
 * twice, or three times if cue points need a place. Only the last reading waits for the result to be iterated.
 * @throws AmfError as {@link editFlv} does. The iteration throws `MALFORMED` if the file's length has changed.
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
 * As {@link editFlvPieces}, for a file that is read asynchronously, such as `() => blob.stream()`.
 * @throws AmfError as that does: from the promise, or for a file that has changed, from the stream.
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

/** An index has to describe the tags behind any damage too. Other edits leave those alone. */
function decoderFor({ rebuildIndex }: FlvEdits, options: FlvOptions): FlvDecoder | TagScanner {
  return rebuildIndex ? new TagScanner(warningOf(options)) : new FlvDecoder(options);
}

/** Not every browser can iterate over a stream. */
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
