import * as amf from "@amfkit/amf";
import { outline, toDocument } from "@amfkit/amf/document";
import { decodeAmfx } from "@amfkit/amfx";
import { expect, test } from "vitest";
import { failure, hex } from "./support/bytes.ts";

const { decode, encode, typed } = amf;
const LIMIT = { maxMemoryBytes: 1_000_000 };
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const wide = Object.fromEntries(times(200, (index) => [`key${index}`, null]));

/** The least `maxMemoryBytes` that `read` accepts. */
function estimateOf(read) {
  let [refused, accepted] = [0, 2 ** 26];
  while (accepted - refused > 1) {
    const maxMemoryBytes = (refused + accepted) >> 1;
    try {
      read({ maxMemoryBytes });
      accepted = maxMemoryBytes;
    } catch {
      refused = maxMemoryBytes;
    }
  }
  return accepted;
}

test.each([
  ["nulls", 3, encode(Array(100_000).fill(null))],
  ["empty ByteArrays", 3, encode(times(6000, () => new Uint8Array()))],
  ["one long ByteArray", 3, encode(new Uint8Array(1_100_000))],
  ["one long text", 0, encode("a".repeat(1_100_000), { version: 0 })],
  ["empty sealed names", 3, hex(`0A 93C403 01 ${"01".repeat(2 * 20_000)}`)],
  [
    "objects that all differ in their keys",
    3,
    encode(times(8000, (index) => ({ [`a${index % 90}`]: 1, [`b${index % 89}`]: 1 }))),
  ],
  ["AMF0 references", 0, hex(`0A 00004E20 ${"07 0000".repeat(20_000)}`)],
])("a flood of %s is refused, by values, documents and outlines", (_, version, bytes) => {
  const options = { ...LIMIT, version, format: `amf${version}` };
  expect(decode(bytes, { version })).toBeDefined();
  for (const error of [
    failure(() => decode(bytes, options)),
    failure(() => toDocument(bytes, options)),
    outline(bytes, options).error,
  ]) {
    expect(error).toMatchObject({ code: "LIMIT_EXCEEDED", message: expect.stringContaining("maxMemoryBytes") });
  }
});

test("the copies that proxies make of one shared object count", () => {
  const proxies = `0A 0F 3B 'flex.messaging.io.ObjectProxy' 0A 02 ${"0A 05 0A 02".repeat(61)}`;
  const bytes = Buffer.concat([hex("09 7F 01"), encode(wide), hex(proxies)]);
  expect(decode(bytes)[62].key199).toBe(null);
  expect(failure(() => decode(bytes, LIMIT)).code).toBe("LIMIT_EXCEEDED");
});

test("AMFX counts its text, its values and its externalizables' bodies", () => {
  const read = (body) => () => decodeAmfx(Buffer.from(`<amfx ver="3"><body>${body}</body></amfx>`), LIMIT);
  const nulls = Buffer.from(encode(Array(20_000).fill(null))).toString("hex");
  const collection = `<object type="flex.messaging.io.ArrayCollection"><traits externalizable="true"/><bytearray>${nulls}</bytearray></object>`;
  expect(read("<array><null/></array>")().messages[0].value).toEqual([null]);
  for (const body of [" ".repeat(1_100_000), `<array>${"<bytearray/>".repeat(6000)}</array>`, collection]) {
    expect(failure(read(body)).message).toContain("maxMemoryBytes");
  }
});

test("the messages of a packet and consecutive values share the limit", () => {
  const value = "a".repeat(600_000);
  const message = { target: "t", response: "", value };
  expect(decode(encode(value), LIMIT)).toBe(value);
  expect(failure(() => [...amf.decodeAll(amf.encodeAll([value, value]), LIMIT)]).code).toBe("LIMIT_EXCEEDED");
  expect(failure(() => amf.decodePacket(amf.encodePacket({ messages: [message, message] }), LIMIT)).code).toBe(
    "LIMIT_EXCEEDED",
  );
});

test("rows with the same keys are not charged as if each had its own", () => {
  const rows = encode(times(1000, (id) => ({ id, x: 1, y: 2, z: 3, hp: 4, mp: 5, up: true, on: false })));
  expect(estimateOf((options) => decode(rows, options))).toBeLessThan(400_000);
});

test.each(["maxMemoryBytes", "maxOutputBytes"])("whether %s is passed does not depend on earlier calls", (option) => {
  const bytes = encode(times(300, (index) => typed(`Cached${index}`, {})));
  decode(bytes);
  expect(failure(() => decode(bytes, { [option]: 1_000_000 })).message).toContain(option);
});
