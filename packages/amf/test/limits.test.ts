import * as amf from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { describe, expect, test } from "vitest";
import { samplePacket, sampleSave, sampleValue } from "../../../samples/src/amf.ts";
import { failure, hex } from "./support/bytes.ts";

const { decode, encode } = amf;

function nested(depth, wrap = (inner) => [inner]) {
  let value = null;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

describe.each([0, 3])("AMF%i", (version) => {
  test.each([
    ["arrays", (inner) => [inner]],
    ["objects", (inner) => ({ inner })],
    ["typed objects", (inner) => amf.typed("T", { inner })],
    ["dictionaries", (inner) => new Map([["k", inner]])],
  ])("1,000 levels of %s pass and 1,001 do not", (_, wrap) => {
    expect(encode(decode(encode(nested(1000, wrap), { version }), { version }), { version }).length).toBeGreaterThan(
      1000,
    );
    const bytes = encode(nested(1000, wrap), { version });
    expect(fromDocument(JSON.parse(JSON.stringify(toDocument(bytes))))).toEqual(bytes);
    expect(failure(() => encode(nested(1001, wrap), { version })).code).toBe("DEPTH_EXCEEDED");
    expect(failure(() => decode(encode(nested(1001, wrap), { version, maxDepth: 1001 }), { version })).code).toBe(
      "DEPTH_EXCEEDED",
    );
  });

  test("with the limit lifted, the end of the stack is still an AmfError", () => {
    const bytes = hex((version === 0 ? "0A00000001" : "090301").repeat(400_000));
    expect(failure(() => decode(bytes, { version, maxDepth: Infinity })).code).toBe("DEPTH_EXCEEDED");
  });

  test.each([1n, Symbol("s"), new Set([1]), Promise.resolve(), new BigInt64Array(1)])(
    "%o is refused with its path",
    (bad) => {
      const error = failure(() => encode({ list: [0, { "odd key": bad }] }, { version }));
      expect(error).toMatchObject({ code: "UNSUPPORTED_VALUE", path: 'list[1]["odd key"]' });
      expect(error.message).toContain(error.path);
    },
  );

  test("dangerous keys are data", () => {
    const fields = JSON.parse('{"__proto__": {"polluted": 1}, "constructor": 2, "length": 3, "4000000000": 4}');
    for (const value of [fields, new amf.EcmaArray(fields), amf.typed("T", fields)]) {
      const copy = decode(encode(value, { version }), { version });
      expect(JSON.stringify(copy)).toBe(JSON.stringify(fields));
      expect([copy.polluted, {}.polluted]).toEqual([undefined, undefined]);
    }
  });

  test.each([
    ["value", sampleValue, (bytes) => decode(bytes, { version })],
    ["save", sampleSave, amf.decodeSol],
    ["packet", samplePacket, amf.decodePacket],
  ])("every prefix of a %s is truncated, at an offset within it", (_, sample, read) => {
    const bytes = sample(version);
    for (let length = 0; length < bytes.length; length++) {
      const error = failure(() => read(bytes.subarray(0, length)));
      expect(error.code).toBe("TRUNCATED");
      expect(error.offset).toBeLessThanOrEqual(length);
    }
  });

  test("objects past maxObjects are refused, counted over all messages of a packet", () => {
    const message = { target: "/1/onResult", response: "", value: [{}, new Date(0)] };
    const bytes = amf.encodePacket({ version, headers: [], messages: [message, message] });
    expect(amf.decodePacket(bytes, { maxObjects: 6 }).messages).toHaveLength(2);
    expect(failure(() => amf.decodePacket(bytes, { maxObjects: 5 })).code).toBe("LIMIT_EXCEEDED");
  });

  test("output past maxOutputBytes is refused", () => {
    expect(failure(() => encode(["a".repeat(100)], { version, maxOutputBytes: 100 })).code).toBe("LIMIT_EXCEEDED");
  });
});

test.each(["09 FFFFFFFF 01", "0F FFFFFFFF 00", "10 FFFFFFFF 00 01", "11 FFFFFFFF 00", "0C FFFFFFFF", "0A FFFFFFF3 01"])(
  "the count in %s is checked against the bytes that remain",
  (bytes) => expect(failure(() => decode(hex(bytes))).code).toBe("TRUNCATED"),
);

test("many collections of one shared array cannot expand past the limit", () => {
  const collections = `0A 07 43 'flex.messaging.io.ArrayCollection' 09 02 ${"0A 01 09 02".repeat(61)}`;
  const bytes = hex(`09 7F 01  09 7F 01 ${"01".repeat(63)} ${collections}`);
  expect(decode(bytes)[62]).toHaveLength(63);
  expect(failure(() => decode(bytes, { maxOutputBytes: 10_000 })).code).toBe("LIMIT_EXCEEDED");
});

test("a flood of distinct classes is refused, and one class repeated as often is not", () => {
  const flood = (name) => encode(Array.from({ length: 200 }, (_, index) => amf.typed(name(index), {})));
  const bytes = flood((index) => `Flood${index}`.padEnd(5000));
  expect(failure(() => decode(bytes, { maxOutputBytes: 100_000 })).code).toBe("LIMIT_EXCEEDED");
  expect(decode(hex(`09 8311 01 0A 03 03 'T' ${"0A 03 00".repeat(199)}`), { maxOutputBytes: 100_000 })).toHaveLength(
    200,
  );
});

test("a document cannot spell out a shared string past the limit", () => {
  const bytes = encode(Array(100).fill("a".repeat(1000)));
  expect(failure(() => toDocument(bytes, { maxOutputBytes: 50_000 })).code).toBe("LIMIT_EXCEEDED");
});

test.each([
  ["7B", "UNKNOWN_MARKER", 0],
  ["09 03 01 06 02", "BAD_REFERENCE", 4],
  ["0A 05", "BAD_REFERENCE", 1],
  ["01 01", "TRAILING_BYTES", 1],
  ["0A 07 43 'flex.messaging.io.ArrayCollection' 03", "MALFORMED", 36],
])("%s is %s at byte %i", (bytes, code, offset) => {
  expect(failure(() => decode(hex(bytes)))).toMatchObject({ code, offset });
});
