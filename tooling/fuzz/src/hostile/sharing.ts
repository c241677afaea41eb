// References, by which a small file stands for a vast amount of data.
import { decode, encode } from "@amfkit/amf";
import { fromDocument, outline, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx, XmlEncoder } from "@amfkit/amfx";
import { ACCEPTED } from "../engine/target.ts";
import { amfkit } from "./command.ts";
import { refusalsOf } from "./readers.ts";
import { amfxOf, array3, bytesOf, packetOf, repeat, type Scenario, series, text3, u29 } from "./scenario.ts";

const TOO_LARGE = "LIMIT_EXCEEDED";
const LONG = "k".repeat(500_000);

/** 64 arrays that each hold the next one twice: 2^64 items, once expanded. */
function doubling(): unknown {
  let value: unknown = [];
  for (let level = 0; level < 64; level++) value = [value, value];
  return value;
}

export const SHARING: Record<string, Scenario> = {
  *"doubling references printed as plain JSON"() {
    yield ["amfkit decode --plain", "REFUSED", () => amfkit(["decode", "--plain"], encode(doubling()), /bytes|MiB/)];
  },

  *"doubling references written as reference-free AMFX"() {
    const value = decode(encode(doubling()));
    yield ["encodeAmfx", TOO_LARGE, () => encodeAmfx(packetOf(value), { references: false })];
    yield ["XmlEncoder", TOO_LARGE, () => new XmlEncoder().encodeObject(value)];
    yield ["with references", ACCEPTED, () => [encodeAmfx(packetOf(value)), fromDocument(toDocument(encode(value)))]];
  },

  *"a long string that is referred to 100,000 times"() {
    const bytes = array3(100_001, "06", text3(LONG), repeat(100_000, "0600"));
    const value = decode(bytes);
    yield ["encode", ACCEPTED, () => encode(value)];
    yield ["encodeAmfx", ACCEPTED, () => encodeAmfx(packetOf(value))];
    yield ["toDocument", TOO_LARGE, () => toDocument(bytes)];
    yield ["encodeAmfx without references", TOO_LARGE, () => encodeAmfx(packetOf(value), { references: false })];
  },

  *"a long name at each of 1,000 levels, above a fault"() {
    yield* refusalsOf(bytesOf("0a1301", text3(LONG.slice(0, 200_000)), repeat(998, "0a01"), "ff"), 3, "UNKNOWN_MARKER");
    const traits = `<object><traits><string>${LONG}</string></traits>`;
    yield ["decodeAmfx", "MALFORMED", () => decodeAmfx(amfxOf(traits + '<object><traits id="0"/>'.repeat(998)))];
    let value: unknown = 1n;
    for (let level = 0; level < 998; level++) value = { [LONG]: value };
    yield ["encode", "UNSUPPORTED_VALUE", () => encode(value)];
    yield ["encodeAmfx", "UNSUPPORTED_VALUE", () => encodeAmfx(packetOf(value))];
  },

  *"traits that refer to one long name many times"() {
    const members = 500;
    const traits = bytesOf("0a", u29((members << 4) | 3), text3(LONG), repeat(members, "00"), repeat(members, "01"));
    yield ["decode and encode", ACCEPTED, () => encode(decode(traits))];
    yield ["toDocument", TOO_LARGE, () => toDocument(traits)];
    yield ["outline", TOO_LARGE, () => Promise.reject(outline(traits).error)];
  },

  *"objects that share one huge key, read with generated code"() {
    // Reading that key again for every few objects would take many minutes.
    const first = bytesOf("0a0b01", text3(LONG.repeat(16)), "0101");
    const bytes = array3(500_000, first, repeat(499_999, "0a01000101"));
    yield ["decode", ACCEPTED, () => decode<unknown[]>(bytes, { generateCode: true }).length];
  },

  *"many calls, each with a huge class name, read with generated code"() {
    // The heap cannot hold all these names. Each call has another key and depth, so that no forecast replaces an earlier one.
    const readList = (call: number): void => {
      const first = bytesOf("0a0b", text3(`${call}${LONG}`), text3(`key${call}`.padEnd(4 + (call % 60), "_")), "0101");
      const list = bytesOf(repeat(call % 67, "090301"), array3(200, first, repeat(199, "0a01020101")));
      decode(list, { generateCode: true });
    };
    yield ["decode", ACCEPTED, () => Array.from({ length: 1000 }, (_, call) => readList(call))];
  },

  *"many classes that share one long name"() {
    const name = LONG.slice(0, 200_000);
    const classes = series(1000, (index) => bytesOf("0a1300", text3(index.toString(36)), "01"));
    const bytes = array3(1001, "06", text3(name), classes);
    yield ["toDocument and back", ACCEPTED, () => fromDocument(toDocument(bytes))];
    yield ["decode and encode", ACCEPTED, () => encode(decode(bytes))];
  },

  *"long strings that differ only at their ends"() {
    // V8 hashes a string of this size by its length alone.
    const strings = series(32, (index) => bytesOf("06", text3(LONG.slice(0, 16_384) + index.toString(32))));
    const values = decode(
      array3(
        200_032,
        strings,
        series(200_000, (index) => bytesOf("06", u29((index % 32) * 2))),
      ),
    );
    yield ["encode", ACCEPTED, () => encode(values)];
    yield ["AMFX and back", ACCEPTED, () => encodeAmfx(decodeAmfx(encodeAmfx(packetOf(values))))];
  },

  *"collections that all copy one large array"() {
    const first = bytesOf("0a07", text3("flex.messaging.io.ArrayCollection"), array3(100_000, repeat(100_000, "01")));
    const bytes = array3(50_001, first, repeat(50_000, "0a010904"));
    yield ["decode", TOO_LARGE, () => decode(bytes)];
  },
};
