import { expect, test } from "vitest";
import { assertSameValues } from "../src/amf/same-values.ts";

/** A cyclic graph with a vector that holds one double, given by its bits. */
function graphWith(bits) {
  const root = { lookup: new Map([["key", [new Float64Array(BigUint64Array.of(bits).buffer)]]]) };
  return Object.assign(root, { self: root });
}

test("NaNs are equal whatever their bits", () => {
  expect(() => assertSameValues(graphWith(0xfff8000000000000n), graphWith(0x7ff8000000000001n))).not.toThrow();
});

test.each([
  ["a NaN and infinity", 0x7ff8000000000000n, 0x7ff0000000000000n],
  ["the two zeros", 0n, 0x8000000000000000n],
])("%s differ", (_, one, other) => {
  expect(() => assertSameValues(graphWith(one), graphWith(other))).toThrow();
});
