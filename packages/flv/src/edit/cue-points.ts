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

/** The value of an `onCuePoint` tag. One that was read has what its writer gave it, which may be less. */
export interface CuePoint {
  /** What the player is told. */
  name: string;
  /** Seconds. The tag is placed at this time. */
  time: number;
  /** `event` or `navigation`. */
  type?: string;
  /** Whatever else the player is to be given. */
  parameters?: unknown;
  [key: string]: unknown;
}

/** What became of the cue points. */
export interface CueChanges {
  removed: CuePoint[];
  added: CuePoint[];
  /** Tags that still need a place, by their time. */
  unplaced: NewTag[];
}

/** A tag whose value is no object is no cue point to edit, and stays. */
function cueIn({ tag }: Slot, data: Uint8Array | null, options: FlvOptions): CuePoint | undefined {
  const values = data ? decodeScriptTag({ ...tag, data }, options) : [];
  const value = values[values[0] === SET_DATA_FRAME ? 2 : 1];
  return typeof value === "object" && value !== null ? (value as CuePoint) : undefined;
}

/** Lets `edit` change the list. A cue point that comes back as it was keeps its tag, and one at the same time its place. */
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

/** Equal for cue points that say the same, whether they are objects or ECMA arrays. */
function formOf(cue: CuePoint, options: FlvOptions): string {
  if (typeof cue !== "object" || cue === null) throw new AmfError("UNSUPPORTED_VALUE", "A cue point must be an object");
  return encode({ ...cue }, { ...options, version: 0 }).join();
}

function timestampOf({ time }: CuePoint): number {
  if (typeof time === "number" && time >= 0 && time * 1000 <= LATEST_MS) return Math.round(time * 1000);
  const problem = `A cue point's time must be from 0 to ${LATEST_MS / 1000} seconds, but is ${shown(time)}`;
  throw new AmfError("UNSUPPORTED_VALUE", problem);
}

/** An object from a file may hold itself, or have a member named `toString`. */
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
