import { createFlvDecoderStream, createFlvEncoderStream, FlvDecoder, isKeyframe, readFlv, writeFlv } from "@amfkit/flv";
import { expect, test } from "vitest";
import { bytes, failure, frame, HEADER, keyframe, tag, thrownBy, warned } from "./bytes.ts";

const TWO_TAGS = bytes(HEADER, "08 000002 010203 04 000000 af01 0000000d", "09 000000 ffffff ff 000007 0000000b");

const ODD_FILES = [
  ["a longer header", bytes("464c5601 0d 0000000b 7777 00000001", frame(0)), 1, []],
  [
    "wrong back pointers",
    bytes(HEADER, ...Array(2).fill("08 000001 00000000 000000 af 00000010")),
    2,
    ["BACK_POINTER"],
  ],
  ["no last back pointer", bytes(HEADER, frame(0).subarray(0, -4)), 1, ["BACK_POINTER"]],
  ["half a last back pointer", bytes(HEADER, frame(0).subarray(0, -2)), 1, ["BACK_POINTER"]],
  ["a cut body", bytes(HEADER, frame(0), frame(1).subarray(0, -5)), 1, ["CUT_TAG"]],
  ["a cut tag header", bytes(HEADER, frame(0), "0900"), 1, ["CUT_TAG"]],
  ["an unknown type", bytes(HEADER, tag(20, 0, "01"), frame(0)), 2, []],
  ["zeros after its tags", bytes(HEADER, frame(0), new Uint8Array(50)), 1, ["DAMAGED_TAG"]],
  ["a second file after it", bytes(HEADER, frame(0), HEADER, frame(0)), 1, ["DAMAGED_TAG"]],
];

test("tags have their offset, type, signed time and a view of their body", () => {
  const padded = bytes("ffff", TWO_TAGS);
  const flv = readFlv(padded.subarray(2));
  expect(flv).toStrictEqual({
    hasAudio: true,
    hasVideo: true,
    tags: [
      { offset: 13, type: 8, timestamp: 0x04010203, data: bytes("af01") },
      { offset: 30, type: 9, timestamp: -1, data: bytes(), stream: 7 },
    ],
  });
  expect(flv.tags[0].data.buffer).toBe(padded.buffer);
  expect(writeFlv(flv)).toEqual(TWO_TAGS);
});

test.each(ODD_FILES)("a file with %s is read and comes back, wherever it is cut", async (_, file, count, warnings) => {
  const [flv, codes] = warned((options) => readFlv(file, options));
  expect([flv.tags.length, codes]).toEqual([count, warnings]);
  expect(writeFlv(flv)).toEqual(file);
  for (let cut = 0; cut <= file.length; cut++) {
    const [parts, codes] = warned((options) => {
      const decoder = new FlvDecoder(options);
      return [...decoder.push(file.slice(0, cut)), ...decoder.push(file.slice(cut)), ...decoder.end()];
    });
    expect([parts.filter(({ type }) => typeof type === "number"), codes]).toEqual([flv.tags, warnings]);
  }
  const piped = new Blob([file]).stream().pipeThrough(createFlvDecoderStream()).pipeThrough(createFlvEncoderStream());
  expect(new Uint8Array(await new Response(piped).arrayBuffer())).toEqual(file);
});

test("a tag that lacked its back pointer gets one when another follows it", async () => {
  const [last] = readFlv(bytes(HEADER, frame(0).subarray(0, -4))).tags;
  const tags = [last, { type: 9, timestamp: 5, data: last.data }];
  const expected = bytes(HEADER, frame(0), frame(5));
  expect(writeFlv({ hasAudio: true, hasVideo: true, tags })).toEqual(expected);
  const { readable, writable } = createFlvEncoderStream();
  const writer = writable.getWriter();
  const writing = Promise.all([...tags.map((each) => writer.write(each)), writer.close()]);
  expect(new Uint8Array(await new Response(readable).arrayBuffer())).toEqual(expected);
  await writing;
});

test("an unfinished tag does not depend on the piece that it began in", () => {
  const decoder = new FlvDecoder();
  const piece = bytes(HEADER, keyframe(0).subarray(0, 14));
  decoder.push(piece);
  piece.fill(0);
  expect(decoder.push(keyframe(0).subarray(14))[0].data).toEqual(bytes("1701000000 aabb"));
});

test.each([
  ["UNKNOWN_FORMAT", "89504e47"],
  ["TRUNCATED", "464c5601 05 00000009 0000"],
  ["MALFORMED", "464c5601 05 00000003 00000000"],
  ["MALFORMED", "464c5601 05 ffffffff 00000000"],
])("a bad header is %s", (code, hex) => {
  expect(thrownBy(() => readFlv(bytes(hex)))).toMatchObject(failure(code));
});

test.each([{ type: 256 }, { timestamp: 0.5 }, { timestamp: 2 ** 32 }, { data: new Uint8Array(2 ** 24) }])(
  "a field that does not fit is refused: %#",
  (field) => {
    const tags = [{ type: 8, timestamp: 0, data: bytes(), ...field }];
    expect(thrownBy(() => writeFlv({ hasAudio: true, hasVideo: false, tags }))).toMatchObject(
      failure("UNSUPPORTED_VALUE"),
    );
  },
);

test.each([
  ["an AVC picture", "1701", true],
  ["an AVC sequence header", "1700", false],
  ["an AVC end of sequence", "1702", false],
  ["an AVC inter frame", "2701", false],
  ["a VP6 picture", "1400", true],
  ["a lone first byte", "12", false],
  ["an enhanced sequence start", "90 61763031", false],
  ["an enhanced picture", "93 68766331 00", true],
  ["a picture after a modifier", "97 02 000001 01 61763031", true],
  ["a multitrack picture", "96 01 61763031 00", true],
  ["a multitrack sequence start", "96 00 61763031 00", false],
])("%s (%s) is a keyframe: %s", (_, hex, expected) => {
  expect(isKeyframe({ type: 9, data: bytes(hex) })).toBe(expected);
});
