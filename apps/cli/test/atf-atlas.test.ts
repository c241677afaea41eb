import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { encodeAtf } from "@amfkit/atf";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { amfkit, folderWith } from "./run.ts";

/** Each pixel's red is its number, counted from 1 along the rows. */
const data = Uint8Array.from({ length: 64 }, (_, at) => [(at >> 2) + 1, 0, 0, 255][at & 3]);
const sheet = encodeAtf({ width: 4, height: 4, data }, { format: 1 });
const atlasOf = (...regions: string[]) =>
  `<TextureAtlas imagePath="art\\sheet.png">${regions.map((region) => `<SubTexture ${region}/>`).join("\n")}</TextureAtlas>`;
const dot = (name: string) => `name="${name}" x="0" y="0" width="1" height="1"`;
const list = (folder: string) => readdirSync(folder, { recursive: true }).sort();

function redsOf(...path: string[]) {
  const { width, data } = PNG.sync.read(readFileSync(join(...path)));
  return [width, [...data.filter((_, at) => at % 4 === 0)]];
}

describe.concurrent("atf extract --atlas", () => {
  it("writes each region under its name, upright and untrimmed", async () => {
    const turned =
      'x="1" y="1" width="2" height="3" rotated="true" frameX="-1" frameY="0" frameWidth="4" frameHeight="2"';
    const cwd = folderWith({ "a.atf": sheet, "a.xml": atlasOf(dot("Symbol 1"), `name="hero/run.1" ${turned}`) });
    const result = await amfkit(["atf", "extract", "a.atf", "--atlas", "a.xml", "-o", "out.v2"], { cwd });
    expect(result).toMatchObject({ status: 0, stderr: "amfkit: Wrote 2 regions to out.v2\n" });
    expect(redsOf(cwd, "out.v2", "Symbol 1.png")).toEqual([1, [1]]);
    expect(redsOf(cwd, "out.v2", "hero", "run.1.png")).toEqual([4, [0, 7, 11, 15, 0, 6, 10, 14]]);
  });

  it("finds the texture beside the atlas", async () => {
    const cwd = folderWith({ "sheet.atf": sheet, "a.xml": atlasOf(dot("dot")) });
    expect((await amfkit(["atf", "extract", "--atlas", "a.xml", "-o", "out"], { cwd })).status).toBe(0);
    expect(list(join(cwd, "out"))).toEqual(["dot.png"]);
  });

  it("cuts a PNG sheet that is wider than any texture, and prefers the one named like the atlas", async () => {
    const wide = new PNG({ width: 8192, height: 2 });
    wide.data.set([9, 0, 0, 255], wide.data.length - 4);
    const stale = PNG.sync.write(new PNG({ width: 1, height: 1 }));
    const xml = atlasOf('name="end" x="8190" y="1" width="2" height="1" flipX="true"');
    const cwd = folderWith({ "a.png": PNG.sync.write(wide), "sheet.png": stale, "a.xml": xml });
    const { status, stderr } = await amfkit(["atf", "extract", "--atlas", "a.xml", "-o", "out"], { cwd });
    expect([status, stderr]).toEqual([0, expect.stringContaining("If the atlas is for sheet.png, name that file")]);
    expect(redsOf(cwd, "out", "end.png")).toEqual([2, [9, 0]]);
  });

  it("warns of bad regions, and writes the others", async () => {
    const bad = [
      'name="sizeless"',
      dot("far").replace('x="0"', 'x="4"'),
      `${dot("vast")} frameWidth="1e5" frameHeight="1e5"`,
    ];
    const cwd = folderWith({ "sheet.atf": sheet, "a.xml": atlasOf(...bad, dot("good")) });
    const { status, stderr } = await amfkit(["atf", "extract", "--atlas", "a.xml", "-o", "out"], { cwd });
    expect([status, list(join(cwd, "out"))]).toEqual([0, ["good.png"]]);
    expect(stderr).toMatch(/warning: a.xml: .* line 1 has no width.*"far": It lies outside.*"vast".*Wrote 1 of 3/s);
  });

  it.each([
    [[dot("far").replace('x="0"', 'x="4"')], [], "None of its regions"],
    [["a", "b"].map((name) => `${dot(name)} frameWidth="8000" frameHeight="8000"`), [], "take 512000000 bytes"],
    [Array(17).fill(dot("a")), ["--max-output-bytes", "64"], "the limit is 64. Raise --max-output-bytes"],
  ])("writes nothing if no region fits, or all together pass the limit: %#", async (regions, flags, message) => {
    const cwd = folderWith({ "sheet.atf": sheet, "a.xml": atlasOf(...regions) });
    const { status, stderr } = await amfkit(["atf", "extract", "--atlas", "a.xml", "-o", "out", ...flags], { cwd });
    expect([status, stderr, list(cwd).length]).toEqual([1, expect.stringContaining(message), 2]);
  });

  it("keeps every name inside the folder, and says where each went", async () => {
    const names = ["../up", "/root", "same", "SAME", "link/out"];
    const cwd = folderWith({ "a.atf": sheet, "a.xml": atlasOf(...names.map(dot)) });
    mkdirSync(join(cwd, "out"));
    mkdirSync(join(cwd, "elsewhere"));
    symlinkSync(join(cwd, "elsewhere"), join(cwd, "out", "link"), "junction");
    const { status, stderr } = await amfkit(["atf", "extract", "a.atf", "--atlas", "a.xml", "-o", "out"], { cwd });
    expect(list(join(cwd, "out"))).toEqual(["SAME-2.png", "__", join("__", "up.png"), "link", "root.png", "same.png"]);
    expect([status, readdirSync(cwd).length]).toEqual([1, 4]);
    expect(stderr).toMatch(/"\.\.\/up" is in .*"SAME" is in .*is a link.*Wrote 4 of 5 regions/s);
  });

  it.each([
    ["a.atf --atlas a.xml", 2, "need a folder"],
    ["a.atf a.atf --atlas a.xml -o out", 2, "one texture"],
    ["a.atf --atlas a.xml --level 1 -o out", 2, "cannot be used with"],
    ["--atlas cut.xml -o out", 1, "cut.xml: The atlas is not well-formed XML"],
    ["-o out", 2, "missing required argument"],
  ])("refuses %s, and writes nothing", async (line, status, message) => {
    const cwd = folderWith({ "a.atf": sheet, "a.xml": atlasOf(dot("a")), "cut.xml": atlasOf(dot("a")).slice(0, -9) });
    const result = await amfkit(["atf", "extract", ...line.split(" ")], { cwd });
    expect([result.status, result.stderr, list(cwd).length]).toEqual([status, expect.stringContaining(message), 3]);
  });
});
