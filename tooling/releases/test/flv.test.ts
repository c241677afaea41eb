import { decodeScriptTag, editFlv, readFlv, TagType } from "@amfkit/flv";
import { describe, expect, test } from "vitest";
import { storesWith } from "./stored.ts";

const CREDITS = ["onCuePoint", { name: "credits", time: 1, type: "navigation" }];

/** Checks that the file has its four frames, and metadata that is true of them. Returns all its script data. */
function expectIndexedFilm(file) {
  const { tags } = readFlv(file, { onWarning: ({ message }) => expect.fail(message) });
  const frames = tags.filter(({ type }) => type === TagType.VIDEO);
  expect(frames.map(({ timestamp, data }) => [timestamp, Buffer.from(data).toString("hex")])).toEqual([
    [0, "13001000100000"],
    [500, "23001000100000"],
    [1000, "13001000100000"],
    [1500, "23001000100000"],
  ]);
  const scripts = tags.filter(({ type }) => type === TagType.SCRIPT).map((tag) => decodeScriptTag(tag));
  const keyframes = { times: [0, 1], filepositions: [frames[0].offset, frames[2].offset] };
  expect(scripts[0]).toMatchObject([
    "onMetaData",
    { duration: 2, width: 16, height: 16, filesize: file.length, keyframes },
  ]);
  return scripts;
}

describe.each(storesWith("flv"))("what release $release edited", ({ bytes, list }) => {
  test.each([
    ["indexed", "Untitled", "camera", []],
    ["edited", "Côte d’Azur", undefined, [CREDITS]],
    ["command", "Lighthouse at night", "camera", []],
  ])("%s.flv keeps its frames, its index, its metadata and its cue points", (name, title, encoder, cuePoints) => {
    const [[, metadata], ...others] = expectIndexedFilm(bytes(`flv/${name}.flv`));
    expect([metadata.title, metadata.encoder, others]).toEqual([title, encoder, cuePoints]);
  });

  test.each(list("flv"))("%s can be edited again, and its index follows", (name) => {
    const [[, metadata]] = expectIndexedFilm(editFlv(bytes(`flv/${name}`), { metadata: { title: "Another" } }));
    expect(metadata.title).toBe("Another");
  });
});
