// A repair copies the file's intact tags with corrected timestamps, and then rebuilds the index as an edit does.
import { asBytes, type ByteSource, concatBytes, viewOf } from "@amfkit/bytes/core";
import { type FlvTag, lengthOf, POINTER_BYTES } from "../container/tags.ts";
import { encodeHeader, writeTag } from "../container/write.ts";
import { piecesOfBytes } from "../edit/edit.ts";
import { type FlvEdits, planEdits } from "../edit/plan.ts";
import { Splicer } from "../edit/splices.ts";
import type { Finding } from "../findings.ts";
import type { FlvOptions, FlvWarning } from "../options.ts";
import { followCuePoint } from "./cue-points.ts";
import { type Contents, mendedTags } from "./mended-tags.ts";

/** One thing that a repair has changed. */
export interface FlvChange {
  /** What was wrong. */
  code: FlvWarning["code"];
  /** The position of the fault in the original file. */
  offset: number;
  /** What was found, and what was done. */
  message: string;
}

/** The options of a repair. */
export interface FlvRepairOptions extends FlvOptions {
  /**
   * Called for each change, before any output is produced. Of several wrong back pointers, only the first is reported.
   */
  onChange?: (change: FlvChange) => void;
  /** The kind of index to write, as for `editFlv`. Default `true`. */
  rebuildIndex?: true | "pictures";
}

/** Sizes that other tools put in the metadata. We do not recompute them, so they are removed if any tag has moved. */
const STALE_SIZES = { datasize: undefined, videosize: undefined, audiosize: undefined };

/**
 * Returns a repaired copy of a broken recording. Timestamps become continuous from 0, appended files are joined,
 * damaged bytes are dropped, and the index is rebuilt. Audio and video bodies keep their bytes. A healthy file only
 * gains its index.
 *
 * Tracks that meet the same jump or restart move by the same amount, so sound and picture stay in sync. If one track
 * alone goes back by up to a second, its frames are squeezed together until it has caught up. A cue point moves with
 * the frames around it, and its `time` is updated. If any tag has moved, `datasize`, `videosize` and `audiosize` are
 * removed from the metadata.
 * @throws AmfError if the input is not an FLV, or its metadata cannot be read.
 * @example
 * ```ts
 * import { repairFlv, TagType, writeFlv } from "@amfkit/flv";
 *
 * const frame = (timestamp: number) => ({ type: TagType.VIDEO, timestamp, data: Uint8Array.of(0x17, 1, 0, 0, 0) });
 * const recording = writeFlv({ hasAudio: false, hasVideo: true, tags: [frame(60_000), frame(60_040)] });
 * const repaired = repairFlv(recording, {
 *   onChange: ({ code }) => console.log(code), // => LATE_START
 * });
 * ```
 */
export function repairFlv(bytes: ByteSource, options: FlvRepairOptions = {}): Uint8Array<ArrayBuffer> {
  return concatBytes([...repairFlvPieces(() => piecesOfBytes(asBytes(bytes)), options)]);
}

/**
 * Like {@link repairFlv}, for a file of any size. Besides the index, it holds up to 256 tags or 4 MiB in memory, and
 * one unfinished tag.
 *
 * Each call of `open` must return the same file from its start. The file is read twice, or three times if cue points
 * move. Do not reuse a piece's buffer, because the repair keeps some pieces for a while.
 * @throws AmfError as {@link repairFlv} does. The iteration throws `MALFORMED` if the file's length has changed.
 * @example
 * ```ts
 * import { appendFileSync } from "node:fs";
 * import { repairFlvPieces } from "@amfkit/flv";
 *
 * declare function readInPieces(path: string): Iterable<Uint8Array>;
 * const pieces = repairFlvPieces(() => readInPieces("recording.flv"), { maxPause: 30_000 });
 * for (const piece of pieces) appendFileSync("repaired.flv", piece);
 * ```
 */
export function repairFlvPieces(
  open: () => Iterable<ByteSource>,
  options: FlvRepairOptions = {},
): Iterable<Uint8Array> {
  const report = ({ code, offset, found, mended }: Finding): void =>
    options.onChange?.({ code, offset, message: `${found} ${mended}` });
  const edits: FlvEdits = { rebuildIndex: options.rebuildIndex ?? true, script: (tag) => followCuePoint(tag, options) };
  const contents: Contents = { hasAudio: false, hasVideo: false, hasPictures: false, hasMoved: false };
  const planner = planEdits(edits, options);
  let step = planner.next();
  for (let isFirst = true; !step.done; isFirst = false, step = planner.next()) {
    const reading = { ...options, contents, onFinding: isFirst ? report : () => {} };
    for (const tags of mendedTags(open(), reading)) for (const tag of tags) step.value.add(tag);
    // A file without video keeps the index that it has, which would now point at the wrong places.
    if (contents.hasMoved) edits.metadata = { ...STALE_SIZES, ...(!contents.hasPictures && { keyframes: undefined }) };
  }
  const splicer = new Splicer(step.value);
  function* write(): Generator<Uint8Array> {
    yield* splicer.push(encodeHeader(contents));
    const reading = { ...options, contents: { ...contents }, onFinding: () => {} };
    for (const piece of encoded(mendedTags(open(), reading))) yield* splicer.push(piece);
    splicer.end();
  }
  return write();
}

/** A piece of the file for each batch of tags. */
function* encoded(batches: Iterable<FlvTag[]>): Generator<Uint8Array> {
  for (const tags of batches) {
    const bytes = new Uint8Array(tags.reduce((sum, tag) => sum + lengthOf(tag), 0));
    const view = viewOf(bytes);
    let at = 0;
    for (const tag of tags) {
      const end = writeTag(bytes, view, at, tag);
      view.setUint32(end, end - at);
      at = end + POINTER_BYTES;
    }
    yield bytes;
  }
}
