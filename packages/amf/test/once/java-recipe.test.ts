// Runs the recipe for Java's types as docs/values.md prints it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ArrayCollection, encode } from "../../src/index.ts";

class Decimal {
  toString() {
    return "1.50";
  }
}
class Status {
  name = "OPEN";
}

const manual = readFileSync(new URL("../../../../docs/values.md", import.meta.url), "utf8");
const recipe = /```js\s+(function asJava.*?)```/s.exec(manual)[1];
const run = new Function("encode", "ArrayCollection", "Decimal", "Status", "order", `${recipe}; return bytes;`);
const bytesOf = (order) => Buffer.from(run(encode, ArrayCollection, Decimal, Status, order)).toString("latin1");

test.each([
  ["a long as a double", 2n ** 40n, "\x05\x42\x70\0\0\0\0\0\0"],
  ["a BigDecimal as a string", new Decimal(), "\x06\x091.50"],
  ["an enum as its name", new Status(), "\x06\x09OPEN"],
  [
    "a Set as an ArrayCollection",
    new Set([new Status()]),
    "\x0a\x07\x43flex.messaging.io.ArrayCollection\x09\x03\x01\x06\x09OPEN",
  ],
  [
    "a Map as an anonymous object",
    new Map([
      [7n, true],
      [new Status(), null],
    ]),
    "\x0a\x0b\x01\x037\x03\x09OPEN\x01\x01",
  ],
])("the recipe writes %s", (_, value, expected) => {
  expect(bytesOf(value)).toBe(expected);
});

test("the recipe refuses a long that would be rounded", () => {
  expect(() => bytesOf({ id: 2n ** 53n + 1n })).toThrow("at id. It threw: 9007199254740993 does not fit a Number");
});
