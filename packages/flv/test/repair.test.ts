import { concatBytes } from "@amfkit/bytes/core";
import {
  decodeScriptTag,
  editFlv,
  FlvDecoder,
  isFlv,
  readFlv,
  repairFlv,
  repairFlvPieces,
  writeFlv,
} from "@amfkit/flv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, HEADER, keyframe, metadata, number, object, strict, string, tag, uint, warned } from "./bytes.ts";

const [AUDIO, VIDEO] = [8, 9];

/**
 * The tags of a recording: sound every 25 ms and a picture every 100 ms, with a keyframe each second. `stamp` gives a
 * frame's timestamp from its true time, which its body holds too. Sound may be stored `lead` ms ahead of the picture.
 */
function recording({ length = 4000, stamp = (time, _type) => time, lead = 0 } = {}) {
  const frames = [];
  for (let time = 0; time < length; time += 25) {
    frames.push({ at: time - lead, bytes: tag(AUDIO, stamp(time, AUDIO), "af01", uint(4, time)) });
    const head = time % 1000 === 0 ? "1701000000" : "2701000000";
    if (time % 100 === 0) frames.push({ at: time, bytes: tag(VIDEO, stamp(time, VIDEO), head, uint(4, time)) });
  }
  const start = [metadata({ duration: number(1) }), tag(VIDEO, stamp(0, VIDEO), "1700000000")];
  return [...start, ...frames.sort((a, b) => a.at - b.at).map((frame) => frame.bytes)];
}

const fileOf = (tags) => concatBytes([bytes(HEADER), ...tags]);
const stamped = (stamp) => fileOf(recording({ stamp }));
const metadataOf = (file) => decodeScriptTag(readFlv(file).tags[0])[1];
const indexed = (file, options) => editFlv(file, { rebuildIndex: true }, options);

function repaired(file, options = {}) {
  const codes = [];
  return [repairFlv(file, { ...options, onChange: ({ code }) => codes.push(code) }), codes];
}

const TAGS = recording();
const HEALTHY = indexed(fileOf(TAGS));
const ID3 = bytes("494433 0300 00 00000102", new Uint8Array(130));
const withTags = (at, ...more) => fileOf(TAGS.toSpliced(at, 0, ...more));
const from = (start, change) => (time) => (time < start ? time : time + change);
const withPointer = (change) => (each) => bytes(each.subarray(0, -4), uint(4, change(each.length - 4)));

/** Each is the healthy recording with one fault: the changes that a repair lists, and whether the duration is certain. */
const FAULTS = [
  ["nothing", fileOf(TAGS), [], true],
  ["a late start", stamped((time) => time + 90_000), ["LATE_START"], true],
  ["a start before 0", stamped((time) => time - 2000), ["LATE_START"], true],
  ["time that passes 2^31", stamped((time) => time + 2 ** 31 - 2000), ["LATE_START"], true],
  ["a clock of 24 bits", stamped((time) => (time + 2 ** 24 - 2000) % 2 ** 24), ["LATE_START", "TIME_WRAPS"], true],
  ["a clock of 31 bits", stamped((time) => (time + 2 ** 31 - 2000) % 2 ** 31), ["LATE_START", "TIME_WRAPS"], true],
  ["a frame far ahead", stamped((time) => (time === 1525 ? 9e6 : time)), ["STRAY_TIME"], true],
  ["a frame a little ahead", stamped((time) => (time === 1525 ? 3000 : time)), ["STRAY_TIME"], true],
  ["three frames at 0", stamped((time) => (time > 1500 && time < 1600 ? 0 : time)), ["TIME_GOES_BACK"], true],
  ["zeros", withTags(90, new Uint8Array(5000)), ["DAMAGED_TAG"], true],
  [
    "noise that looks like tags",
    withTags(90, bytes("09ffffff00000000000000 0800000a00000000000000 aa")),
    ["DAMAGED_TAG"],
    true,
  ],
  ["half a tag", withTags(90, keyframe(1700).subarray(0, 14)), ["DAMAGED_TAG"], true],
  ["a cut last tag", withTags(TAGS.length, keyframe(4000).subarray(0, 14)), ["CUT_TAG"], true],
  ["no last back pointer", fileOf(TAGS).subarray(0, -4), ["BACK_POINTER"], true],
  ["back pointers of 0", fileOf(TAGS.map(withPointer(() => 0))), ["BACK_POINTER"], true],
  [
    "long back pointers and damage",
    fileOf(TAGS.map(withPointer((size) => size + 4)).toSpliced(90, 0, bytes("aabb"))),
    ["BACK_POINTER", "DAMAGED_TAG"],
    true,
  ],
  ["a second header", withTags(90, bytes(HEADER), metadata({ duration: number(2) })), ["APPENDED_FILE"], true],
  [
    "a header in place of a back pointer",
    fileOf(TAGS.toSpliced(90, 1, TAGS[90].subarray(0, -4), bytes(HEADER))),
    ["BACK_POINTER", "APPENDED_FILE"],
    true,
  ],
  ["an ID3 tag", concatBytes([ID3, fileOf(TAGS)]), ["UNUSUAL_HEADER"], true],
  ["a header that announces nothing", fileOf(TAGS).with(4, 0), ["UNUSUAL_HEADER"], true],
  ["a jump of ten hours", stamped(from(2000, 36e6)), ["TIME_JUMPS"], false],
  ["a jump of six seconds", stamped(from(2050, 6000)), ["TIME_JUMPS"], false],
  ["a restart", stamped(from(2000, -2000)), ["TIME_GOES_BACK"], false],
  ["a restart to the middle", stamped(from(3000, -700)), ["TIME_GOES_BACK"], false],
  [
    "a jump of the video alone",
    stamped((time, type) => (type === VIDEO ? from(2000, 1e6)(time) : time)),
    ["TIME_JUMPS"],
    false,
  ],
  ["a first frame at 0", stamped((time) => time && time + 1e6), ["TIME_JUMPS"], false],
];

describe.each(FAULTS)("a recording with %s", (name, file, changes, isCertain) => {
  // Before the second frame, a track's step is not known.
  const isExact = name !== "a first frame at 0";

  test("is repaired, however it is split", () => {
    const [result, codes] = repaired(file);
    expect([...new Set(codes)]).toEqual(changes);
    if (isExact) expect(result).toEqual(HEALTHY);
    else expect(metadataOf(result).duration).toBeCloseTo(4, 1);
    for (const size of [1, 7, 100]) {
      const open = () =>
        Array.from({ length: Math.ceil(file.length / size) }, (_, at) => file.subarray(at * size, (at + 1) * size));
      expect(concatBytes([...repairFlvPieces(open)])).toEqual(result);
    }
  });

  test(`is indexed ${isCertain ? "with" : "without"} a new duration, and keeps all but its metadata`, () => {
    const [result, codes] = warned((options) => indexed(file, options));
    expect([metadataOf(result).duration, codes.includes("DURATION_UNKNOWN")]).toEqual([isCertain ? 4 : 1, !isCertain]);
    const rest = (each) => each.subarray(readFlv(each).tags[1].offset);
    expect(rest(result)).toEqual(rest(file));
    if (!isCertain) return;
    const { times, filepositions } = metadataOf(result).keyframes;
    expect(times.map((time) => Math.round(time - times[0]))).toEqual([0, 1, 2, 3]);
    expect(filepositions.map((at) => [result[at], result[at + 11]])).toEqual(Array(4).fill([VIDEO, 0x17]));
  });
});

test("an index after a restart would miss keyframes, so none is written", () => {
  expect(metadataOf(indexed(stamped(from(3000, -3000)))).keyframes).toBeUndefined();
});

test("a stray sequence header costs no keyframe, and moves to the picture after it", () => {
  const file = withTags(76, tag(VIDEO, 9e6, "1700000000"));
  expect(metadataOf(indexed(file)).keyframes.times).toEqual([0, 1, 2, 3]);
  expect(repaired(file)).toEqual([indexed(withTags(76, tag(VIDEO, 1500, "1700000000"))), ["STRAY_TIME"]]);
});

test.each([
  ["a pause of three seconds", stamped(from(2000, 3000))],
  ["a slide every minute", fileOf([0, 1, 2, 3].map((minute) => keyframe(minute * 60_000)))],
  ["all its sound before its pictures", fileOf(recording({ length: 20_000, lead: 20_000 }))],
  ["all its sound after its pictures", fileOf(recording({ length: 20_000, lead: -20_000 }))],
  [
    "a long silence",
    fileOf(recording({ length: 9000 }).filter((each, at) => each[0] !== AUDIO || at < 20 || at > 400)),
  ],
  ["repeated metadata", withTags(90, metadata({ a: number(1) }))],
  ["no frames", fileOf([metadata({})])],
])("a healthy file with %s only gains its index", (_, file) => {
  expect(repaired(file)).toEqual([indexed(file), []]);
});

test("maxPause says what is a jump", () => {
  expect(repaired(stamped(from(2000, 3000)), { maxPause: 1000 })[0]).toEqual(HEALTHY);
  expect(repaired(stamped(from(2000, 60_000)), { maxPause: 100_000 })[1]).toEqual([]);
  expect(() => repairFlv(HEALTHY, { maxPause: Number.NaN })).toThrow(/maxPause/);
});

test("sound that slips back a little is squeezed in, and so stays in step", () => {
  const [result] = repaired(stamped((time, type) => (type === AUDIO ? from(2000, -300)(time) : time)));
  const times = readFlv(result).tags.flatMap((each) => (each.type === AUDIO ? each.timestamp : []));
  expect([times.at(-1), new Set(times).size, times]).toEqual([3675, 160, times.toSorted((a, b) => a - b)]);
});

test("a file that is appended to a cut one is joined on, with its cue points", () => {
  const cue = (time) => object({ name: string("a"), time: number(time) });
  const cueTag = tag(18, 1500, string("onCuePoint"), cue(1.5));
  const first = fileOf([metadata({ cuePoints: strict(), videosize: number(9) }), ...TAGS.slice(1)]);
  const cut = tag(VIDEO, 4000, new Uint8Array(300)).subarray(0, 50);
  const [result, codes] = repaired(concatBytes([first, cut, withTags(76, cueTag)]));
  expect(codes).toEqual(["DAMAGED_TAG", "APPENDED_FILE", "APPENDED_FILE", "TIME_GOES_BACK"]);
  const [entries, moved, ...others] = readFlv(result).tags.filter(({ type }) => type === 18);
  const expected = { name: "a", time: 5.5 };
  expect([moved.timestamp, decodeScriptTag(moved)[1], others]).toEqual([5500, expected, []]);
  const { duration, cuePoints, videosize, keyframes } = decodeScriptTag(entries)[1];
  expect([duration, cuePoints, videosize]).toEqual([8, [expected], undefined]);
  expect(keyframes.times).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

test("sound that only the appended file has starts with that file's pictures", () => {
  const silent = fileOf(TAGS.filter(([type]) => type !== AUDIO));
  const { tags } = readFlv(repairFlv(concatBytes([silent, fileOf(TAGS)])));
  const timesOf = (kind) => tags.flatMap(({ type, timestamp }) => (type === kind ? timestamp : []));
  expect([timesOf(AUDIO)[0], timesOf(AUDIO).at(-1), timesOf(VIDEO).at(-1)]).toEqual([4000, 7975, 7900]);
});

test("after any jumps and restarts, sound and picture are in step, and a second repair changes nothing", () => {
  const leap = fc.oneof(fc.integer({ min: 6000, max: 2 ** 30 }), fc.integer({ min: -(2 ** 30), max: -1500 }));
  const breaks = fc.array(fc.record({ at: fc.integer({ min: 0, max: 999 }), leap }), { maxLength: 3 });
  const property = fc.property(breaks, fc.integer({ min: -400, max: 400 }), (leaps, lead) => {
    const passed = (time) => leaps.filter(({ at }, index) => time >= 1000 + index * 7000 + at);
    const stamp = (time) => passed(time).reduce((sum, each) => sum + each.leap, time);
    const [result] = repaired(fileOf(recording({ length: 18_000, stamp, lead })));
    const shifts = new Map();
    for (const { timestamp, data } of readFlv(result).tags.slice(2)) {
      const time = new DataView(data.slice(-4).buffer).getUint32(0);
      const part = passed(time).length;
      if (!shifts.has(part)) shifts.set(part, timestamp - time);
      if (shifts.get(part) !== timestamp - time) throw new Error(`The frame of ${time} ms is at ${timestamp}.`);
    }
    expect([...shifts.values()]).toEqual(Array(leaps.length + 1).fill(0));
    expect(Buffer.compare(repairFlv(result), result)).toBe(0);
  });
  fc.assert(property, { numRuns: 30, seed: 1 });
});

test("whatever the timestamps, a repair keeps every body, and each track's times rise", () => {
  const time = fc.oneof(fc.integer({ min: 0, max: 400 }), fc.integer({ min: 0, max: 20_000 }), fc.integer());
  const kind = fc.constantFrom([AUDIO, "af01aa"], [AUDIO, "af00aa"], [VIDEO, "1701000000aa"], [VIDEO, "1700000000"]);
  const property = fc.property(fc.array(fc.tuple(kind, time), { maxLength: 30 }), (rows) => {
    const file = fileOf(rows.map(([[type, body], stamp]) => tag(type, stamp, body)));
    const tags = readFlv(repairFlv(file)).tags.slice(1);
    expect(tags.map(({ data }) => data)).toEqual(readFlv(file).tags.map(({ data }) => data));
    for (const type of [AUDIO, VIDEO]) {
      const times = tags.flatMap((each) => (each.type === type && each.data[1] === 1 ? each.timestamp >>> 0 : []));
      expect(times).toEqual(times.toSorted((a, b) => a - b));
    }
  });
  fc.assert(property, { numRuns: 300, seed: 1 });
});

test("a file behind an ID3 tag is read, in pieces too, and written back as it was", () => {
  const file = concatBytes([ID3, fileOf(TAGS)]);
  const flv = readFlv(file);
  expect([isFlv(file), isFlv(ID3), flv.hasVideo, flv.tags.length]).toEqual([true, false, true, TAGS.length]);
  expect(writeFlv(flv)).toEqual(file);
  const decoder = new FlvDecoder();
  expect([...file].flatMap((byte) => decoder.push(Uint8Array.of(byte))).slice(1)).toEqual(flv.tags);
});
