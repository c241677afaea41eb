// The entries of onMetaData that describe the file's own bytes: how they are rebuilt, and how they follow an edit.
import { type AmfDocument, describeNode, setAt } from "@amfkit/amf/document";
import { POINTER_BYTES } from "../container/tags.ts";
import type { FlvOptions } from "../options.ts";
import type { Keyframes } from "./media-survey.ts";
import { type Metadata, numberIn } from "./metadata.ts";
import type { Shifts } from "./splices.ts";
import type { Survey } from "./survey.ts";

/** OBS writes `fileSize`, and other programs write `filesize`. */
const FILE_SIZE_KEYS = ["filesize", "fileSize"];

/** What an edit does to the file. */
export interface Change {
  shifts: Shifts;
  /** How many more bytes the script tags take, and how many more of them there are. */
  scriptBytes: number;
  scriptCount: number;
}

/**
 * Sets the duration, size and index from the survey. Offsets and sizes refer to the original file, and `Positions` then
 * adjusts them for the edit.
 */
export function rebuildIndex(metadata: Metadata, { media, length }: Survey, options: FlvOptions): void {
  const { span, keyframes } = media.end();
  metadata.mend();
  if (span) {
    metadata.set("duration", span.duration / 1000);
    metadata.refresh("lasttimestamp", span.lastTime / 1000);
  } else {
    const left = keyframes ? "the duration is left as it was" : "the duration and the index are left as they were";
    options.onWarning?.({ code: "DURATION_UNKNOWN", message: `Time is not continuous, so ${left}.` });
  }
  if (metadata.get("fileSize") === undefined) metadata.set("filesize", length);
  for (const key of FILE_SIZE_KEYS) metadata.refresh(key, length);
  // GStreamer indexes a file that has only sound, and its index is better than none.
  if (!keyframes || !media.hasVideo) return;
  if (keyframes.times.length > 0) setKeyframes(metadata, keyframes);
  else clearKeyframes(metadata);
}

function setKeyframes(metadata: Metadata, keyframes: Keyframes): void {
  const times = keyframes.times.map((time) => time / 1000);
  metadata.set("hasKeyframes", true);
  metadata.refresh("lastkeyframetimestamp", times.at(-1));
  metadata.refresh("lastkeyframelocation", keyframes.offsets.at(-1));
  metadata.set("keyframes", { filepositions: keyframes.offsets, times });
}

/**
 * Adds `width` and `height` if they are missing or 0, which a live encoder writes for "unknown". An existing size is
 * kept, because it may be the intended display size.
 */
export function addPictureSize(metadata: Metadata, { media }: Survey): void {
  for (const [key, side] of Object.entries(media.pictureSize ?? {}))
    if (metadata.get(key) === undefined || metadata.number(key) === 0) metadata.set(key, side);
}

function clearKeyframes(metadata: Metadata): void {
  metadata.refresh("hasKeyframes", false);
  for (const key of ["keyframes", "lastkeyframetimestamp", "lastkeyframelocation"]) metadata.delete(key);
}

/** Remembers the original offsets and sizes in one metadata tag, and rewrites them for a given change to the file. */
export class Positions {
  readonly #metadata: Metadata;
  /** A document of the tag's own list of offsets. */
  readonly #offsets: AmfDocument;
  readonly #oldOffsets: readonly (number | undefined)[];
  /** For each metadata entry that must be updated, a function that computes its new value. */
  readonly #rules = new Map<string, (change: Change) => number>();

  /** `isFollowing` says whether an entry may be updated. It is false for an entry that the caller has set. */
  constructor(metadata: Metadata, survey: Survey, isFollowing: (key: string, value: number) => boolean) {
    this.#metadata = metadata;
    const offsets = metadata.list("keyframes", "filepositions") ?? [];
    this.#offsets = { amfkit: 1, format: "amf0", value: offsets };
    this.#oldOffsets = offsets.map((node) => numberIn(describeNode(node)));
    const addRule = (key: string, ruleFor: (value: number) => ((change: Change) => number) | undefined): void => {
      const value = metadata.number(key);
      // A writer that cannot seek leaves 0, for "unknown".
      const rule = value && isFollowing(key, value) ? ruleFor(value) : undefined;
      if (rule) this.#rules.set(key, rule);
    };
    addRule("lastkeyframelocation", (offset) => (change) => change.shifts.move(offset));
    for (const key of FILE_SIZE_KEYS) addRule(key, (size) => (change) => size + change.shifts.total);
    addRule("datasize", (size) => dataSizeRule(size, survey));
  }

  get isEmpty(): boolean {
    return this.#oldOffsets.length === 0 && this.#rules.size === 0;
  }

  /** The tag's body with the numbers that `change` gives. */
  bytesAfter(change: Change): Uint8Array {
    for (const [index, offset] of this.#oldOffsets.entries()) {
      if (offset !== undefined) setAt(this.#offsets, [index], change.shifts.move(offset));
    }
    for (const [key, rule] of this.#rules) {
      if (this.#metadata.number(key) !== rule(change)) this.#metadata.set(key, rule(change));
    }
    return this.#metadata.toBytes();
  }
}

/**
 * Writers disagree on what `datasize` counts. It is updated only if its value shows that it includes the script tags.
 */
function dataSizeRule(size: number, survey: Survey): ((change: Change) => number) | undefined {
  const { scriptBytes, scriptCount, mediaBytes } = survey;
  // To flvmeta it is the script tags, in some versions with their back pointers. FLVTool2 adds the audio and video.
  if (size === scriptBytes + scriptCount * POINTER_BYTES)
    return (change) => size + change.scriptBytes + change.scriptCount * POINTER_BYTES;
  if (size === scriptBytes || size === scriptBytes + mediaBytes) return (change) => size + change.scriptBytes;
  return undefined;
}
