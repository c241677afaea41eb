import {
  AmfByteArray,
  decode,
  decodeAll,
  decodePacket,
  decodeSol,
  encodeAll,
  encodePacket,
  encodeSol,
} from "@amfkit/amf";
import { toDocument } from "@amfkit/amf/document";
import { describe, expect, test } from "vitest";
import { failure, hex, packet, sol, warningsOf } from "./support/bytes.ts";

describe(".sol", () => {
  test("in version 3, keys and values share one set of tables across entries", () => {
    const bytes = sol(3, "03 'a' 0A 0B 01 01 00  03 'b' 0A 00 00  03 'c' 06 00 00");
    const save = decodeSol(bytes);
    expect(save).toEqual({ name: "s", version: 3, data: { a: {}, b: {}, c: "a" } });
    expect(save.data.b).toBe(save.data.a);
    expect(encodeSol(save)).toEqual(bytes);
  });

  test("in version 0, arrays are ECMA arrays", () => {
    expect(encodeSol({ name: "s", version: 0, data: { a: [null] } })).toEqual(
      sol(0, "0001 'a' 08 00000001 0001 '0' 05 000009 00"),
    );
  });

  test("bytes after the declared end are passed over with a warning", () => {
    const warnings = [];
    const bytes = Uint8Array.of(...sol(3, "03 'a' 03 00"), 0xff, 0xff);
    expect(decodeSol(bytes, { onWarning: ({ code }) => warnings.push(code) }).data).toEqual({ a: true });
    expect(warnings).toEqual(["TRAILING_BYTES"]);
  });

  test("a file that was cut between two entries is refused", () => {
    expect(failure(() => decodeSol(sol(3, "03 'a' 03 00 03 'b' 03 00").slice(0, -4))).code).toBe("TRUNCATED");
  });

  test("another kind of file, an unknown version and data that is no object are refused", () => {
    expect(failure(() => decodeSol(hex("'hello, world'"))).message).toMatch(/no \.sol file/);
    expect(failure(() => decodeSol(sol(2, ""))).code).toBe("UNSUPPORTED_VERSION");
    expect(failure(() => encodeSol({ name: "s", version: 3, data: new Map() })).code).toBe("UNSUPPORTED_VALUE");
  });
});

describe("packets", () => {
  test.each(["00000001", "FFFFFFFF", "00000000", "00000002"])("a length field of %s is ignored", (length) => {
    expect(decodePacket(hex(`0000 0001 0001 'h' 01 ${length} 0101  0001 0001 't' 0000 ${length} 0100`))).toEqual({
      version: 0,
      headers: [{ name: "h", mustUnderstand: true, value: true }],
      messages: [{ target: "t", response: "", value: false }],
    });
  });

  test("a version 3 call keeps its argument array and primitives in AMF0, and has a true length", () => {
    const messages = [{ target: "t", response: "/1", value: [1.5, {}, []] }];
    const body = "0A 00000003 00 3FF8000000000000 11 0A 0B 01 01 11 09 01 01";
    expect(encodePacket({ version: 3, headers: [], messages })).toEqual(
      hex(`0003 0000 0001 0001 't' 0002 '/1' 00000017 ${body}`),
    );
  });

  test("tables restart with each message", () => {
    const reply = { target: "/1/onResult", response: "", value: ["a"] };
    const one = "000B '/1/onResult' 0000 00000007 11 09 03 01 06 03 'a'";
    expect(encodePacket({ version: 3, headers: [], messages: [reply, reply] })).toEqual(
      hex(`0003 0000 0002 ${one} ${one}`),
    );
  });

  test("a fault names the message and the value", () => {
    expect(failure(() => decodePacket(packet(0, "t", "0A 00000001 04"))).path).toBe("messages[0].value[0]");
    const messages = [{ target: "t", response: "", value: [{ n: 1n }] }];
    expect(failure(() => encodePacket({ version: 3, headers: [], messages })).path).toBe("messages[0].value[0].n");
    expect(failure(() => decodePacket(hex("'<html>'"))).code).toBe("UNSUPPORTED_VERSION");
  });
});

describe("AmfByteArray", () => {
  test("objects mix with other data, in either encoding and whatever the byte order", () => {
    const array = new AmfByteArray();
    array.endian = "littleEndian";
    array.writeShort(1);
    array.writeObject(Object.assign([1.5], { k: true }));
    array.objectEncoding = 0;
    array.writeObject("a");
    expect(array.toUint8Array()).toEqual(hex("0100 09 03 03 'k' 03 01 05 3FF8000000000000 02 0001 'a'"));
    array.position = 2;
    array.objectEncoding = 3;
    expect({ ...array.readObject() }).toEqual({ 0: 1.5, k: true });
    array.objectEncoding = 0;
    expect([array.readObject(), array.bytesAvailable]).toEqual(["a", 0]);
  });

  test("a failed read or write changes nothing", () => {
    const array = new AmfByteArray(hex("09 03 01"));
    expect(() => array.readObject()).toThrow(expect.objectContaining({ name: "EOFError", errorID: 2030 }));
    expect(failure(() => array.writeObject([1, 2n])).path).toBe("[1]");
    expect([array.position, array.length]).toEqual([0, 3]);
    expect(() => Object.assign(array, { objectEncoding: 1 })).toThrow(expect.objectContaining({ errorID: 2008 }));
  });
});

test.each([0, 3])("decode names the function for a version %i save or packet", (version) => {
  const message = { target: "s.m", response: "/1", value: [] };
  const header = { name: "h", mustUnderstand: false, value: 1 };
  for (const read of [0, 3]) {
    const adviceFor = (bytes) => failure(() => decode(bytes, { version: read })).message;
    expect(adviceFor(encodeSol({ name: "s", version, data: {} }))).toContain("decodeSol()");
    expect(adviceFor(encodePacket({ version, messages: [message] }))).toContain("decodePacket()");
    expect(adviceFor(encodePacket({ version, headers: [header] }))).toContain("decodePacket()");
    expect(adviceFor(encodeAll([0, 0], { version: read }))).toContain("decodeAll()");
  }
});

test.each([
  [0, "0001 'a' 05 00", "0002 'hp' 00 401C000000000000 00  0001 'o' 03 000009 00", "(hp = 7, o)"],
  [3, "03 'a' 01 00", "05 'hp' 06 00 00", '(hp = "a")'],
])("a version %i save whose length leaves out entries says what they are", (version, inside, outside, named) => {
  const bytes = Buffer.concat([sol(version, inside), hex(outside)]);
  expect(decodeSol(bytes).data).toEqual({ a: null });
  for (const read of [decodeSol, toDocument]) {
    expect(warningsOf((options) => read(bytes, options))).toMatchObject([{ message: expect.stringContaining(named) }]);
  }
  const padded = Buffer.concat([sol(version, inside), hex("FFFF")]);
  expect(warningsOf((options) => decodeSol(padded, options))[0].message).not.toContain("entries");
});

test("decodeAll ends at a damaged value instead of going on inside it", () => {
  const values = decodeAll(hex("04 01  09 05 01 7B 04 02"));
  expect(values.next().value).toBe(1);
  expect(failure(() => values.next()).code).toBe("UNKNOWN_MARKER");
  expect([...values]).toEqual([]);
});

test("with nestedByteArrays, readObject gives ByteArrays that can be read on", () => {
  const array = new AmfByteArray(hex("09 05 01  0C 07 0C 03 2A  0C 02"));
  expect(array.readObject()[0]).toEqual(hex("0C 03 2A"));
  array.position = 0;
  array.nestedByteArrays = true;
  const [inner, same] = array.readObject();
  expect(same).toBe(inner);
  expect(inner.readObject().readByte()).toBe(42);
});
