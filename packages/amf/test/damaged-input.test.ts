import { ClassRegistry, decode, decodePacket, encode, typed } from "@amfkit/amf";
import { toDocument } from "@amfkit/amf/document";
import { describe, expect, test } from "vitest";
import { failure, hex, packet } from "./support/bytes.ts";

test("a call whose value is a reference with no index is cut short", () => {
  expect(failure(() => decodePacket(packet(0, "s.echo", "07"))).code).toBe("TRUNCATED");
});

test("a document names the fault that keeps a later reference from being resolved", () => {
  const proxyOfNumber = "11 0A 07 3B 'flex.messaging.io.ObjectProxy' 04 01";
  const bytes = hex(`0A 00000002 ${proxyOfNumber} 07 0000`);
  expect(failure(() => toDocument(bytes, { format: "amf0" })).code).toBe("MALFORMED");
});

describe.each([0, 3])("in AMF%i, a typed object's member cannot set an array's length", (version) => {
  const registry = new ClassRegistry().register("List", class extends Array {});
  const read = (name, fields) => decode(encode(typed(name, fields), { version }), { version, registry });

  test.each(["length", "4000000000"])("by the name %s", (key) => {
    expect(failure(() => read("flex.messaging.io.ArrayCollection", { [key]: 4e9 })).code).toBe("MALFORMED");
    expect(failure(() => read("List", { [key]: 4e9 })).code).toBe("CLASS_FAILED");
  });

  test("but items in order are kept", () => {
    expect([...read("List", { 0: "a", 1: "b" })]).toEqual(["a", "b"]);
  });
});
