import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { decodeAtf, toDds, toKtx } from "@amfkit/atf";
import { allCodecsAtf, atfOfBlocks, cubeAtf, legacyAtf, splitAlphaAtf, spriteAtf } from "@amfkit/samples/atf";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { amfkit, folderWith, slashed } from "./run.ts";

const sprite = spriteAtf(8);
const pixelsOf = (png: Uint8Array) => new Uint8Array(PNG.sync.read(Buffer.from(png)).data);
const read = (...path: string[]) => new Uint8Array(readFileSync(join(...path)));
const list = (...path: string[]) =>
  readdirSync(join(...path), { recursive: true })
    .map(slashed)
    .sort();

describe.concurrent("atf info", () => {
  it("describes a texture and its levels", async () => {
    const { stdout, status } = await amfkit(["atf", "info", "-"], { input: spriteAtf(2) });
    expect([status, ...stdout.split("\n")]).toEqual([
      0,
      "standard input",
      "  Size     2x2",
      '  Format   5, RawCompressedAlpha (Context3D "compressedAlpha")',
      "  Version  3",
      "  Levels   2",
      "  Codecs   dxt",
      "  Length   80 bytes",
      "  Level       Pixels    dxt bytes",
      "      0          2x2           16",
      "      1          1x1           16",
      "",
    ]);
  });

  it("gives JSON for each texture in a file, and reports a cut one", async () => {
    const input = Uint8Array.of(1, 2, 3, ...sprite, ...legacyAtf(), ...sprite.subarray(0, 40));
    const { stdout, stderr, status } = await amfkit(["atf", "info", "-", "--json"], { input });
    const lines = stdout.trim().split("\n");
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      { offset: 3, format: 5, width: 8, levels: [0, 1, 2, 3] },
      { offset: 3 + sprite.length, version: 0, codecs: ["dxt"] },
    ]);
    expect(stderr).toMatch(/^amfkit: standard input at byte \d+: Face 0, level 0, block dxt .*\n$/);
    expect(status).toBe(1);
  });

  it("fails for a block of the wrong size, and prints names as plain text", async () => {
    const atf = atfOfBlocks({ version: 0, format: 3, width: 4, height: 4, mipCount: 1 }, [[1], [], []]);
    const { stdout, stderr, status } = await amfkit(["atf", "info", "."], {
      cwd: folderWith({ "\u001b[2J.atf": atf }),
    });
    expect([status, stdout.split("\n")[0]]).toEqual([1, "\\u001b[2J.atf"]);
    expect(stderr).toContain("holds 1 bytes");
  });
});

describe.concurrent("atf extract", () => {
  it("writes the chosen level and codec as PNG", async () => {
    const input = allCodecsAtf(16);
    const { bytes, stderr } = await amfkit(["atf", "extract", "-", "--level", "1", "--codec", "pvrtc"], { input });
    expect([pixelsOf(bytes), stderr]).toEqual([decodeAtf(input, { level: 1, codec: "pvrtc" }).data, ""]);
  });

  it.each([
    ["out.dds", toDds],
    ["OUT.KTX", toKtx],
  ])("takes the type from the name %s", async (name, convert) => {
    const cwd = folderWith({ "a.atf": splitAlphaAtf() });
    await amfkit(["atf", "extract", "a.atf", "-o", name], { cwd });
    expect(read(cwd, name)).toEqual(convert(splitAlphaAtf()));
  });

  it("numbers the faces and levels", async () => {
    const cwd = folderWith({ "a.atf": cubeAtf(2) });
    const { stderr } = await amfkit(["atf", "extract", "a.atf", "--all-levels", "-o", "sky.png"], { cwd });
    expect(stderr).toBe("amfkit: Wrote sky.face0.level0.png and 11 more\n");
    expect(pixelsOf(read(cwd, "sky.face4.level1.png"))).toEqual(decodeAtf(cubeAtf(2), { face: 4, level: 1 }).data);
  });

  it("goes through a folder, past bad files, without mixing up names", async () => {
    const cwd = folderWith({
      "a.atf": sprite.subarray(0, 50),
      "b.atf": sprite,
      "b.bin": legacyAtf(),
      "c.txt": "ATF is a format",
    });
    mkdirSync(join(cwd, "sub"));
    writeFileSync(join(cwd, "sub/two.ATF"), Uint8Array.of(...sprite, ...sprite));
    symlinkSync(cwd, join(cwd, "sub/loop"), "junction");
    const out = join(folderWith(), "new");
    const { status, stderr } = await amfkit(["atf", "extract", ".", "-o", out], { cwd });
    expect(list(out)).toEqual(["b-2.png", "b.png", "sub", "sub/two.0.png", "sub/two.1.png"]);
    expect(pixelsOf(read(out, "b.png"))).toEqual(decodeAtf(sprite).data);
    expect(stderr).toMatch(/^amfkit: a\.atf: Face 0, level 0, block dxt .*\namfkit: \[2\/4\] Wrote /);
    expect([status, stderr.split("\n").at(-2)]).toEqual([1, "amfkit: Extracted 3 of 4 files."]);
  });

  it("keeps a picture that is already there, unless told otherwise", async () => {
    const cwd = folderWith({ "a.atf": sprite, "a.png": "original" });
    const extract = (...more: string[]) => amfkit(["atf", "extract", ".", "-o", ".", "-q", ...more], { cwd });
    expect((await extract()).stderr).toBe("amfkit: a.png already exists. Use --overwrite to replace it.\n");
    expect(readFileSync(join(cwd, "a.png"), "utf8")).toBe("original");
    expect(await extract("--overwrite")).toMatchObject({ status: 0, stderr: "" });
    // The same result again is no conflict.
    expect(await extract()).toMatchObject({ status: 0, stderr: "" });
  });

  it.each([
    ["cube.atf", 2, "more than one picture"],
    [".", 2, "need a folder"],
    ["a.atf -o a.jpg", 2, "Use --to"],
    ["a.atf -o a.png --to dds", 2, "does not fit"],
    ["a.atf -o a.dds --level 1", 2, "are for PNG"],
    ["a.atf -o a.atf --to png", 2, "also the input"],
    ["a.atf -o out --codec etc2", 1, "a.atf: The texture has no codec etc2. It has: dxt."],
    ["a.atf -o a.png --max-output-bytes 9", 1, "Raise --max-output-bytes"],
    ["text -o a.png", 1, "text: This is not an ATF texture"],
  ])("refuses %s, and writes nothing", async (line, status, message) => {
    const cwd = folderWith({ "a.atf": sprite, "cube.atf": cubeAtf(2), text: "hello" });
    const result = await amfkit(["atf", "extract", ...line.split(" ")], { cwd });
    expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(/^amfkit: .*\n$/) });
    expect(result.stderr).toContain(message);
    expect(list(cwd)).toEqual(["a.atf", "cube.atf", "text"]);
  });
});

describe.concurrent("textures as games ship them", () => {
  it("are taken out of their wrappers, in a folder too", async () => {
    const cwd = folderWith({
      "a.atf": deflateSync(sprite),
      "b.atf.gz": gzipSync(sprite),
      "c.bin": deflateRawSync(sprite),
      "d.atf": Buffer.from(gzipSync(sprite)).toString("base64"),
      "notes.gz": gzipSync("no texture"),
    });
    expect((await amfkit(["atf", "extract", ".", "-o", "out"], { cwd })).status).toBe(0);
    expect(list(cwd, "out")).toEqual(["a.png", "b.png", "c.png", "d.png"]);
    for (const file of list(cwd, "out")) expect(pixelsOf(read(cwd, "out", file))).toEqual(decodeAtf(sprite).data);
    expect((await amfkit(["atf", "info", "c.bin"], { cwd })).stdout).toContain("Size     8x8");
  });

  it("name a damaged wrapper, and one that passes the limit", async () => {
    const input = gzipSync(sprite);
    const cut = await amfkit(["atf", "info", "-"], { input: input.subarray(0, 40) });
    expect(cut).toMatchObject({ status: 1, stderr: expect.stringContaining("gzip") });
    const large = await amfkit(["atf", "info", "-", "--max-output-bytes", "50"], { input });
    expect(large).toMatchObject({ status: 1, stderr: expect.stringContaining("Raise --max-output-bytes") });
  });

  it.each(["atf info -", "atf extract - --to dds", "atf extract -", "inspect -"])(
    "give their whole levels to %s with one warning, if the writer was interrupted",
    async (line) => {
      const { status, stderr } = await amfkit(line.split(" "), { input: sprite.slice(0, 140).fill(0, 8, 12) });
      expect([status, stderr]).toEqual([0, expect.stringMatching(/^amfkit: warning: .*ends after 2 of 4 levels\.\n$/)]);
    },
  );
});
