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

/** What to change in a file. They are applied in the order of `script`, `cuePoints`, `rebuildIndex`, `metadata`. */
export interface FlvEdits {
  /** Entries to set in the first `onMetaData`, which is added if there is none. `undefined` removes an entry. */
  metadata?: Readonly<Record<string, unknown>>;
  /** Is given the values of the `onCuePoint` tags, and returns those that the file is to have. */
  cuePoints?: (cuePoints: CuePoint[]) => readonly CuePoint[];
  /** Is given each tag that has script data. It returns a new body, `null` to remove the tag, or `undefined` to keep it. */
  script?: (tag: FlvTag) => Uint8Array | null | undefined;
  /**
   * Works out the duration, the file size and the keyframe index from the tags. Default false: they only follow.
   * With `true` the index is flvmeta's, which has a sequence header and end too. With `"pictures"` it is ffmpeg's.
   */
  rebuildIndex?: boolean | "pictures";
}

/** Something that needs to see every part of the file, in order. */
export interface Pass {
  add(part: FlvPart): void;
}

/** A new tag's body stands in a slot too, until it is final. */
interface Indexed {
  slot: Pick<Slot, "data">;
  positions: Positions;
}

/** Doubles never change in size, so two rounds do. An AMF3 integer can grow, and move what it points at once more. */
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

/** Cue points go in after metadata that opens the file, even if some audio or video stands before that. */
function leadingEnd(metadata: Slot | undefined): number {
  return metadata?.tag.timestamp === 0 ? metadata.tag.offset + lengthOf(metadata.tag) : 0;
}

/** Tells whether a number is still the one in the file, and so was not set by the `script` edit. */
function untouchedIn(slot: Slot | undefined, options: FlvOptions): (key: string, value: number) => boolean {
  const original = slot && isChanged(slot) ? openIfSound(slot.tag, options) : undefined;
  return (key, value) => !original || original.number(key) === value;
}

/** A later onMetaData may describe some other file, which was joined to this one. Its size has to be this one's. */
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

/** The index lies in the file that it describes, so it is written until its own size no longer changes. */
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
