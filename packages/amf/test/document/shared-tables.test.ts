import { encodeAll } from "@amfkit/amf";
import { fromDocument, getAt, outline, setAt, toDocument } from "@amfkit/amf/document";
import { expect, test } from "vitest";
import { failure, hex } from "../support/bytes.ts";

const SHARING = { format: "amf0", sharedTables: true };
/** "x", and then ["y", "x"], whose "x" is string 0 of the first value. */
const STRINGS = hex("11 060378 11 090501 060379 0600");

test.each([
  ["AMF3 strings behind switches", "amf0", STRINGS, [{ $amf3: "x" }, { $amf3: ["y", "x"] }]],
  ["an AMF0 object", "amf0", hex("03 000009 07 0000"), [{ $id: "[0]" }, { $ref: "[0]" }]],
  ["AMF3 strings", "amf3", hex("060378 0600"), ["x", "x"]],
  ["nothing, as a lone value", "amf0", hex("05"), [null]],
  ["nothing, as there are none", "amf0", new Uint8Array(0), []],
])("values with shared tables share %s", (_, format, bytes, values) => {
  const document = toDocument(bytes, { format, sharedTables: true });
  expect(document).toEqual({ amfkit: 1, format, sharedTables: true, values });
  expect(fromDocument(document)).toEqual(bytes);
  const { root } = outline(bytes, { format, sharedTables: true });
  expect([root.type, root.children.map(({ key }) => key)]).toEqual(["values", values.map((_, index) => index)]);
});

test("an edit of one value leaves the meaning of a later one that referred to it", () => {
  const document = toDocument(STRINGS, SHARING);
  setAt(document, "[0]", "z");
  expect(fromDocument(document)).toEqual(hex("11 06037a 11 090501 060379 060378"));
  expect(getAt(document, "[1][1]")).toBe("x");
});

test("an unusual numbering of such values is a habit", () => {
  const bytes = hex("0b 0000000000000000 0000 03 000009 07 0001");
  const document = toDocument(bytes, { ...SHARING, amf0References: "as3" });
  expect(document.habits).toEqual({ references: "as3", pinned: true });
  expect(fromDocument(document)).toEqual(bytes);
});

test("damage after the first of them is a fault, not trailing bytes", () => {
  expect(failure(() => toDocument(hex("05 7f"), SHARING))).toMatchObject({ code: "UNKNOWN_MARKER", offset: 1 });
});

test("switchToAmf3 keeps primitives in AMF0", () => {
  const bytes = encodeAll([null, ["x"], ["x"]], { version: 0, sharedTables: true, switchToAmf3: true });
  expect(bytes).toEqual(hex("05 11 090301 060378 11 090301 0600"));
});
