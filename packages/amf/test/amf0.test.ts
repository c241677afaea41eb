import {
  classNameOf,
  decode,
  decodePacket,
  decodeSol,
  EcmaArray,
  encode,
  encodeSol,
  typed,
  XmlDocument,
} from "@amfkit/amf";
import { describe, expect, test } from "vitest";
import { failure, hex, packet, sol } from "./support/bytes.ts";
import { describeGraph } from "./support/graphs.ts";

const AMF0 = { version: 0 };
const EMPTY = "03 000009";

test.each([
  [1.5, "00 3FF8000000000000"],
  [true, "01 01"],
  ["é", "02 0002 C3A9"],
  [{ a: null, "": true }, "03 0001 'a' 05 0000 01 01 000009"],
  [undefined, "06"],
  [new EcmaArray({ 3: null, k: null }), "08 00000004 0001 '3' 05 0001 'k' 05 000009"],
  [[null], "0A 00000001 05"],
  [new Date(1), "0B 3FF0000000000000 0000"],
  [new XmlDocument("<a/>"), "0F 00000004 '<a/>'"],
  [typed("T", { a: null }), "10 0001 'T' 0001 'a' 05 000009"],
  [Uint8Array.of(9), "11 0C 03 09"],
])("%o is %s", (value, bytes) => {
  expect(encode(value, AMF0)).toEqual(hex(bytes));
  expect(decode(hex(bytes), AMF0)).toStrictEqual(value);
  expect(classNameOf(decode(hex(bytes), AMF0))).toBe(classNameOf(value));
});

test("a string becomes long above 65,535 bytes, and a name that long is refused", () => {
  expect(encode("a".repeat(65535), AMF0).slice(0, 3)).toEqual(hex("02 FFFF"));
  expect(encode("é".repeat(32768), AMF0).slice(0, 5)).toEqual(hex("0C 00010000"));
  expect(failure(() => encode({ ["é".repeat(32768)]: 1 }, AMF0)).code).toBe("UNSUPPORTED_VALUE");
});

test("a date's zone is not applied", () => {
  expect(decode(hex("0B 3FF0000000000000 00F0"), AMF0).getTime()).toBe(1);
});

test("an ECMA array is read to its end marker, and is an Array if its keys are 0..n-1 in any order", () => {
  expect(decode(hex("08 00000000 0001 '1' 05 0001 '0' 01 01 000009"), AMF0)).toStrictEqual([true, null]);
  expect(decode(hex("08 0000000F 000009"), AMF0)).toStrictEqual([]);
});

test.each([
  [Array, "08 00000002 0001 '1' 07 0000 0001 '0' 05 000009"],
  [EcmaArray, "08 00000002 0001 '0' 05 0001 '1' 07 0000 0001 'k' 05 000009"],
])("an ECMA array that contains itself gets the class that its later keys call for", (Class, bytes) => {
  const value = decode(hex(bytes), AMF0);
  expect(value).toBeInstanceOf(Class);
  expect(value[1]).toBe(value);
});

test("holes are undefined in a strict array, and a vast sparse array is an ECMA array", () => {
  expect(encode(Object.assign([], { 1: null }), AMF0)).toEqual(hex("0A 00000002 06 05"));
  expect(encode(Object.assign([], { 4000000000: null }), AMF0)).toEqual(hex("08 EE6B2801 000A '4000000000' 05 000009"));
});

test("AMF3 tables last across the switches inside one value", () => {
  expect(decode(hex("0A 00000002 11 06 03 'a' 11 06 00"), AMF0)).toEqual(["a", "a"]);
  const bytes = Uint8Array.of(9);
  expect(encode([bytes, bytes], AMF0)).toEqual(hex("0A 00000002 11 0C 03 09 11 0C 00"));
});

test("an object after the first 65,536 cannot be shared, and says so", () => {
  const objects = Array.from({ length: 65536 }, () => ({}));
  expect(failure(() => encode([...objects, objects[65535]], AMF0))).toMatchObject({
    code: "LIMIT_EXCEEDED",
    path: "[65536]",
  });
});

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
