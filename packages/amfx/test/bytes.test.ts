import { typed, Xml } from "@amfkit/amf";
import { encodeAmfx, encodeAmfxBytes } from "@amfkit/amfx";
import { expect, test } from "vitest";

test("long text and bytes come out whole, wherever a character falls, as a string and as UTF-8", () => {
  const text = `<${"😀".repeat(20_000)}`;
  const escaped = `&lt;${"😀".repeat(20_000)}`;
  const value = [text, new Xml(text), typed(text, {}), new Uint8Array(20_000).fill(0xab)];
  const packet = { version: 3, headers: [], messages: [{ target: "", response: "", value }] };
  const expected =
    '<amfx ver="3" xmlns="http://www.macromedia.com/2005/amfx"><body><array length="4">' +
    `<string>${escaped}</string><xml>${escaped}</xml><object type="${escaped}"><traits/></object>` +
    `<bytearray>${"AB".repeat(20_000)}</bytearray></array></body></amfx>`;
  expect(encodeAmfx(packet) === expected).toBe(true);
  expect(Buffer.from(encodeAmfxBytes(packet)).equals(Buffer.from(expected))).toBe(true);
});
