// Cue points: their own tags, and the copy of them that FLVTool2 and Adobe's encoders keep in onMetaData.
import { AmfError, EcmaArray, encode } from "@amfkit/amf";
import { type FlvPart, isScriptType, type NewTag } from "../container/tags.ts";
import { type FlvOptions, withoutWarnings } from "../options.ts";
import { SET_DATA_FRAME } from "../script/locate.ts";
import { decodeScriptTag, encodeScriptTag } from "../script/values.ts";
import type { Metadata } from "./metadata.ts";
import { type Insertion, isChanged } from "./splices.ts";
import type { Slot } from "./survey.ts";

const LATEST_MS = 0x7fffffff;

/** The value of an `onCuePoint` tag. A cue point that was read from a file may lack any of these fields. */
export interface CuePoint {
  /** The name that the player receives. */
  name: string;
  /** Seconds. The tag is placed at this time. */
  time: number;
  /** `event` or `navigation`. */
  type?: string;
  /** Any other data for the player. */
  parameters?: unknown;
  [key: string]: unknown;
}

/** The cue points that an edit removed and added. A changed cue point is in both lists. */
export interface CueChanges {
  removed: CuePoint[];
  added: CuePoint[];
  /** New or moved tags that have no position in the file yet, sorted by time. */
  unplaced: NewTag[];
}

/** Decodes the cue point in `data`. Returns `undefined` if the value is not an object, and such a tag is left alone. */
function cueIn({ tag }: Slot, data: Uint8Array | null, options: FlvOptions): CuePoint | undefined {
  const values = data ? decodeScriptTag({ ...tag, data }, options) : [];
  const value = values[values[0] === SET_DATA_FRAME ? 2 : 1];
  return typeof value === "object" && value !== null ? (value as CuePoint) : undefined;
}

/**
 * Runs `edit` on the list of cue points, and returns the tags that need a position. An unchanged cue point keeps its
 * tag, and a changed one with the same time keeps its position.
 */
export function editCueList(
  slots: readonly Slot[],
  edit: (cuePoints: CuePoint[]) => readonly CuePoint[],
  options: FlvOptions,
): NewTag[] {
  const read = slots.flatMap((slot) => {
    const cue = cueIn(slot, slot.data, options);
    return cue ? [{ slot, cue, time: cue.time, form: formOf(cue, options) }] : [];
  });
  const wanted = edit(read.map(({ cue }) => cue));

  const unchanged = new Queues(read, ({ form }) => form);
  const added = wanted.filter((cue) => !unchanged.take(formOf(cue, options)));
  const dropped = unchanged.remaining();
  for (const { slot } of dropped) slot.data = null;
  const vacant = new Queues(dropped, ({ time }) => time);
  return added.flatMap((cue) => {
    const slot = vacant.take(cue.time)?.slot;
    const timestamp = slot?.tag.timestamp ?? timestampOf(cue);
    // The specification asks for an ECMA array, and flvmeta complains of anything else.
    const value = Object.getPrototypeOf(cue) === Object.prototype ? new EcmaArray(cue) : cue;
    const tag = encodeScriptTag(["onCuePoint", value], { ...options, type: slot?.tag.type, timestamp });
    if (slot) slot.data = tag.data;
    return slot ? [] : [tag];
  });
}

/** Returns a key that is equal for cue points with the same content, whether they are objects or ECMA arrays. */
function formOf(cue: CuePoint, options: FlvOptions): string {
  if (typeof cue !== "object" || cue === null) throw new AmfError("UNSUPPORTED_VALUE", "A cue point must be an object");
  return encode({ ...cue }, { ...options, version: 0 }).join();
}

function timestampOf({ time }: CuePoint): number {
  if (typeof time === "number" && time >= 0 && time * 1000 <= LATEST_MS) return Math.round(time * 1000);
  const problem = `A cue point's time must be from 0 to ${LATEST_MS / 1000} seconds, but is ${shown(time)}`;
  throw new AmfError("UNSUPPORTED_VALUE", problem);
}

/**
 * Converts a value to text safely. `String()` could throw for an object that is circular or has a `toString` member.
 */
function shown(value: unknown): string {
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Items by key, each of which can be taken once. */
class Queues<Key, Item> {
  readonly #byKey = new Map<Key, Item[]>();

  constructor(items: readonly Item[], keyOf: (item: Item) => Key) {
    for (const item of items.toReversed()) {
      const queue = this.#byKey.get(keyOf(item));
      if (queue) queue.push(item);
      else this.#byKey.set(keyOf(item), [item]);
    }
  }

  take(key: Key): Item | undefined {
    return this.#byKey.get(key)?.pop();
  }

  remaining(): Item[] {
    return [...this.#byKey.values()].flat().reverse();
  }
}

/** Compares each changed tag with what it was. A player goes by the tag's time, so one whose `time` changed moves. */
export function cueChangesOf(slots: readonly Slot[], newTags: readonly NewTag[], loud: FlvOptions): CueChanges {
  const options = withoutWarnings(loud);
  const added = newTags.map((tag) => decodeScriptTag(tag, options)[1] as CuePoint);
  const changes: CueChanges = { removed: [], added, unplaced: [...newTags] };
  for (const slot of slots.filter(isChanged)) {
    const before = cueIn(slot, slot.tag.data, options);
    const after = cueIn(slot, slot.data, options);
    if (before) changes.removed.push(before);
    if (after) changes.added.push(after);
    if (slot.data && after?.time !== undefined && !Object.is(after.time, before?.time)) {
      changes.unplaced.push({ type: slot.tag.type, timestamp: timestampOf(after), data: slot.data });
      slot.data = null;
    }
  }
  changes.unplaced.sort((a, b) => a.timestamp - b.timestamp);
  return changes;
}

/** Puts each tag before the first audio or video that is not earlier. */
export class CuePlacer {
  readonly insertions: Insertion[];
  readonly #from: number;
  #next = 0;

  /** `tags` are in order of time. They go in no earlier than the byte `from`, and no later than `end`. */
  constructor(tags: readonly NewTag[], from: number, end: number) {
    this.insertions = tags.map((tag) => ({ at: end, tag }));
    this.#from = from;
  }

  add(part: FlvPart): void {
    if (typeof part.type !== "number" || isScriptType(part.type) || part.offset < this.#from) return;
    while (this.insertions[this.#next]?.tag.timestamp <= part.timestamp) this.insertions[this.#next++].at = part.offset;
  }
}

/** Makes the same changes in `onMetaData.cuePoints`, if there is such a list. Entries that have no tag stay. */
export function followInMetadata(metadata: Metadata, { removed, added }: CueChanges): void {
  const list = metadata.list("cuePoints");
  if (!list || removed.length + added.length === 0) return;
  const keyOf = (name: unknown, time: unknown): string => `${shown(time)} ${shown(name)}`;
  const gone = new Queues(removed, ({ name, time }) => keyOf(name, time));
  const timeAt = (index: number): number | undefined => metadata.number("cuePoints", index, "time");
  const goneAt = [...list.keys()].filter((index) =>
    gone.take(keyOf(metadata.get("cuePoints", index, "name")?.value, timeAt(index))),
  );
  for (const index of goneAt.reverse()) metadata.delete("cuePoints", index);
  for (const cue of added) metadata.insert(["cuePoints", list.length], { ...cue });
  const byTime = list.map((node, index) => ({ node, time: timeAt(index) ?? 0 })).sort((a, b) => a.time - b.time);
  for (const [index, { node }] of byTime.entries()) list[index] = node;
  metadata.refresh("hasCuePoints", list.length > 0);
}
