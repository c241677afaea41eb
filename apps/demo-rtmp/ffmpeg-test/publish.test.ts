import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { freePort } from "@amfkit/runtimes/free-port";
import { expect, test } from "vitest";
import { example, makeFilm, mediaOf, pathOf, probe, start } from "./programs.ts";

const TITLE = ["-metadata", "title=Grüße"];
/** Past 24 bits of milliseconds from the start, so that chunks carry extended timestamps. */
const LATE = [...TITLE, "-output_ts_offset", "20000"];

test.each([
  ["from time 0", TITLE],
  ["with extended timestamps", LATE],
])("ffmpeg publishes %s, and the example server records the same media", async (name, options) => {
  const source = makeFilm(`to us ${name}.flv`, ...options);
  const recording = pathOf(`recorded ${name}.flv`);
  const server = start(...example("record.ts"), recording, "0");
  const [line] = await Promise.race([once(server.child.stdout, "data"), server.ended.then(({ output }) => [output])]);
  const url = /rtmp:\/\/127\.0\.0\.1:\S+/.exec(line)?.[0] ?? expect.fail(String(line));

  const ffmpeg = start(
    "ffmpeg",
    "-v",
    "warning",
    "-copyts",
    "-i",
    source,
    "-c",
    "copy",
    "-f",
    "flv",
    "-flvflags",
    "no_duration_filesize",
    url,
  );
  expect(await ffmpeg.ended).toEqual({ status: 0, output: "" });
  expect(await server.ended).toMatchObject({ status: 0 });
  expect(mediaOf(recording)).toEqual(mediaOf(source));
  expect(probe(recording, "-show_format")).toMatchObject({ complaints: "", format: { tags: { title: "Grüße" } } });
});

/** ffmpeg does not say when it listens, and takes one connection only. So Linux's table of sockets is asked. */
async function untilListening(port, { child }) {
  const entry = `0100007F:${port.toString(16).toUpperCase().padStart(4, "0")} 00000000:0000 0A`;
  while (child.exitCode === null && !readFileSync("/proc/net/tcp", "utf8").includes(entry)) await setTimeout(20);
  expect(child.exitCode).toBeNull();
}

test.each([
  ["plain", TITLE, []],
  ["digest", LATE, ["--digest"]],
])("the example client publishes to ffmpeg after a %s handshake", async (name, options, flags) => {
  const source = makeFilm(`from us ${name}.flv`, ...options);
  const recording = pathOf(`received ${name}.flv`);
  const port = await freePort();
  const url = `rtmp://127.0.0.1:${port}/live/stream`;
  const ffmpeg = start("ffmpeg", "-v", "warning", "-listen", "1", "-copyts", "-i", url, "-c", "copy", recording);
  await untilListening(port, ffmpeg);

  expect(await start(...example("publish.ts"), source, url, ...flags).ended).toMatchObject({ status: 0 });
  expect(await ffmpeg.ended).toMatchObject({ status: 0 });
  expect(mediaOf(recording)).toEqual(mediaOf(source));
  expect(probe(recording, "-show_format").format.tags.title).toBe("Grüße");
});
