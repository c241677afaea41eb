import { closeSync, ftruncateSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { sampleFlv, sampleRecording } from "@amfkit/samples/flv";
import { publisherCapture } from "@amfkit/samples/rtmp";
import { expect, test } from "vitest";
import { amfkit, folderWith } from "./run.ts";

test("flv index rebuilds a file in place, from a pipe, and inside a wrapper", async () => {
  const cwd = folderWith({ "a.flv": sampleRecording(), "a.flv.gz": gzipSync(sampleRecording()), "a.txt": "text" });
  expect(await amfkit(["flv", "index", "a.flv", "--in-place"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(new Uint8Array(readFileSync(join(cwd, "a.flv")))).toEqual(sampleFlv());
  expect((await amfkit(["flv", "index", "-"], { input: sampleRecording() })).bytes).toEqual(sampleFlv());
  const { bytes: input } = await amfkit(["flv", "index", "a.flv.gz", "--pictures-only"], { cwd });
  expect((await amfkit(["get", "-", "metadata.keyframes.times", "--compact"], { input })).stdout).toBe("[0,1,2]\n");
  const refused = await amfkit(["flv", "index", "a.txt", "-o", "b.flv"], { cwd });
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(/^amfkit: a.txt: .*"FLV".*\n$/) });
});

test("flv index names flv repair for joined files, and that lists what it changes", async () => {
  const cwd = folderWith({ "a.flv": Buffer.concat([sampleRecording(), sampleRecording()]) });
  const duration = async (file) => (await amfkit(["get", file, "metadata.duration"], { cwd })).stdout;
  const indexed = await amfkit(["flv", "index", "a.flv", "-o", "b.flv"], { cwd });
  expect(indexed).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/left as they were.*"amfkit flv repair"/s),
  });
  const { stderr } = await amfkit(["flv", "repair", "a.flv", "--in-place"], { cwd });
  expect(stderr).toMatch(
    /^.*was appended at byte.*\n.*metadata.* dropped\.\n.*Time goes back to 0 s.* from 3 s there\.\n$/,
  );
  expect([await duration("a.flv"), await duration("b.flv")]).toEqual(["6\n", "3\n"]);
  const healthy = await amfkit(["flv", "repair", "-"], { input: sampleRecording() });
  expect(healthy).toMatchObject({ bytes: sampleFlv(), stderr: expect.stringContaining("needed no repair") });
});

test("an FLV behind an ID3 tag is detected, and inspect names its codecs", async () => {
  const input = Buffer.concat([Buffer.from("49443303000000000002aaaa", "hex"), sampleRecording(1)]);
  const { stdout } = await amfkit(["inspect", "a"], { cwd: folderWith({ a: input }) });
  expect(stdout).toMatch(/h264, sequence header.*aac, sequence header.*h264, keyframe/s);
  expect((await amfkit(["get", "-", "metadata.width"], { input })).stdout).toBe("96\n");
});

test("set changes an FLV on disk, and inspect shows it byte by byte", async () => {
  const cwd = folderWith({ "a.flv": sampleFlv() });
  expect((await amfkit(["set", "a.flv", "metadata.title", "Harbour", "-o", "b.flv"], { cwd })).status).toBe(0);
  const { stdout } = await amfkit(["inspect", "b.flv", "--hex", "--full"], { cwd });
  expect(stdout).toContain('title: string "Harbour"');
  const shown = [...stdout.matchAll(/^[\dA-F]{8} ((?: [\dA-F]{2}\b)+)/gm)].map(([, digits]) =>
    digits.replaceAll(" ", ""),
  );
  expect(shown.join("")).toBe(readFileSync(join(cwd, "b.flv")).toString("hex").toUpperCase());
});

test("an FLV that is too large to read whole is opened all the same", async () => {
  const cwd = folderWith();
  // The hole after its tags takes no room on disk.
  const file = openSync(join(cwd, "large.flv"), "w");
  writeSync(file, sampleFlv());
  ftruncateSync(file, 5e9);
  closeSync(file);
  expect(await amfkit(["get", "large.flv", "metadata.width"], { cwd })).toMatchObject({ status: 0, stdout: "96\n" });
  const { stdout, stderr } = await amfkit(["inspect", "large.flv", "--depth", "1"], { cwd });
  expect([stdout, stderr]).toEqual([expect.stringContaining("28 tags"), expect.stringContaining("No tag starts")]);
});

test("a capture that is cut gives its whole messages, and then fails", async () => {
  const { status, stdout, stderr } = await amfkit(["decode", "--plain", "-"], {
    input: publisherCapture().subarray(0, -5),
  });
  expect([status, JSON.parse(stdout).messages[0].values[0]]).toEqual([1, "connect"]);
  expect(stderr).toMatch(/ends after 29 of the 34 bytes/);
});
