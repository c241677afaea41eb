import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findAtf } from "@amfkit/atf";
import { decodingCases } from "../atf/decoding.ts";
import { adobeCases, jxrlibCases } from "../atf/encoding.ts";
import { readManifest } from "../atf/manifest.ts";
import { readPng } from "../atf/pictures.ts";
import { splittingCases } from "../atf/splitting.ts";
import { encodingCases, writingCases } from "../atf/writing.ts";
import type { Case } from "../suite.ts";

export function* cases(corpus: string): Iterable<Case> {
  const folder = join(corpus, "atf");
  const { files, sourcePictures } = readManifest(folder);
  const contents = files.map(({ file }) => readFileSync(join(folder, file)));
  for (const [index, entry] of files.entries()) {
    yield* decodingCases(folder, entry, contents[index]);
    yield* writingCases(entry, contents[index]);
    yield* splittingCases(entry, contents[index]);
    yield* adobeCases(folder, entry, contents[index]);
  }
  for (const name of Object.keys(sourcePictures)) {
    const picture = readPng(join(folder, name));
    yield* encodingCases(name, picture);
    yield* jxrlibCases(name, picture);
  }
  yield [
    "every file is found in one buffer",
    () => {
      const found = findAtf(Buffer.concat(contents.flatMap((bytes) => [Buffer.from("ATF"), bytes])));
      assert.deepEqual(
        found.map(({ bytes }) => bytes.length),
        files.map(({ bytes }) => bytes),
      );
    },
  ];
}
