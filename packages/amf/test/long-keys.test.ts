import { decode, encode, typed } from "@amfkit/amf";
import { expect, test } from "vitest";

test("a long key of digits is not read again for each object that shares it", () => {
  const key = "1".repeat(2_000_000);
  const first = encode(typed("", { [key]: null }));
  // An array of 131,072 objects. All but the first are a traits reference and a null.
  const others = Buffer.alloc(3 * 131_071, "0a0101", "hex");
  const rows = decode(Buffer.concat([Buffer.from("0990800101", "hex"), first, others]));
  expect(rows.length).toBe(131_072);
  expect(rows.at(-1)[key]).toBe(null);
});
