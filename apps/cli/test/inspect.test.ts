import { describe, expect, it } from "vitest";
import { amfkit } from "./run.ts";
import { AMFX, hex, join, PACKET, SAVE } from "./samples.ts";

const inspect = (input, ...flags) => amfkit(["inspect", "-", ...flags], { input });
const bytesShown = (stdout) =>
  hex([...stdout.matchAll(/^[\dA-F]{8} ((?: [\dA-F]{2})+)/gm)].map(([, run]) => run).join(""));

describe.concurrent("inspect", () => {
  it("draws a tree", async () => {
    const tree = `sol, ${SAVE.length} bytes\nsol slot (2)\n├─ coins: double 12\n└─ name: string "Ada"\n`;
    expect(await inspect(SAVE)).toMatchObject({ status: 0, stdout: tree, stderr: "" });
  });

  it("draws the AMF inside a ByteArray, with references as whole paths", async () => {
    // { b: ByteArray([[], reference to that]) }
    const { stdout } = await inspect(hex("0A 0B 01 03 62 0C 11 09 05 01 09 01 01 09 02 01"));
    expect(stdout).toMatch(/b: bytes .*, holding array \(2\)\n.*\[0\]: array\n.*\[1\]: reference b\[0\]\n$/);
  });

  it("draws AMFX", async () => {
    expect((await inspect(AMFX)).stdout).toMatch(/└─ value: object P \(1\)\n +└─ x: number 1\n$/);
  });

  it.each([
    [PACKET, []],
    [PACKET, ["--depth", "1"]],
    [join("ATF", hex("00000A 00 00 00 01 000003 010203")), []],
  ])("shows every byte once, in order (%#)", async (input, flags) => {
    const { status, stdout } = await inspect(input, "--hex", ...flags);
    expect([status, bytesShown(stdout)]).toEqual([0, input]);
  });

  it("shows a damaged file up to the fault, and fails", async () => {
    const input = hex("0A 0B 01 03 61 04 01 03 62 FF 77");
    const { status, stdout, stderr } = await inspect(input, "--hex", "--format", "amf3");
    expect([status, bytesShown(stdout)]).toEqual([1, input]);
    expect(stdout).toMatch(/a: integer 1\n.*FF 77 +not read\n$/s);
    expect(stderr).toMatch(/0xFF at byte 9/i);
  });

  it("guesses the format of a damaged file, and says so", async () => {
    const { status, stdout, stderr } = await inspect(PACKET.subarray(0, -3));
    expect([status, stdout, stderr]).toEqual([
      1,
      expect.stringContaining('"a.b"'),
      expect.stringContaining("as packet"),
    ]);
  });

  it.each([["inspect"], ["inspect", "--hex"], ["decode"], ["get", "missing"]])(
    "lets no control character of a file through: %s %s",
    async (command, ...args) => {
      const text = join(hex("15"), "\u001b[2J\u009b\u202e\u007f");
      const input = join(hex("0A 13"), text, hex("00 06 00"));
      const { stdout, stderr } = await amfkit([command, "-", ...args], { input });
      expect(stdout + stderr).toContain("\\u001b[2J\\u009b\\u202e\\u007f");
      expect(stdout + stderr).not.toMatch(/[^ -~\n├└│─]/);
    },
  );
});
