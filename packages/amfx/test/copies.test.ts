import { expect, test } from "vitest";
import { failureOf, write } from "./documents.ts";

function doubling(levels, leaf = "é") {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = [value, value];
  return value;
}

test("a large shared value is spelled out in full each time", () => {
  let expected = "<string>é</string>";
  for (let level = 0; level < 12; level++) expected = `<array length="2">${expected}${expected}</array>`;
  expect(write(doubling(12), { references: false })).toBe(expected);
});

test("doubling references are refused without writing up to the limit", () => {
  const options = { references: false, maxOutputBytes: 2 ** 50 };
  expect(failureOf(() => write(doubling(64), options)).code).toBe("LIMIT_EXCEEDED");
});

test("a shared value is refused where it stands too deep", () => {
  const shared = doubling(8);
  const options = { references: false, maxDepth: 9 };
  expect(write([shared, shared, shared], options)).toContain("é");
  expect(failureOf(() => write([shared, shared, shared, [shared]], options)).code).toBe("DEPTH_EXCEEDED");
});
