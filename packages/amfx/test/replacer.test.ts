import { ArrayCollection } from "@amfkit/amf";
import { expect, test } from "vitest";
import { encodeAmfx, XmlEncoder } from "../src/index.ts";

const replacer = (value) => (typeof value === "bigint" ? String(value) : value instanceof Set ? [...value] : value);
const write = (value, options) =>
  encodeAmfx({ version: 3, headers: [], messages: [{ target: "", response: "", value }] }, options);

test("a replacer's results are written, and a shared instance stays shared", () => {
  const set = new Set([1n]);
  expect(write([set, set], { replacer })).toContain(
    '<array length="2"><array length="1"><string>1</string></array><ref id="1"/></array>',
  );
  expect(new XmlEncoder({ replacer }).encodeObject(2n)).toBe("<string>2</string>");
});

test("a replacer reaches into an externalizable's body", () => {
  expect(write(ArrayCollection.from([1n]), { replacer })).toContain("<bytearray>090301060331</bytearray>");
});

test("a replacer's exception names the path", () => {
  const failing = () => {
    throw new Error("no");
  };
  expect(() => write({ ids: ArrayCollection.from([1n]) }, { replacer: failing })).toThrow(
    "The replacer failed at messages[0].value.ids[0]. It threw: no",
  );
});

test("an instance whose toJSON is passed over is a warning", () => {
  class Decimal {
    digits = 1;
    toJSON() {}
  }
  const warnings = [];
  write(new Decimal(), { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("toJSON")]);
});
