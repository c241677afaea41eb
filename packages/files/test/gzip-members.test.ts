import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { open } from "../src/opener.ts";

const members = (count) => Buffer.concat(Array(count).fill(gzipSync(Buffer.from("060361", "hex"))));

test("gzip members are joined, up to a thousand", () => {
  expect(open(members(1000), { format: "amf3" }).bytes.length).toBe(3000);
  expect(() => open(members(1001))).toThrow("more than 1000 members");
});
