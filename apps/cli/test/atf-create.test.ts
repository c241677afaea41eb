import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { decodeAtf, encodeAtf, readAtf, toKtx } from "@amfkit/atf";
import { cubeAtf, samplePicture, splitAlphaAtf, spriteAtf, spriteDds } from "@amfkit/samples/atf";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { amfkit, folderWith } from "./run.ts";

const pngOf = ({ width, height, data }) => PNG.sync.write({ width, height, data: Buffer.from(data) } as PNG);
const picture = samplePicture(16);
const png = pngOf(picture);
const create = (input: Uint8Array, ...flags: string[]) => amfkit(["atf", "create", "-", ...flags], { input });

/** The header of one PNG file on the pixel data of another. */
const withHeaderOf = (model: Buffer, body: Buffer) => Buffer.concat([model.subarray(0, 33), body.subarray(33)]);

describe.concurrent("atf create", () => {
  it("compresses a PNG file, whatever follows its end", async () => {
    const result = await create(Buffer.concat([png, Buffer.from("more")]));
    expect(result).toMatchObject({ status: 0, bytes: encodeAtf(picture) });
    expect(result.stderr).toMatch(/^amfkit: DXT alone loads on desktops, but not on iOS.*--codecs.*\n$/);
  });

  it("takes a format, a version and no mipmaps, and warns of lost alpha", async () => {
    const { bytes, stderr } = await create(png, "--format", "dxt1", "--no-mipmaps", "--atf-version", "0");
    expect(readAtf(bytes)).toMatchObject({ format: 3, version: 0, mipCount: 1 });
    expect(stderr).toContain("warning: The picture has transparency");
  });

  it("copies the blocks of a DDS file", async () => {
    expect((await create(spriteDds(16))).bytes).toEqual(spriteAtf(16));
  });

  it("writes the codecs that are named, and then has no advice", async () => {
    const bytes = encodeAtf(picture, { codecs: ["dxt", "etc1", "etc2", "pvrtc"] });
    expect(await create(png, "--codecs", "ETC1, pvrtc", "--codecs", "dxt,etc2")).toMatchObject({ stderr: "", bytes });
  });

  it("pads, and writes JPEG XR at a quality", async () => {
    const odd = samplePicture(12, 5);
    const bytes = encodeAtf(odd, { format: 1, quality: 70, pad: true });
    expect(await create(pngOf(odd), "-f", "1", "--quality", "70", "--pad")).toMatchObject({ stderr: "", bytes });
  });

  it("copies the blocks of a KTX file", async () => {
    const bytes = encodeAtf(picture, { codecs: ["etc2"] });
    expect(await create(toKtx(bytes))).toMatchObject({ stderr: "", bytes });
  });

  it("takes its settings from an old texture, and names what it cannot match", async () => {
    const cwd = folderWith({ "a.png": png, "old.atf": gzipSync(splitAlphaAtf()) });
    const { bytes, stderr } = await amfkit(["atf", "create", "a.png", "--like", "old.atf"], { cwd });
    expect(readAtf(bytes)).toMatchObject({ format: 4, codecs: ["dxt", "pvrtc"], mipCount: 1 });
    expect(stderr).toMatch(/^.*wrapped \(gzip\).*\n$/);
  });

  it("replaces the old texture only with --in-place, and then wraps the new one likewise", async () => {
    const settings = { version: 2, codecs: ["etc1"] } as const;
    const cwd = folderWith({ "a.png": png, "old.atf": gzipSync(encodeAtf(decodeAtf(spriteAtf(16)), settings)) });
    const run = (...flags) => amfkit(["atf", "create", "a.png", "--like", "old.atf", ...flags], { cwd });
    expect((await run("-o", "old.atf")).status).toBe(2);
    expect(await run("--in-place")).toMatchObject({ status: 0, stderr: "" });
    expect(new Uint8Array(gunzipSync(readFileSync(join(cwd, "old.atf"))))).toEqual(encodeAtf(picture, settings));
  });

  it("converts a folder with progress, goes on after a bad file, and keeps what exists", async () => {
    const cwd = folderWith({
      "a.png": png,
      "a.dds": spriteDds(4),
      "bad.png": "hello",
      "kept.png": png,
      "kept.atf": "mine",
      "x.txt": "",
    });
    mkdirSync(join(cwd, "ui"));
    writeFileSync(join(cwd, "ui", "b.v2.PNG"), png);
    const { status, stderr } = await amfkit(["atf", "create", ".", "--codecs", "dxt", "-o", "."], { cwd });
    expect([status, ...stderr.replaceAll("amfkit: ", "").split("\n")]).toEqual([
      1,
      "[1/5] Wrote a.atf",
      "[2/5] Wrote a-2.atf",
      "bad.png is not a PNG, DDS or KTX file.",
      "kept.atf already exists. Use --overwrite to replace it.",
      `[5/5] Wrote ${join("ui", "b.v2.atf")}`,
      "Converted 3 of 5 files.",
      "",
    ]);
    expect(new Uint8Array(readFileSync(join(cwd, "ui", "b.v2.atf")))).toEqual(encodeAtf(picture));
    expect(readFileSync(join(cwd, "kept.atf"), "utf8")).toBe("mine");
  });

  it("makes a cube of six files", async () => {
    const faces = [0, 1, 2, 3, 4, 5].map((face) => decodeAtf(cubeAtf(4), { face }));
    const files = Object.fromEntries(faces.map((face, index) => [`${index}.png`, pngOf(face)]));
    const { bytes } = await amfkit(["atf", "create", ...Object.keys(files)], { cwd: folderWith(files) });
    expect(bytes).toEqual(encodeAtf(faces));
  });

  it.skipIf(spawnSync("convert", ["-version"]).status !== 0).each([
    ["a palette with transparency", "png8:-", [8, 3, 0]],
    ["interlaced 1-bit grey", "-alpha off -monochrome -interlace PNG png:-", [1, 0, 1]],
    ["grey with alpha", "-colorspace Gray -define png:color-type=4 png:-", [8, 4, 0]],
    ["interlaced 16-bit RGBA", "-interlace PNG png64:-", [16, 6, 1]],
  ])("reads %s", async (_name, recipe, header) => {
    const input = execFileSync("convert", ["png:-", ...recipe.split(" ")], { input: png });
    expect([input[24], input[25], input[28]]).toEqual(header);
    const data = execFileSync("convert", ["png:-", "-depth", "8", "rgba:-"], { input });
    expect((await create(input)).bytes).toEqual(encodeAtf({ ...picture, data }));
  });

  it.each([
    ["odd.png", 1, "odd.png: The picture is 12x16, but each side of an ATF texture must be a power of two."],
    ["wide.png", 1, "wide.png: The picture is 8192x1"],
    ["cut.png", 1, "cut.png: The PNG file is damaged: it is cut short."],
    ["short.png", 1, "some of its rows are missing"],
    ["text", 1, "text is not a PNG, DDS or KTX file."],
    ["a.png a.png a.png odd.png a.png a.png", 1, "odd.png is 12x16, but a.png is 16x16."],
    ["a.png a.png", 2, "six faces"],
    ["tall.png --codecs pvrtc", 1, "PVRTC needs a square. Use --pad, or resize it to 16x16."],
    ["a.png --codecs astc", 2, "The codecs are"],
    ["a.png --codecs etc2 --atf-version 2", 2, "Version 2 cannot hold ETC2"],
    ["a.png --split --codecs etc2", 2, "Split ETC2 cannot be written"],
    ["a.png --jobs 0", 2, "from 1 to"],
    ["a.png --format 6", 2, "Allowed choices"],
    ["a.png --quality 70", 2, "for formats 0 and 1"],
    ["a.png --like a.dds", 1, "a.dds: This is not an ATF texture"],
    ["a.dds -f 3", 1, "cannot be stored as format 3"],
  ])("refuses %s, and writes nothing", async (line, status, message) => {
    const files = {
      "a.png": png,
      "a.dds": spriteDds(4),
      "odd.png": pngOf(samplePicture(12, 16)),
      "tall.png": pngOf(samplePicture(4, 16)),
      "wide.png": pngOf(samplePicture(8192, 1)),
      "cut.png": png.subarray(0, 99),
      "short.png": withHeaderOf(png, pngOf(samplePicture(16, 8))),
      text: "hello",
    };
    const cwd = folderWith(files);
    const result = await amfkit(["atf", "create", ...line.split(" "), "-o", "out.atf"], { cwd });
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(/^amfkit: .*\n$/) });
    expect(result.stderr).toContain(message);
    expect(readdirSync(cwd).sort()).toEqual(Object.keys(files).sort());
  });
});
