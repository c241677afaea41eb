import { existsSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { diffusionClientCapture, diffusionServerCapture } from "@amfkit/samples/diffusion";
import { describe, expect, test } from "vitest";
import { amfkit, folderWith } from "./run.ts";

function frame(type, encoding, ...parts) {
  const whole = Buffer.concat([Buffer.of(0, 0, 0, 0, type, encoding), ...parts.map((part) => Buffer.from(part))]);
  whole.writeInt32BE(whole.length);
  return whole;
}

const handshake = Buffer.of(0x23, 4, 0x15, 7, 0);
const load = frame(30, 0, "base/ack!2\x021n\x01d\x02\x02b\x01");
const delta = frame(21, 0, "!2\x02U\x01x");
const capture = Buffer.concat([handshake, load, delta]);
const run = (command, input, ...flags) => amfkit([command, "-", "--format", "diffusion", ...flags], { input });

describe.concurrent("decode", () => {
  test("prints the handshake and the messages, with aliases resolved", async () => {
    const { status, stdout, stderr } = await run("decode", capture);
    expect([status, stderr]).toEqual([0, ""]);
    const topic = { topic: "base/ack", alias: "!2" };
    expect(JSON.parse(stdout)).toEqual({
      format: "diffusion",
      handshakes: [{ offset: 0, kind: "request", clientType: 21, capabilities: 7 }],
      messages: [
        {
          ...topic,
          offset: 5,
          type: 30,
          typeName: "TOPIC_LOAD_ACK",
          ackId: "1n",
          fixedHeaders: ["base/ack!2", "1n"],
          headers: [],
          records: [["d", "", "b"], [""]],
        },
        { ...topic, offset: 30, type: 21, typeName: "DELTA", fixedHeaders: ["!2"], headers: ["U"], records: [["x"]] },
      ],
    });
  });

  test("recognises a capture without --format", async () => {
    for (const input of [diffusionServerCapture(), diffusionClientCapture(), load]) {
      expect(JSON.parse((await amfkit(["decode", "-"], { input })).stdout).format).toBe("diffusion");
    }
  });

  test("keeps the bytes of what is encoded, encrypted or not text", async () => {
    const packed = frame(21, 0x12, "t\x01", deflateSync("a\x02b"));
    const encrypted = frame(21, 0x11, "t\x01secret");
    const input = Buffer.concat([packed, encrypted, frame(21, 0, "t\x01", [0xff, 0]), frame(21, 0, "!9\x01")]);
    const { status, stdout, stderr } = await run("decode", input);
    expect(JSON.parse(stdout).messages).toMatchObject([
      { encoding: "COMPRESSED", records: [["a", "b"]], frame: packed.toString("base64") },
      { unreadable: expect.stringContaining("encrypted"), frame: encrypted.toString("base64") },
      { body: "/wA=" },
      { alias: "!9" },
    ]);
    expect(status).toBe(0);
    expect(stderr).toMatch(/warning: .*encrypted.*\n.*warning: .*"!9"/);
    expect(JSON.parse((await run("decode", packed, "--plain")).stdout)[0]).not.toHaveProperty("frame");
  });

  test("prints whole JSON of what precedes a fault, and writes no file", async () => {
    const damaged = capture.subarray(0, -1);
    const { status, stdout, stderr } = await run("decode", damaged);
    expect(JSON.parse(stdout)).toMatchObject({
      messages: [{ offset: 5 }],
      error: { code: "TRUNCATED", offset: 30 },
      unread: damaged.subarray(30).toString("base64"),
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^amfkit: .*frame at byte 30 is cut short.*\n$/);
    const output = join(folderWith(), "out.json");
    expect([(await run("decode", damaged, "-o", output)).status, existsSync(output)]).toEqual([1, false]);
  });

  test("prints nothing if nothing could be read", async () => {
    const result = await run("decode", Buffer.of(255, 255, 255, 255, 21, 0));
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("negative length") });
  });

  test("caps the decoded bodies together", async () => {
    const packed = frame(21, 0x12, "t\x01", deflateSync("a".repeat(600)));
    const { status, stdout, stderr } = await run("decode", Buffer.concat([packed, packed]), "--max-output-bytes", "1k");
    expect([status, JSON.parse(stdout).messages.length]).toEqual([1, 1]);
    expect(stderr).toContain("Raise --max-output-bytes");
  });
});

describe.concurrent("inspect", () => {
  test("shows a tree, up to a fault", async () => {
    const { status, stdout, stderr } = await run("inspect", Buffer.concat([handshake, delta, Buffer.of(0, 0, 0, 1)]));
    expect(stdout.split("\n").slice(1)).toEqual([
      "capture 1 message (2)",
      "├─ handshake: request client type 21, capabilities ENCRYPTED|COMPRESSED|BASE64",
      "└─ [0]: DELTA !2 (unknown alias) (3)",
      '   ├─ topic: string "!2"',
      '   ├─ header_0: string "U"',
      "   └─ [0]: record (1)",
      '      └─ [0]: string "x"',
      "",
    ]);
    expect(status).toBe(1);
    expect(stderr).toContain("frame at byte 17 declares a length of 1");
  });

  test("--hex accounts for every byte once, in order", async () => {
    const odd = [load, frame(21, 0x11, "t\x01secret"), frame(4, 0, [1, 0xff]), frame(20, 0, "é\x02\x01"), [0, 0]];
    const input = Buffer.concat([diffusionServerCapture(), ...odd.map((part) => Buffer.from(part))]);
    const { stdout } = await run("inspect", input, "--hex", "--full");
    let shown = "";
    for (const [, offset, digits] of stdout.matchAll(/^([0-9A-F]{8}) ((?: [0-9A-F]{2})+)/gm)) {
      expect(Number.parseInt(offset, 16)).toBe(shown.length / 2);
      shown += digits.replaceAll(" ", "");
    }
    expect(shown).toBe(input.toString("hex").toUpperCase());
    expect(stdout).toMatch(/00 00 00 19 +length 25\n\w+ +1E +type 30\n/);
    expect(stdout).toMatch(/00 00 +not read\n$/);
  });

  test("text from a capture never drives the terminal", async () => {
    const input = frame(21, 0, "\x1b[2J\x02\u009b\x01\x1b]0;x\x07");
    for (const command of ["inspect", "decode"]) {
      const { stdout } = await run(command, input);
      expect(stdout).toContain("\\u001b[2J");
      expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    }
  });
});
