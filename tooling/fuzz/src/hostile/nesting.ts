// Values that are too deep for any stack.
import { encode, encodePacket, encodeSol } from "@amfkit/amf";
import { type AmfDocument, fromDocument, getAt, type Json, setAt } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx, XmlEncoder } from "@amfkit/amfx";
import { post, refusalsOf } from "./readers.ts";
import { amfxOf, bytesOf, repeat, type Scenario, text3 } from "./scenario.ts";

const LEVELS = 100_000;
const TOO_DEEP = "DEPTH_EXCEEDED";

function nested(wrap: (inner: Json) => Json): Json {
  let value: Json = null;
  for (let level = 0; level < LEVELS; level++) value = wrap(value);
  return value;
}

export const NESTING: Record<string, Scenario> = {
  *"reading 100,000 nested arrays"() {
    yield* refusalsOf(bytesOf(repeat(LEVELS, "090301"), "01"), 3, TOO_DEEP);
    yield* refusalsOf(bytesOf(repeat(LEVELS, "0a00000001"), "05"), 0, TOO_DEEP);
    const text = amfxOf("<array>".repeat(LEVELS) + "</array>".repeat(LEVELS));
    yield ["decodeAmfx", TOO_DEEP, () => decodeAmfx(text)];
    yield ["amfx gateway", "HTTP 400", () => post(text)];
  },

  *"reading 100,000 nested containers of other kinds"() {
    const collection = bytesOf("0a07", text3("flex.messaging.io.ArrayCollection"));
    const kinds = [
      ["0a13010361", "0a01"],
      ["", "110300"],
      ["", "10030001"],
      [collection, "0a01"],
      [bytesOf("0a07", text3("DSK"), "01"), "0a0101"],
    ];
    for (const [first, next] of kinds) yield* refusalsOf(bytesOf(first, repeat(LEVELS, next), "01"), 3, TOO_DEEP);
    for (const next of ["03000161", "0800000000000161"]) yield* refusalsOf(repeat(LEVELS, next), 0, TOO_DEEP);
  },

  *"writing 100,000 nested arrays"() {
    const value = nested((inner) => [inner]);
    for (const version of [0, 3] as const) {
      const packet = { version, headers: [], messages: [{ target: "", response: "", value }] };
      yield [`amf${version} encode`, TOO_DEEP, () => encode(value, { version })];
      yield [`amf${version} encodeSol`, TOO_DEEP, () => encodeSol({ name: "", version, data: { value } })];
      yield [`amf${version} encodePacket`, TOO_DEEP, () => encodePacket(packet)];
      yield [`amf${version} fromDocument`, TOO_DEEP, () => fromDocument({ amfkit: 1, format: `amf${version}`, value })];
      if (version === 3) yield ["encodeAmfx", TOO_DEEP, () => encodeAmfx(packet)];
    }
    yield ["XmlEncoder", TOO_DEEP, () => new XmlEncoder().encodeObject(value)];
  },

  *"editing a document that is 100,000 levels deep"() {
    const value = [{ $ref: "a" }, { $id: "a", b: 1 }, nested((inner) => [inner])];
    const document: AmfDocument = { amfkit: 1, format: "amf3", value };
    yield ["getAt through a reference", TOO_DEEP, () => getAt(document, "[0].b")];
    yield ["getAt with a long path", "INVALID_PATH", () => getAt(document, `[2]${"[0]".repeat(LEVELS + 1)}`)];
    yield ["fromDocument", TOO_DEEP, () => fromDocument(document)];
    const switches: AmfDocument = { amfkit: 1, format: "amf0", value: nested(($amf3) => ({ $amf3 })) };
    yield ["fromDocument of wrappers", TOO_DEEP, () => fromDocument(switches)];
    yield ["setAt through wrappers", TOO_DEEP, () => setAt(switches, "", 1)];
  },
};
