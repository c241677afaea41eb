import { decode, decodePacket, decodeSol, encode, encodeSol } from "@amfkit/amf";
import { formatPath, fromDocument, getAt, parsePath, setAt, toDocument } from "@amfkit/amf/document";
import { describe, expect, test } from "vitest";
import { samplePacket, sampleSave, sampleValue } from "../../../../samples/src/amf.ts";
import { failure, hex, sol } from "../support/bytes.ts";

const amf3 = (value) => ({ amfkit: 1, format: "amf3", value });

describe.each([0, 3])("in a version %i save", (version) => {
  test("removing the first use of a string or traits leaves the later ones whole", () => {
    const data = { first: { k: "text" }, second: { k: "text" } };
    const document = toDocument(encodeSol({ name: "s", version, data }));
    delete document.data.first;
    expect(fromDocument(document)).toEqual(encodeSol({ name: "s", version, data: { second: data.second } }));
  });

  test("removing a shared object names it and the place that still points to it", () => {
    const document = toDocument(sampleSave(version));
    document.data.player.items.shift();
    const error = failure(() => fromDocument(document));
    expect(error).toMatchObject({ code: "BAD_REFERENCE", path: "data.player.equipped" });
    expect(error.message).toContain('"player.items[0]"');
  });

  test("a reference may stand before its object", () => {
    const document = toDocument(sampleSave(version));
    const { equipped, ...rest } = document.data.player;
    document.data.player = { equipped, ...rest };
    const { player } = decodeSol(fromDocument(document)).data;
    expect(player.equipped).toBe(player.items[0]);
  });

  test("setAt goes through references, dictionaries and vectors, and adds what is missing", () => {
    const document = toDocument(sampleSave(version));
    const expected = decodeSol(sampleSave(version));
    setAt(document, "player.equipped.name", "Torch");
    setAt(document, "visited.cave", 2);
    setAt(document, "bestTimes[0]", 1);
    setAt(document, "savedAt", "2020-02-29T00:00:00+01:00");
    setAt(document, "player.items[3]", { $bytes: "ff" });
    setAt(document, ["$money"], 5);
    const { data } = expected;
    data.player.items[0].name = "Torch";
    data.visited.set("cave", 2);
    data.bestTimes[0] = 1;
    data.player.items.push(Uint8Array.of(255));
    Object.assign(data, { savedAt: new Date("2020-02-28T23:00:00Z"), $money: 5 });
    expect(decodeSol(fromDocument(document))).toStrictEqual(expected);
  });
});

test("a number that is set keeps its wire type", () => {
  const document = toDocument(hex("09 05 01 04 01 05 4000000000000000"));
  setAt(document, "[1]", 4);
  expect(fromDocument(document)).toEqual(hex("09 05 01 04 01 05 4010000000000000"));
});

test("paths lead through packets and Flex collections", () => {
  const document = toDocument(samplePacket());
  setAt(document, "messages[0].value[0].body[0].status", "closed");
  expect(decodePacket(fromDocument(document)).messages[0].value[0].body[0].status).toBe("closed");
  expect(getAt(toDocument(sampleValue()), "self.self.flex[0][1]")).toBe(2);
});

test("a missing path says what is there, and inherited names are not values", () => {
  const document = toDocument(sampleSave());
  expect(failure(() => getAt(document, "player.coin")).message).toMatch(
    /no value at player\.coin\. Its parent has "name"/,
  );
  for (const path of ["player.constructor", "player.items.length", "player.items[9]", "__proto__.x"]) {
    expect(failure(() => getAt(document, path)).code).toBe("INVALID_PATH");
  }
  expect(failure(() => setAt(document, "player.items[9]", 1)).code).toBe("INVALID_PATH");
});

test("paths are read and written alike", () => {
  const steps = ["a", 2, "b.c", "", 'q"', "é"];
  expect(formatPath(steps)).toBe('a[2]["b.c"][""]["q\\""].é');
  expect(parsePath(formatPath(steps))).toEqual(steps);
  for (const path of ["a..b", "a[", "a[x]", "a[0]b"]) expect(failure(() => parsePath(path)).code).toBe("INVALID_PATH");
});

test("notes that an edit has outdated give way to the value", () => {
  expect(decode(fromDocument(amf3({ $string: "new", $hex: "C080" })))).toBe("new");
  expect(fromDocument(amf3({ $number: 20000, $width: 2 }))).toEqual(encode(20000));
  expect(fromDocument(amf3({ $order: ["gone", "b"], a: 1, b: 2 }))).toEqual(encode({ b: 2, a: 1 }));
});

test("if an edit makes an unusual numbering look usual, the usual one is written", () => {
  const entries = "0001 'n' 05 00  0001 'm' 05 00  0001 'a' 03 000009 00  0001 'b' 07 0002 00";
  const document = toDocument(sol(0, entries));
  expect(document.habits.references).toBe("every-value");
  document.data = { m: {}, ...document.data, n: {} };
  const { data } = decodeSol(fromDocument(document));
  expect(data.b).toBe(data.a);
});

test.each([
  [amf3({ list: [{ $date: "2021-02-30" }] }), "value.list[0].$date"],
  [amf3({ $date: "2021-02-03T10:00:00" }), "value.$date"],
  [amf3({ a: { $bytes: "abc" } }), "value.a.$bytes"],
  [amf3({ a: { $price: 1 } }), "value.a"],
  [amf3({ a: { $xml: "", extra: 1 } }), "value.a"],
  [amf3({ $of: "int", $vector: [1, 1.5] }), "value.$vector[1]"],
  [amf3({ $dictionary: [[1]] }), "value.$dictionary[0]"],
  [amf3({ "": 1 }), 'value[""]'],
  [amf3([new Date()]), "value[0]"],
  [amf3([{ $id: "x" }, { $id: "x" }, { $ref: "x" }]), "value[2]"],
  [amf3(undefined), "value"],
  [{ ...amf3(1), habits: { timezone: "UTC" } }, "habits.timezone"],
  [{ ...amf3(1), format: "amf4" }, "format"],
  [{ amfkit: 1, format: "sol", name: "s", version: 3, data: [] }, "data"],
  [{ amfkit: 1, format: "packet", version: 3, messages: [{ value: 1 }] }, "messages[0].target"],
])("the mistake in %j is named at %s", (document, path) => {
  expect(failure(() => fromDocument(document))).toMatchObject({ code: "INVALID_DOCUMENT", path });
});

test("a document from a later version asks for an upgrade", () => {
  expect(failure(() => fromDocument({ ...amf3(1), amfkit: 2 })).code).toBe("UNSUPPORTED_VERSION");
});

test.each([
  [{ format: "amf0", values: [] }, "INVALID_DOCUMENT"],
  [{ format: "packet", version: { toString: 0 } }, "UNSUPPORTED_VERSION"],
])("the envelope %j is refused", (envelope, code) => {
  expect(failure(() => fromDocument({ amfkit: 1, ...envelope })).code).toBe(code);
});
