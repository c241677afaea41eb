// A repair is the file's whole tags at their mended times, with the index rebuilt as for any other file.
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
  /** Where that was in the original. */
  offset: number;
  /** What was found, and what was done. */
  message: string;
}

/** The options of a repair. */
export interface FlvRepairOptions extends FlvOptions {
  /** Told of each change, before any output is made. Default: nobody is told. */
  onChange?: (change: FlvChange) => void;
  /** The kind of index to write, as for `editFlv`. Default `true`. */
  rebuildIndex?: true | "pictures";
}

/** Sizes that other tools put in the metadata, which nothing rebuilds. */
const STALE_SIZES = { datasize: undefined, videosize: undefined, audiosize: undefined };

/**
 * A copy of a broken recording in which time is continuous from 0, appended files are joined on, and bytes that are no
 * tag are gone. Audio and video bodies stay byte for byte. A healthy file only gains its index.
 * @throws AmfError if it is no FLV, or its metadata cannot be read.
 * @example
 * const repaired = repairFlv(bytes, { onChange: ({ message }) => console.log(message) });
 */
export function repairFlv(bytes: ByteSource, options: FlvRepairOptions = {}): Uint8Array<ArrayBuffer> {
  return concatBytes([...repairFlvPieces(() => piecesOfBytes(asBytes(bytes)), options)]);
}

/**
 * As {@link repairFlv}, for a file of any size. `open` must give the same file from its start each time: it is read
 * twice, or three times if cue points move. A piece must not be changed after it is given, since some are kept a while.
 * @throws AmfError as {@link repairFlv} does. The iteration throws `MALFORMED` if the file's length has changed.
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
