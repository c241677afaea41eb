// The one model of a file's time. Rebuilding the index asks it which timestamps can be trusted, and a repair writes the
// times that it gives.
//
// Only frames, the tags with a picture or sound, tell the time. Each track of audio or video follows a clock, which
// turns its timestamps into times that start at 0. A frame that does not follow on from the one before it is judged by
// the frames after it:
// - if they go on where the track left off, its timestamp is a stray, and it is fitted in between;
// - if a counter has overflowed, the clock has wrapped;
// - if another track's clock fits, that track has met the same break already, and sharing it keeps the two in step;
// - otherwise time has jumped or restarted, and a new clock closes the gap.
import { checkLimit } from "@amfkit/bytes/core";
import { type FlvTag, isScriptType, kindOf, TagType } from "../container/tags.ts";
import type { OnFinding } from "../findings.ts";
import { type Media, mediaOf } from "../media/header.ts";
import { breakAt, type Fault, lateStartAt, strayAt } from "./faults.ts";

const DEFAULT_MAX_PAUSE_MS = 5000;
/** The timestamps of a healthy live encoder can be off by this much. */
const JITTER_MS = 100;
/**
 * If only one track goes back, by at most this much, it keeps its clock. A new clock would put it out of sync for good.
 */
const LONGEST_SLIP_MS = 1000;
/** A gap of up to this many of a track's usual steps is a pause and not a jump, so that slide shows are left alone. */
const PAUSE_IN_STEPS = 4;
const LONGEST_USUAL_STEP_MS = 600_000;
/**
 * How far a script tag's time may be from the frames around it. A cue point need not lie among the frames of its time.
 */
const SCRIPT_LEEWAY_MS = 60_000;
const LONGEST_STRAY_RUN = 16;
const LOOKAHEAD_TAGS = 256;
const LOOKAHEAD_BYTES = 4 << 20;
/**
 * Where timestamps wrap if a writer omits their fourth byte or their sign bit. A wrap at 32 bits needs no entry,
 * because `#timeOf` computes modulo 2^32.
 */
const WRAPS = [2 ** 24, 2 ** 31];
/** A first timestamp below this is a large unsigned number, as RTMP has them, and not a time before 0. */
const MOST_NEGATIVE = -(2 ** 30);

/** A tag with its place in time. */
export interface Timed {
  tag: FlvTag;
  media: Media | undefined;
  /** Milliseconds from the start, with every fault mended. */
  time: number;
  /** The timestamp, counted on past any wrap. `undefined` for a stray. */
  stated: number | undefined;
  /** Set where time jumps or restarts: on the frame, and on the tags that lead up to it. */
  break?: "jump" | "restart";
}

interface Clock {
  /** What to add to a timestamp. */
  offset: number;
  /** The part of `offset` that shifts the time. The rest of `offset` undoes wraps. */
  shift: number;
}

interface Track {
  clock: Clock;
  /** The time of its last frame. */
  time: number;
  /**
   * `step` is the time between the track's last two frames. `pace` is the shorter of its last two steps. Both are 0
   * until known.
   */
  step: number;
  pace: number;
}

interface Decision {
  time: number;
  clock: Clock;
  fault?: Fault;
}

interface Waiting {
  tag: FlvTag;
  media: Media | undefined;
  /** Tells the tracks of audio and video apart. It is -1 for all other tags. */
  key: number;
  /** The cached decision for a frame, if placing an earlier tag already needed it. */
  decision?: Decision;
}

/**
 * Assigns a corrected time to each tag, and passes the tags on in order. A doubtful tag waits in a bounded look-ahead
 * queue.
 */
export class Timeline {
  readonly #onTimed: (timed: Timed) => void;
  readonly #onFinding: OnFinding;
  readonly #maxPause: number;
  readonly #waiting: Waiting[] = [];
  readonly #tracks = new Map<number, Track>();
  /** The latest time of any frame so far, and the clock of the last frame. */
  #now = 0;
  #clock: Clock | undefined;
  #start = Number.POSITIVE_INFINITY;

  constructor(onTimed: (timed: Timed) => void, onFinding: OnFinding, maxPause: number | undefined) {
    this.#onTimed = onTimed;
    this.#onFinding = onFinding;
    this.#maxPause = checkLimit("maxPause", maxPause, DEFAULT_MAX_PAUSE_MS);
  }

  add(tag: FlvTag, media = mediaOf(tag)): void {
    const kind = kindOf(tag);
    const key = kind === TagType.AUDIO || kind === TagType.VIDEO ? (kind << 8) | (media?.track ?? 0) : -1;
    const waiting = this.#waiting;
    waiting.push({ tag, media, key });
    while (waiting.length > 0) {
      const isFull = waiting.length > LOOKAHEAD_TAGS || tag.offset - waiting[0].tag.offset > LOOKAHEAD_BYTES;
      if (!isFull && !this.#followsOn(waiting[0])) return;
      this.#placeNext();
    }
  }

  end(): void {
    while (this.#waiting.length > 0) this.#placeNext();
  }

  /** From the first frame to the end of the last, with every fault mended. */
  get duration(): number {
    return Math.max(0, ...Array.from(this.#tracks.values(), (track) => endOf(track) - this.#start));
  }

  #placeNext(): void {
    const next = this.#waiting[0];
    const timed = next.media?.isFrame ? this.#placeFrame(next) : this.#placeOther(next);
    this.#waiting.shift();
    this.#onTimed(timed);
  }

  #placeFrame(frame: Waiting): Timed {
    const { tag, media, key } = frame;
    const { time, clock, fault } = this.#decisionFor(frame);
    const track = this.#tracks.get(key) ?? { clock, time, step: 0, pace: 0 };
    if (!this.#clock && clock.shift !== 0) this.#onFinding(lateStartAt(tag, -clock.shift));
    if (fault === "stray") this.#onFinding(strayAt(tag, time, this.#timeOf(tag, clock)));
    else if (fault) this.#onFinding(breakAt(tag, fault, time));
    if (!fault && time > track.time) {
      track.pace = Math.min(time - track.time, track.step || time - track.time);
      track.step = time - track.time;
    }
    track.time = time;
    track.clock = this.#clock = clock;
    this.#tracks.set(key, track);
    this.#now = Math.max(this.#now, time);
    this.#start = Math.min(this.#start, time);
    return { tag, media, time, stated: fault === "stray" ? undefined : time - clock.shift, break: breakOf(fault) };
  }

  /** True for a frame that comes about one step after the last of its track. Nearly all do. */
  #followsOn({ tag, media, key }: Waiting): boolean {
    const track = media?.isFrame ? this.#tracks.get(key) : undefined;
    if (!track) return false;
    const step = this.#timeOf(tag, track.clock) - track.time;
    return step >= 0 && step <= 2 * track.pace + JITTER_MS;
  }

  #decisionFor(frame: Waiting): Decision {
    const track = this.#tracks.get(frame.key);
    if (track && this.#followsOn(frame)) return { time: this.#timeOf(frame.tag, track.clock), clock: track.clock };
    frame.decision ??= track ? this.#decideAfterBreak(frame, track) : this.#decideFirst(frame);
    return frame.decision;
  }

  /** Decides the time and clock for the first frame of a track. */
  #decideFirst(frame: Waiting): Decision {
    const clock = this.#clock ? this.#nearestClock(frame.tag, this.#clock) : this.#startingClock(frame.tag);
    const time = this.#timeOf(frame.tag, clock);
    const pause = this.#longestPause();
    // A track that only an appended file has can come before the frames that show the restart.
    const restarts = time < this.#now - LONGEST_SLIP_MS ? this.#startsAfterLeap(frame, time - this.#now, pause) : [];
    if (restarts.length > 0) return newClock(clock, time, Math.max(0, ...restarts));
    if (time < -pause || time > this.#now + pause) return newClock(clock, time, this.#now);
    return time < 0 ? { time: 0, clock, fault: "stray" } : { time, clock };
  }

  /** The clock that puts the earliest of the tracks' first frames at 0, unless that is about there already. */
  #startingClock({ timestamp }: FlvTag): Clock {
    const leads = this.#upcoming().map(([first]) => (first.tag.timestamp - timestamp) | 0);
    const lead = Math.min(...leads.filter((each) => each >= -this.#maxPause));
    const start = (timestamp < MOST_NEGATIVE ? timestamp >>> 0 : timestamp) + lead;
    const offset = start >= 0 && start <= JITTER_MS ? 0 : -start;
    return { offset, shift: offset };
  }

  #decideAfterBreak(frame: Waiting, track: Track): Decision {
    const { tag } = frame;
    const pause = this.#longestPause();
    const fitted = this.#timeIfStray(frame, track, pause);
    if (fitted !== undefined) return { time: fitted, clock: track.clock, fault: "stray" };

    const own = this.#timeOf(tag, track.clock);
    const fits = (time: number): boolean => time >= track.time && time <= this.#now + pause;
    const wrap = own < track.time ? WRAPS.find((each) => fits(own + each)) : undefined;
    if (wrap) return { time: own + wrap, clock: { ...track.clock, offset: track.clock.offset + wrap }, fault: "wrap" };

    const clock = this.#nearestClock(tag, track.clock);
    const time = this.#timeOf(tag, clock);
    if (fits(time)) return { time, clock };

    const back = track.time - time;
    const starts = this.#startsAfterLeap(frame, time - track.time, pause);
    const isAlone = starts.length === 0;
    const isSlip = back > 0 && back <= (isAlone && this.#tracks.size > 1 ? LONGEST_SLIP_MS : JITTER_MS);
    if (isSlip) return { time: track.time + 1, clock, fault: "stray" };
    const end = endOf(track) < this.#now - pause ? this.#now : endOf(track);
    // The new part starts as early as it can without any of its tracks running into what that track already has.
    const start = Math.max(end, track.time + 1, ...starts);
    return newClock(track.clock, own, start);
  }

  /** Returns a corrected time if the frame is a stray, which means that its track soon continues where it left off. */
  #timeIfStray(frame: Waiting, track: Track, pause: number): number | undefined {
    const own = this.#timeOf(frame.tag, track.clock);
    const later = this.#framesAfter(frame).map(({ tag }) => this.#timeOf(tag, track.clock));
    const limit = Math.min(this.#now + pause, own > track.time ? own - 1 : Number.POSITIVE_INFINITY);
    const strays = later.slice(0, LONGEST_STRAY_RUN).findIndex((time) => time >= track.time && time <= limit) + 1;
    if (strays === 0) return undefined;
    const room = later[strays - 1] - track.time;
    // A part that restarts also gets back to where the track left off, but leaves no room for its frames.
    const pace = track.pace || (later[strays] ?? 0) - later[strays - 1];
    return room >= (strays * pace) / 2 ? track.time + Math.round(room / (strays + 1)) : undefined;
  }

  /**
   * Finds the other tracks that make the same leap. For each, returns the time that `frame` must get for that track to
   * continue without a gap.
   */
  #startsAfterLeap(frame: Waiting, leap: number, pause: number): number[] {
    return this.#upcoming().flatMap((frames) => {
      const track = this.#tracks.get(frames[0].key);
      if (!track || frames[0].key === frame.key) return [];
      let time = track.time;
      for (const { tag } of frames) {
        const step = this.#timeOf(tag, track.clock) - time;
        const lead = (tag.timestamp - frame.tag.timestamp) | 0;
        const isSameLeap = Math.abs(lead) <= pause && (leap < 0 ? step < 0 : step > leap / 2);
        if (isSameLeap) return endOf({ ...track, time }) - lead;
        if (Math.abs(step) <= pause) time += step;
      }
      return [];
    });
  }

  /**
   * Places a tag that is not a frame: a sequence header or end, script data, or an empty tag. It uses the clock of the
   * frame before or after it.
   */
  #placeOther(other: Waiting): Timed {
    const { tag, media, key } = other;
    const frame = this.#waiting.find((each) => each.media?.isFrame);
    const next = frame && this.#decisionFor(frame);
    const track = this.#tracks.get(key);
    const clocks = [track?.clock ?? this.#clock, next?.clock].filter((clock) => clock !== undefined);
    if (next && breakOf(next.fault) && !track) clocks.reverse();
    if (clocks.length === 0) clocks.push({ offset: 0, shift: 0 });

    const leeway = key < 0 ? SCRIPT_LEEWAY_MS : this.#longestPause();
    const earliest = key < 0 ? Math.max(this.#now - leeway, 0) : (track?.time ?? 0);
    const latest = Math.max(this.#now, next?.time ?? 0) + leeway;
    const [following] = this.#framesAfter(other);
    const followingTimes = following ? clocks.map((clock) => this.#timeOf(following.tag, clock)) : [];
    const until = followingTimes.find((time) => time >= earliest && time <= latest);
    const timed = { tag, media, break: breakOf(next?.fault) };
    // A recorder gives its opening tags the timestamp 0, whatever the stream's time is. Some do so for all metadata.
    const atZero = { ...timed, time: 0, stated: 0 };
    if (tag.timestamp === 0 && !this.#clock) return atZero;
    for (const clock of clocks) {
      const time = this.#timeOf(tag, clock);
      if (time >= earliest && time <= (until ?? latest)) return { ...timed, time, stated: time - clock.shift };
    }
    if (tag.timestamp === 0 && (isScriptType(tag.type) || (key >= 0 && !track))) return atZero;
    const time = key < 0 ? this.#now : (until ?? earliest);
    this.#onFinding(strayAt(tag, time, this.#timeOf(tag, clocks[0])));
    return { ...timed, time, stated: undefined };
  }

  #timeOf({ timestamp }: FlvTag, { offset }: Clock): number {
    return this.#now + ((timestamp + offset - this.#now) | 0);
  }

  /** Of `own` and the clocks of all tracks, the one that puts `tag` nearest to the frames around it. */
  #nearestClock(tag: FlvTag, own: Clock): Clock {
    const distance = (clock: Clock): number => Math.abs(this.#timeOf(tag, clock) - this.#now);
    return [...this.#tracks.values()].reduce(
      (best, { clock }) => (distance(clock) < distance(best) ? clock : best),
      own,
    );
  }

  /** How long all tracks may be silent before that counts as a jump. */
  #longestPause(): number {
    const coming = this.#upcoming().map((frames) => {
      const [first, second, third] = frames.slice(0, 3).map(({ tag }) => tag.timestamp);
      return third === undefined ? 0 : Math.min((second - first) | 0, (third - second) | 0);
    });
    const paces = [...coming, ...Array.from(this.#tracks.values(), ({ pace }) => pace)];
    return Math.max(
      this.#maxPause,
      ...paces.map((pace) => (pace <= LONGEST_USUAL_STEP_MS ? PAUSE_IN_STEPS * pace : 0)),
    );
  }

  /** The waiting frames, by track. */
  #upcoming(): Waiting[][] {
    const byTrack = new Map<number, Waiting[]>();
    for (const each of this.#waiting) {
      if (!each.media?.isFrame) continue;
      if (!byTrack.has(each.key)) byTrack.set(each.key, []);
      byTrack.get(each.key)?.push(each);
    }
    return [...byTrack.values()];
  }

  #framesAfter(tag: Waiting): Waiting[] {
    return this.#waiting.filter((each) => each.key === tag.key && each.media?.isFrame && each !== tag);
  }
}

/**
 * Returns the time at which a track ends. Tags have no duration, so the last frame is assumed to last as long as the
 * one before it, unless that one was followed by a pause.
 */
function endOf({ time, step, pace }: Track): number {
  return time + (step > 2 * pace + JITTER_MS ? pace : step);
}

/**
 * Makes a clock that moves a frame from `time`, where the `old` clock puts it, to `start`. Later frames move with it.
 */
function newClock(old: Clock, time: number, start: number): Decision {
  const clock = { offset: old.offset + start - time, shift: old.shift + start - time };
  return { time: start, clock, fault: time < start ? "restart" : "jump" };
}

function breakOf(fault: Fault | undefined): Timed["break"] {
  return fault === "jump" || fault === "restart" ? fault : undefined;
}
