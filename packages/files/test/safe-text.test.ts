import { expect, it } from "vitest";
import { jsonString, safeText, shortened } from "../src/text/index.ts";

it("escapes just what Unicode calls a control, a surrogate or a separator, and two invisible marks", () => {
  const unsafe = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/u;
  const characters = Array.from({ length: 0x10100 }, (_, code) => String.fromCodePoint(code));
  expect(characters.filter((each) => (safeText(each) !== each) !== unsafe.test(each))).toEqual([]);
});

it("spells them as JSON does", () => {
  expect(jsonString('"\n\u001b\u200b\ud800😀')).toBe('"\\"\\n\\u001b\\u200b\\ud800😀"');
});

it("never cuts a surrogate pair in half", () => {
  expect([2, 3, 4].map((longest) => shortened("a😀\n", longest))).toEqual(["a…", "a😀…", "a😀\\n"]);
});
