import { AmfError } from "@amfkit/amf";
import { concatBytes } from "@amfkit/bytes/core";
import {
  decodeScriptTag,
  editFlv,
  editScriptTag,
  FlvDecoder,
  type FlvTag,
  hasScriptData,
  isKeyframe,
  readFlv,
  writeFlv,
} from "@amfkit/flv";
import { sampleFlv, sampleRecording, sampleScriptForms } from "@amfkit/samples/flv";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, attempt, check, checkSameBytes, chunksOf, LIMITS, type Target } from "../engine/target.ts";

const OPTIONS = { ...LIMITS, onWarning() {} };

/** Any file comes back, pieces give the same tags, and an edit leaves the media alone and the index true. */
export const flv: Target = {
  inputs: 200_000,
  seeds: () => [sampleFlv(7), sampleRecording(1), sampleScriptForms()],
  mutate: byteMutator({
    inPlace: 0.85,
    tokens: [
      "\x00\x00\x09",
      "\x02\x00\x0aonMetaData",
      "\x02\x00\x0aonCuePoint",
      "\x11",
      "\x97",
      "\xd6\x14",
      "\x07\x00\x01",
    ],
  }),
  run(input) {
    const file = attempt(AmfError, () => readFlv(input, OPTIONS));
    if (file.error) return file.code;
    const { tags } = file.value;
    checkSameBytes(writeFlv(file.value), input, "Writing the tags");
    const decoder = new FlvDecoder();
    const parts = [...chunksOf(input).flatMap((piece) => decoder.push(piece)), ...decoder.end()];
    const pushed = parts.filter((part): part is FlvTag => typeof part.type === "number");
    const trailing = concatBytes(parts.flatMap((part) => (part.type === "trailing" ? [part.data] : [])));
    check(pushed.length === tags.length, "Reading in pieces gives other tags");
    checkSameBytes(writeFlv({ ...file.value, tags: pushed, trailing }), input, "Reading in pieces");

    const codes = tags.filter(hasScriptData).map(checkScript);
    attempt(AmfError, () =>
      editFlv(input, { cuePoints: (list) => [...list.slice(1), { name: "a", time: 1 }] }, OPTIONS),
    );
    const rebuilt = attempt(AmfError, () =>
      editFlv(input, { rebuildIndex: "pictures", metadata: { title: "t" } }, OPTIONS),
    );
    if (!rebuilt.error) checkRebuilt(rebuilt.value, tags);
    return codes.find((code) => code !== ACCEPTED) ?? rebuilt.code;
  },
};

function checkScript(tag: FlvTag): string {
  const { code } = attempt(AmfError, () => decodeScriptTag(tag, OPTIONS));
  const same = attempt(AmfError, () => editScriptTag(tag, () => {}, OPTIONS));
  if (!same.error) checkSameBytes(same.value, tag.data, "An empty edit");
  return code;
}

function checkRebuilt(bytes: Uint8Array, before: FlvTag[]): void {
  const { tags } = readFlv(bytes);
  const mediaOf = (list: FlvTag[]): Uint8Array =>
    writeFlv({ hasAudio: true, hasVideo: true, tags: list.filter(({ type }) => type !== 18 && type !== 15) });
  checkSameBytes(mediaOf(tags), mediaOf(before), "The media after a rebuild");
  const scripts = tags.filter(hasScriptData).map((tag) => attempt(AmfError, () => decodeScriptTag(tag, OPTIONS)));
  const values = scripts
    .flatMap((script) => (script.error ? [] : [script.value]))
    .find(([name]) => name === "onMetaData");
  const metadata = values?.[1] as { filesize?: number; fileSize?: number; keyframes: { filepositions: number[] } };
  check((metadata.filesize ?? metadata.fileSize) === bytes.length, "The file size is wrong");
  const keyframes = tags.filter(isKeyframe).map(({ offset }) => offset);
  if (keyframes.length === 0) return;
  const { filepositions } = metadata.keyframes;
  check(filepositions[0] === keyframes[0] && filepositions.every((at) => keyframes.includes(at)), "The index is wrong");
}
