// The entries of onMetaData that describe the file's own bytes: how they are rebuilt, and how they follow an edit.
import { type AmfDocument, describeNode, setAt } from "@amfkit/amf/document";
import { POINTER_BYTES } from "../container/tags.ts";
import type { FlvOptions } from "../options.ts";
import { type Metadata, numberIn } from "./metadata.ts";
import type { Shifts } from "./splices.ts";
import type { Survey } from "./survey.ts";

/** OBS spells it with a capital. */
const FILE_SIZE_KEYS = ["filesize", "fileSize"];

/** What an edit does to the file. */
export interface Change {
  shifts: Shifts;
  /** How many more bytes the script tags take, and how many more of them there are. */
  scriptBytes: number;
  scriptCount: number;
}

/** Writes what the tags say. Offsets and sizes are those of the original, and then follow the edit like any others. */
export function rebuildIndex(metadata: Metadata, survey: Survey, options: FlvOptions): void {
  const { audio, video, keyframes } = survey;
  const first = Math.min(audio.first, video.first);
  const hasFrames = Number.isFinite(first);
  metadata.mend();
  metadata.set("duration", hasFrames ? (Math.max(audio.end, video.end) - first) / 1000 : 0);
  if (metadata.get("fileSize") === undefined) metadata.set("filesize", survey.length);
  for (const key of FILE_SIZE_KEYS) metadata.refresh(key, survey.length);
  metadata.refresh("lasttimestamp", hasFrames ? Math.max(audio.last, video.last) / 1000 : 0);
  if (keyframes.times.length === 0) {
    // GStreamer indexes a file that has only sound, and its index is better than none.
    if (video.bytes > 0) clearKeyframes(metadata);
    return;
  }

  const times = keyframes.times.map((time) => time / 1000);
  metadata.set("hasKeyframes", true);
  metadata.refresh("lastkeyframetimestamp", times.at(-1));
  metadata.refresh("lastkeyframelocation", keyframes.offsets.at(-1));
  metadata.set("keyframes", { filepositions: keyframes.offsets, times });
  if (survey.stepBack !== undefined) {
    const message = `Time goes back at byte ${survey.stepBack}. The index leaves out keyframes until it has caught up.`;
    options.onWarning?.({ code: "TIME_GOES_BACK", message });
  }
}

/** A size that is there stays: it may be the one to show the picture at. */
export function addPictureSize(metadata: Metadata, { pictureSize }: Survey): void {
  for (const [key, side] of Object.entries(pictureSize ?? {}))
    if (metadata.get(key) === undefined) metadata.set(key, side);
}

function clearKeyframes(metadata: Metadata): void {
  metadata.refresh("hasKeyframes", false);
  for (const key of ["keyframes", "lastkeyframetimestamp", "lastkeyframelocation"]) metadata.delete(key);
}

/** The offsets and sizes in one tag, as they were before any shift. */
export class Positions {
  readonly #metadata: Metadata;
  /** A document of the tag's own list of offsets. */
  readonly #offsets: AmfDocument;
  readonly #oldOffsets: readonly (number | undefined)[];
  /** For each entry that follows, its new value. */
  readonly #rules = new Map<string, (change: Change) => number>();

  /** `isFollowing` says which sizes may follow: one that the caller has just set is the caller's. */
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

/** Writers disagree on `datasize`. It follows if it has one of the meanings that count script tags. */
function dataSizeRule(size: number, survey: Survey): ((change: Change) => number) | undefined {
  const { scriptBytes, scriptCount, audio, video } = survey;
  // To flvmeta it is the script tags, in some versions with their back pointers. FLVTool2 adds the audio and video.
  if (size === scriptBytes + scriptCount * POINTER_BYTES)
    return (change) => size + change.scriptBytes + change.scriptCount * POINTER_BYTES;
  if (size === scriptBytes || size === scriptBytes + audio.bytes + video.bytes)
    return (change) => size + change.scriptBytes;
  return undefined;
}
