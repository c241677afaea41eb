// Worker threads differ between runtimes. The pictures are large enough that the command starts them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { decodeAtf, encodeAtf } from "@amfkit/atf";
import { samplePicture } from "@amfkit/samples/atf";
import { PNG } from "pngjs";
import { expect, it } from "vitest";
import { amfkit, folderWith } from "../run.ts";

const pngOf = ({ width, height, data }) => PNG.sync.write({ width, height, data: Buffer.from(data) });
const large = samplePicture(1024, 512);

/** Runs the command in a new folder whose `in` holds `files`. Gives all that it printed, and wrote to `out`. */
async function outcomeOf(files, ...args) {
  const cwd = folderWith();
  mkdirSync(join(cwd, "in"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, "in", name), content);
  const { status, stderr } = await amfkit(["atf", ...args, "-o", "out"], { cwd });
  const names = readdirSync(join(cwd, "out")).sort();
  return { status, stderr, names, files: names.map((name) => readFileSync(join(cwd, "out", name), "base64")) };
}

it("creates the same textures and messages on three threads as on one", async () => {
  const [small, cut] = [pngOf(samplePicture(4)), pngOf(large).subarray(0, 99)];
  const files = { "a.png": pngOf(large), "ab.png": small, "b.png": cut, "c.png": small };
  const create = (jobs) => outcomeOf(files, "create", "in", "--format", "0x0d", "--quality", "80", "--jobs", jobs);
  const three = await create("3");
  expect(three).toEqual(await create("1"));
  expect(three).toMatchObject({ status: 1, names: ["a.atf", "ab.atf", "c.atf"] });
  expect(three.files[0]).toBe(Buffer.from(encodeAtf(large, { format: 0x0d, quality: 80 })).toString("base64"));
  expect(three.stderr).toMatch(/1\/4.*2\/4.*b\.png: The PNG file is damaged: it is cut short.*4\/4.*3 of 4/s);
});

it("extracts the same pictures and messages on three threads as on one", async () => {
  const texture = encodeAtf(large, { format: 1, mipmaps: false });
  const files = { "a.atf": texture, "b.atf": texture.with(24, 0), "c.atf": encodeAtf(samplePicture(4)) };
  const three = await outcomeOf(files, "extract", "in", "--jobs", "3");
  expect(three).toEqual(await outcomeOf(files, "extract", "in", "--jobs", "1"));
  expect(three).toMatchObject({ status: 1, names: ["a.png", "c.png"] });
  expect(three.stderr).toMatch(/1\/3.*b\.atf: .*JPEG XR.*3\/3.*2 of 3/s);
  // The picture is compressed in two bands. Inflating it checks that they make one stream, with the right checksum.
  const png = Buffer.from(three.files[0], "base64");
  expect(inflateSync(png.subarray(41, -16)).length).toBe(512 * 4097);
  expect(PNG.sync.read(png).data.equals(decodeAtf(texture).data)).toBe(true);
});
