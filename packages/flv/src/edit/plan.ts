// From the edits that a caller asks for to the ranges of the file that have to change.
import { AmfError } from "@amfkit/amf";
import { type FlvPart, type FlvTag, isScriptType, lengthOf, TAG_HEADER_BYTES } from "../container/tags.ts";
import { type FlvOptions, withoutWarnings } from "../options.ts";
import { encodeScriptTag } from "../script/values.ts";
import { CuePlacer, type CuePoint, cueChangesOf, editCueList, followInMetadata } from "./cue-points.ts";
import { addPictureSize, type Change, Positions, rebuildIndex } from "./file-index.ts";
import { Metadata, numberIn } from "./metadata.ts";
import { type Insertion, isChanged, type Plan, Shifts, type Splice, splicesOf } from "./splices.ts";
import { type Slot, Survey } from "./survey.ts";

/** The edits to make in a file. They are applied in the order `script`, `cuePoints`, `rebuildIndex`, `metadata`. */
export interface FlvEdits {
  /** Entries to set in the first `onMetaData`, which is added if there is none. `undefined` removes an entry. */
  metadata?: Readonly<Record<string, unknown>>;
  /**
   * Receives the values of the `onCuePoint` tags, and returns the cue points that the file should have. A new cue
   * point's tag goes before the first audio or video tag that is not earlier than its `time`.
   */
  cuePoints?: (cuePoints: CuePoint[]) => readonly CuePoint[];
  /**
   * Called for each tag that has script data. Return a new body, `null` to remove the tag, or `undefined` to keep it.
   */
  script?: (tag: FlvTag) => Uint8Array | null | undefined;
  /**
   * Recomputes the metadata from the tags. With `true`, the keyframe index is like flvmeta's, which also lists the
   * sequence header and the end of the sequence. With `"pictures"` it is like ffmpeg's. Default false.
   *
   * - `duration` runs from the first frame to the end of the last, which is assumed to be as long as the one before it.
   * - `filesize`, `keyframes` and `hasKeyframes` are set. A file without video keeps its old index, and a keyframe with
   *   a stray timestamp is left out.
   * - `lasttimestamp`, `lastkeyframetimestamp` and `lastkeyframelocation` are updated if the metadata has them.
   * - `width` and `height` are set if they are missing or 0, for H.264, HEVC, AV1, Sorenson H.263, VP6 and screen
   *   video.
   *
   * If there are several video tracks, the metadata describes the one with the lowest id. The rebuild also corrects the
   * metadata's count and end marker, and removes `@setDataFrame`, which hides the metadata from players. Other tags
   * stay as they are, even if their back pointers are wrong.
   */
  rebuildIndex?: boolean | "pictures";
}

/** Something that needs to see every part of the file, in order. */
export interface Pass {
  add(part: FlvPart): void;
}

/**
 * A metadata tag whose offsets and sizes must be updated. `slot.data` holds its body, which `settle` rewrites in each
 * round.
 */
interface Indexed {
  slot: Pick<Slot, "data">;
  positions: Positions;
}

/**
 * The limit on rounds in `settle`. Two are enough for doubles, whose size is fixed. An AMF3 integer can grow, which
 * moves the tags again and needs another round.
 */
const MOST_ROUNDS = 16;

/** Yields each pass that it needs over the file, so that bytes in memory and a stream can both drive it. */
export function* planEdits(edits: FlvEdits, options: FlvOptions): Generator<Pass, Plan, void> {
  const survey = new Survey(edits, options);
  yield survey;

  const newCues = edits.cuePoints ? editCueList(survey.cuePoints, edits.cuePoints, options) : [];
  const cueChanges = cueChangesOf(survey.cuePoints, newCues, options);
  const [first, ...later] = survey.metadata.filter(({ data }) => data);
  const placer = new CuePlacer(cueChanges.unplaced, leadingEnd(first), survey.end);
  if (cueChanges.unplaced.length > 0) yield placer;

  const slots = [...survey.metadata, ...survey.cuePoints, ...survey.others];
  const insertions = placer.insertions;
  const needsMetadata = edits.rebuildIndex || Object.values(edits.metadata ?? {}).some((value) => value !== undefined);
  const isUnedited = !needsMetadata && !edits.metadata && insertions.length === 0 && !slots.some(isChanged);
  if (isUnedited) return { splices: [], length: survey.length };

  const added = !first && needsMetadata ? { at: survey.start, tag: encodeScriptTag(["onMetaData"]) } : undefined;
  if (added) insertions.unshift(added);
  const indexed = later.flatMap((slot) => laterIndex(slot, survey, options));
  const tag = first ? { ...first.tag, data: first.data as Uint8Array } : added?.tag;
  if (tag) {
    const metadata = new Metadata(tag, options);
    const isUntouched = untouchedIn(first, options);
    if (added || edits.rebuildIndex) addPictureSize(metadata, survey);
    followInMetadata(metadata, cueChanges);
    if (edits.rebuildIndex) rebuildIndex(metadata, survey, options);
    const entries = edits.metadata ?? {};
    for (const [key, value] of Object.entries(entries)) {
      if (value === undefined) metadata.delete(key);
      else metadata.set(key, value);
    }
    const isFollowing = (key: string, value: number): boolean =>
      !Object.hasOwn(entries, key) && (Boolean(edits.rebuildIndex) || isUntouched(key, value));
    indexed.push({ slot: first ?? tag, positions: new Positions(metadata, survey, isFollowing) });
  }
  return { splices: settle(indexed, slots, insertions, survey), length: survey.length };
}

/**
 * Returns the earliest offset for a new cue point: after the metadata at time 0, even if audio or video comes before
 * it.
 */
function leadingEnd(metadata: Slot | undefined): number {
  return metadata?.tag.timestamp === 0 ? metadata.tag.offset + lengthOf(metadata.tag) : 0;
}

/** Tells whether a number is still the one in the file, and so was not set by the `script` edit. */
function untouchedIn(slot: Slot | undefined, options: FlvOptions): (key: string, value: number) => boolean {
  const original = slot && isChanged(slot) ? openIfSound(slot.tag, options) : undefined;
  return (key, value) => !original || original.number(key) === value;
}

/**
 * Prepares an `onMetaData` tag other than the first for updating. It is skipped if it states another file size, because
 * it then describes a file that was appended to this one.
 */
function laterIndex(slot: Slot, survey: Survey, options: FlvOptions): Indexed[] {
  const metadata = openIfSound({ ...slot.tag, data: slot.data as Uint8Array }, options);
  const size = numberIn(metadata?.get("filesize") ?? metadata?.get("fileSize"));
  if (!metadata || (size && size !== survey.length)) return [];
  const positions = new Positions(metadata, survey, () => true);
  return positions.isEmpty ? [] : [{ slot, positions }];
}

function openIfSound(tag: FlvTag, options: FlvOptions): Metadata | undefined {
  try {
    return new Metadata(tag, withoutWarnings(options));
  } catch (error) {
    if (error instanceof AmfError) return undefined;
    throw error;
  }
}

/**
 * Rewrites the index until its size stops changing. The index is part of the file, so its size affects its own offsets.
 */
function settle(indexed: Indexed[], slots: Slot[], insertions: Insertion[], survey: Survey): Splice[] {
  let change: Change = { shifts: new Shifts([]), scriptBytes: 0, scriptCount: 0 };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let isSettled = round > 0;
    for (const { slot, positions } of indexed) {
      const data = positions.bytesAfter(change);
      isSettled &&= data.length === slot.data?.length;
      slot.data = data;
    }
    const splices = splicesOf(slots, insertions, survey.unfinished);
    if (isSettled) return splices;
    change = { shifts: new Shifts(splices), ...scriptGrowth(slots, insertions) };
  }
  throw new AmfError("UNSUPPORTED_VALUE", "The keyframe index changes its own size each time that it is written");
}

function scriptGrowth(slots: Slot[], insertions: Insertion[]): Omit<Change, "shifts"> {
  let scriptBytes = 0;
  let scriptCount = insertions.length;
  for (const { tag } of insertions) scriptBytes += TAG_HEADER_BYTES + tag.data.length;
  for (const { tag, data } of slots) {
    if (!isScriptType(tag.type)) continue;
    scriptBytes += (data ? data.length : -TAG_HEADER_BYTES) - tag.data.length;
    if (!data) scriptCount--;
  }
  return { scriptBytes, scriptCount };
}
