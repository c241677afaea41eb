import {
  decode,
  decodeAll,
  decodePacket,
  decodeSol,
  encodeAll,
  encodePacket,
  encodeSol,
  XmlDocument,
} from "@amfkit/amf";
import { fromDocument, getAt, setAt, toDocument } from "@amfkit/amf/document";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, hex, packet, sol, warningsOf } from "./support/bytes.ts";
import { describeGraph } from "./support/graphs.ts";

const AMF0 = { version: 0 };
const EMPTY = "03 000009";
const DATE = "0B 3FF0000000000000 0000";
const ZONED_DATE = "0B 3FF0000000000000 FF88";

const argumentsOf = (body, options) => decodePacket(packet(0, "s.m", body), options).messages[0].value;

describe("reference numbering", () => {
  test("a bare value does not count XML or dates", () => {
    const value = decode(hex(`0A 00000004 0F 00000000 0B 0000000000000000 0000 ${EMPTY} 07 0001`), AMF0);
    expect(value[3]).toBe(value[2]);
  });

  test("a save counts its data object and XML, when read and when written", () => {
    const bytes = sol(0, `0001 'x' 0F 00000000 00  0001 'a' ${EMPTY} 00  0001 'b' 07 0002 00  0001 'r' 07 0000 00`);
    const save = decodeSol(bytes);
    expect(save.data.b).toBe(save.data.a);
    expect(save.data.r).toBe(save.data);
    expect(encodeSol(save)).toEqual(bytes);
  });

  test("a request counts XML, and a reply does not", () => {
    const body = `0A 00000003 0F 00000000 ${EMPTY} 07 0001`;
    const request = decodePacket(packet(0, "s.m", body)).messages[0].value;
    const reply = decodePacket(packet(0, "/1/onResult", body)).messages[0].value;
    expect(request[2]).toBe(request[0]);
    expect(reply[2]).toBe(reply[1]);
  });

  test("a request that would pass its own argument array has not counted it", () => {
    const { value } = decodePacket(packet(0, "s.m", `0A 00000002 ${EMPTY} 07 0000`)).messages[0];
    expect(value[1]).toBe(value[0]);
  });

  test("an index that fits only another numbering is read that way, with a warning", () => {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    const value = decode(hex(`0A 00000004 05 05 ${EMPTY} 07 0003`), { ...AMF0, onWarning });
    expect(value[3]).toBe(value[2]);
    expect(warnings).toEqual([expect.stringContaining("every-value")]);
  });

  test("an index that two other numberings read differently is refused until one is named", () => {
    const bytes = hex(`0A 00000004 05 0F 00000000 0F 00000000 07 0002`);
    expect(failure(() => decode(bytes, AMF0)).code).toBe("AMBIGUOUS_REFERENCES");
    const value = decode(bytes, { ...AMF0, amf0References: "xml-counted" });
    expect(value[3]).toBe(value[2]);
  });

  test("references that fit both ways go with the numbering in which they point back at their namesake", () => {
    const withKey = (key) => {
      const room = { doors: [{}, {}] };
      for (const door of room.doors) door[key] = room;
      const data = { level: 1, gold: 2, rooms: [room] };
      return encodeSol({ name: "s", version: 0, data }, { amf0References: "every-value" });
    };
    const [room] = decodeSol(withKey("room")).data.rooms;
    expect(room.doors[1].room).toBe(room);
    // With no such evidence, Flash's numbering stands.
    const [other] = decodeSol(withKey("next")).data.rooms;
    expect(other.doors[1].next).toBe(other.doors);
  });

  test("Flash's own saves are not taken for another numbering, wherever their indexes happen to land", () => {
    const shared = {};
    const shapes = [
      { first: shared, list: [shared, shared] },
      { items: [{ item: shared }, { item: shared }, { item: shared }] },
      { world: { home: shared, people: [{ place: shared }, { place: shared }] } },
    ];
    for (const shape of shapes) {
      for (let primitives = 0; primitives < 8; primitives++) {
        const save = { name: "s", version: 0, data: { ...Array(primitives).fill(1), ...shape } };
        expect(describeGraph(decodeSol(encodeSol(save)))).toEqual(describeGraph(save));
      }
    }
  });

  test("an index that fits no numbering is refused at its offset", () => {
    expect(failure(() => decode(hex("0A 00000001 07 0009"), AMF0))).toMatchObject({
      code: "BAD_REFERENCE",
      offset: 5,
      path: "[0]",
    });
  });
});

describe("ActionScript 3", () => {
  test("as3 counts dates and XML, and neither a save's root nor the arguments", () => {
    const [date, xml, object] = [new Date(1), new XmlDocument(""), {}];
    const values = [date, xml, object, object, xml, date];
    const body = `0A 00000006 ${DATE} 0F 00000000 ${EMPTY} 07 0002 07 0001 07 0000`;
    const options = { amf0References: "as3" };
    const request = encodePacket({ version: 0, messages: [{ target: "s.m", response: "/1", value: values }] }, options);
    expect(request.slice(-hex(body).length)).toEqual(hex(body));
    expect(describeGraph(argumentsOf(body, options))).toEqual(describeGraph(values));
    expect(encodeSol({ name: "s", version: 0, data: { a: date, b: date } }, options)).toEqual(
      sol(0, `0001 'a' ${DATE} 00  0001 'b' 07 0000 00`),
    );
  });

  test.each([
    ["an object", `0A 00000003 05 ${EMPTY} 07 0001`],
    ["a date", `0A 00000003 05 ${DATE} 07 0001`],
    ["an object in an ECMA array", `08 00000003 0001 '0' 05 0001 '1' ${EMPTY} 0001 '2' 07 0001 000009`],
  ])("a request whose array would hold itself holds %s twice", (_, list) => {
    const bytes = packet(0, "s.m", `0A 00000001 ${list}`);
    const [items] = decodePacket(bytes).messages[0].value;
    expect(items[2]).toBe(items[1]);
    expect(warningsOf((options) => decodePacket(bytes, options))).toMatchObject([{ path: "messages[0].value[0][2]" }]);
    const document = toDocument(bytes);
    expect(getAt(document, "messages[0].value[0][2]").$ref).toBe(getAt(document, "messages[0].value[0][1]").$id);
    expect(fromDocument(document)).toEqual(bytes);
  });

  test("a request that refers to its second date is not read as referring to its first", () => {
    const value = argumentsOf(`0A 00000003 ${DATE} ${DATE} 07 0001`);
    expect(value[2]).toBe(value[1]);
  });

  test("a request's array does hold itself where as3 points nowhere", () => {
    const [list] = argumentsOf("0A 00000001 0A 00000001 07 0001");
    expect(list[0]).toBe(list);
  });

  test.each([
    ["a date with a time zone", ZONED_DATE],
    ["a strict array", "0A 00000000"],
    ["a count that is not the length", "08 00000000 0001 '0' 05 000009"],
  ])("a save that would refer to its root is read as as3 if it has %s", (_, sign) => {
    const { data } = decodeSol(sol(0, `0001 'a' ${EMPTY} 00  0001 'b' 07 0000 00  0001 's' ${sign} 00`));
    expect(data.b).toBe(data.a);
  });

  test("a save with a time zone keeps ActionScript 2's reading unless it would refer to its root", () => {
    const { data } = decodeSol(sol(0, `0001 'a' ${EMPTY} 00  0001 'd' ${ZONED_DATE} 00  0001 'b' 07 0001 00`));
    expect(data.b).toBe(data.a);
  });

  test("a save of ours that refers to its root keeps doing so, whatever else it holds", () => {
    const entry = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.date(), fc.sparseArray(fc.constant({})));
    fc.assert(
      fc.property(fc.array(entry, { maxLength: 5 }), (entries) => {
        const data = { first: {}, ...entries };
        data.root = data;
        const copy = decodeSol(encodeSol({ name: "s", version: 0, data })).data;
        expect(copy.root).toBe(copy);
      }),
    );
  });
});

describe("doubt", () => {
  const save = sol(0, `0001 'n' 05 00  0001 'p' 03 0001 'x' 05 000009 00  0001 'q' ${EMPTY} 00  0001 'r' 07 0001 00`);

  test("a warning gives the path and every target, from values and documents alike", () => {
    for (const read of [decodeSol, toDocument]) {
      const [warning, ...rest] = warningsOf((options) => read(save, options));
      expect([warning.code, warning.path, rest]).toEqual(["REFERENCE_NUMBERING", "r", []]);
      expect(warning.message).toContain("r was taken to be p, but is q under as3 (ActionScript 3)");
    }
  });

  test("a bare value is in doubt after a date or XML, and not otherwise", () => {
    const read = (first) =>
      warningsOf((options) => decode(hex(`0A 00000003 ${first} ${EMPTY} 07 0001`), { ...AMF0, ...options }));
    expect(read(DATE)[0].message).toContain("[2] was taken to be [1], but is [0] under as3");
    expect(read("0F 00000000")[0].message).toContain("[0] under xml-counted (ActionScript 2)");
    expect(read("05")).toEqual([]);
  });

  test("the path starts at the value's index if there are several", () => {
    const value = `0A 00000003 ${DATE} ${EMPTY} 07 0001`;
    const warnings = warningsOf((options) => [...decodeAll(hex(value + value), { ...AMF0, ...options })]);
    expect(warnings.map(({ path }) => path)).toEqual(["[0][2]", "[1][2]"]);
  });

  test("a save that old Ruffle would mean otherwise is in doubt", () => {
    const bytes = sol(
      0,
      `0001 'n' 05 00  0001 'm' 05 00  0001 'p' ${EMPTY} 00  0001 'q' 03 0001 'r' 07 0002 000009 00`,
    );
    expect(warningsOf((options) => decodeSol(bytes, options))[0].message).toContain("q.r was taken to be q, but is p");
  });

  test("a named numbering leaves no doubt", () => {
    expect(warningsOf((options) => decodeSol(save, { ...options, amf0References: "sol-root-is-0" }))).toEqual([]);
  });

  test("an edit warns only if it goes through the reference", () => {
    const edit = (path, extra) =>
      warningsOf((options) => setAt(toDocument(save, extra), path, 1, { ...options, ...extra }));
    expect(edit("r.x")).toMatchObject([
      { path: "r", message: expect.stringMatching(/^The edit .* but is q under as3/) },
    ]);
    expect([edit("p.x"), edit("r"), edit("r.x", { amf0References: "sol-root-is-0" })]).toEqual([[], [], []]);
  });

  test("an edit that removes the evidence keeps the numbering that the game needs, and warns", () => {
    const document = toDocument(sol(0, `0001 'a' ${EMPTY} 00  0001 'b' 07 0000 00  0001 'd' ${ZONED_DATE} 00`));
    expect(warningsOf((options) => fromDocument(document, options))).toEqual([]);
    delete document.data.d;
    expect(fromDocument(document)).toEqual(sol(0, `0001 'a' ${EMPTY} 00  0001 'b' 07 0000 00`));
    expect(warningsOf((options) => fromDocument(document, options))[0].message).toContain("written as as3");
  });

  test("a stored document keeps its bytes although they now read as as3", () => {
    const value = { $references: "arguments-not-counted", $amf0: [{ $date: 1 }, { $id: "o" }, { $ref: "o" }] };
    const messages = [{ target: "s.m", response: "/1", length: -1, value }];
    expect(fromDocument({ amfkit: 1, format: "packet", version: 0, messages })).toEqual(
      packet(0, "s.m", `0A 00000003 ${DATE} ${EMPTY} 07 0000`),
    );
  });
});

test.each([
  [0, `${EMPTY} 11 0C 03 09  07 0000 11 0C 00`],
  [3, "0A 0B 01 01 0C 03 09  0A 00 0C 02"],
])("with sharedTables, references reach across consecutive AMF%i values", (version, bytes) => {
  const options = { version, sharedTables: true };
  const values = [{}, Uint8Array.of(9)];
  expect(encodeAll([...values, ...values], options)).toEqual(hex(bytes));
  expect(describeGraph([...decodeAll(hex(bytes), options)])).toEqual(describeGraph([...values, ...values]));
  expect(failure(() => [...decodeAll(hex(bytes), { version })]).code).toBe("BAD_REFERENCE");
});
