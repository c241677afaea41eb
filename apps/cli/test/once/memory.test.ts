// Small files that ask for more than a heap of 256 MB. A process that runs out aborts, with no exit code.
import { deflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { amfkit } from "../run.ts";
import { hex, join, SAVE } from "../samples.ts";

const env = { NODE_OPTIONS: "--max-old-space-size=256" };
const repeated = (digits, count) => Buffer.alloc(hex(digits).length * count, hex(digits));
/** The header of `count` inline things, in the four-byte form of a U29. */
const header = (count, value = count * 2 + 1) =>
  Uint8Array.of((value >> 22) | 0x80, (value >> 15) | 0x80, (value >> 8) | 0x80, value);
const arrayOf = (digits, count) => deflateSync(join(hex("09"), header(count), hex("01"), repeated(digits, count)));

const BYTE_ARRAYS = arrayOf("0C 01", 2_000_000);

async function expectRefusal(args, input) {
  const { status, stdout, stderr } = await amfkit(args, { input, env });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toMatch(/^amfkit: .* bytes of memory.* Raise --max-memory-bytes [^\n]*\n$/);
}

describe("under a heap of 256 MB", () => {
  it.each(["inspect -", "decode -", "decode - --plain", "get - [0]", "set - [0] 1", "convert - --to amf0", "find - x"])(
    "%s refuses two million empty ByteArrays",
    (line) => expectRefusal(line.split(" "), BYTE_ARRAYS),
  );

  it("refuses 60 million nulls", () => expectRefusal(["decode", "-"], arrayOf("01", 60_000_000)));

  it("prints a string whose escapes would not fit at once", async () => {
    const input = deflateSync(join(hex("06"), header(3_000_000), repeated("01", 3_000_000)));
    const { stdout } = await amfkit(["get", "-", "."], { input, env: { NODE_OPTIONS: "--max-old-space-size=32" } });
    expect(stdout === `"${"\\u0001".repeat(3_000_000)}"\n`).toBe(true);
  });
});

it("--max-memory-bytes takes the default's place", async () => {
  await expectRefusal(["get", "-", "coins", "--max-memory-bytes", "100"], SAVE);
  expect((await amfkit(["get", "-", "coins", "--max-memory-bytes", "1M"], { input: SAVE })).stdout).toBe("12\n");
});
