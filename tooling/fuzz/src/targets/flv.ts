import { AmfError } from "@amfkit/amf";
import { concatBytes } from "@amfkit/bytes/core";
import {
  decodeScriptTag,
  editFlv,
  editScriptTag,
  type FlvChange,
  FlvDecoder,
  type FlvTag,
  hasScriptData,
  isKeyframe,
  readFlv,
  readMediaHeader,
  repairFlv,
  repairFlvPieces,
  writeFlv,
} from "@amfkit/flv";
import { sampleFlv, sampleRecording, sampleScriptForms } from "@amfkit/samples/flv";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, attempt, check, checkSameBytes, chunksOf, LIMITS, type Target } from "../engine/target.ts";

const OPTIONS = { ...LIMITS, onWarning() {} };

/** Any file comes back, pieces give the same tags, and an edit leaves the media alone and the index true. So does a repair. */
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
    const changes = new Set<string>();
    const onChange = ({ code }: FlvChange): void => void changes.add(code);
    const repaired = attempt(AmfError, () => repairFlv(input, { ...OPTIONS, rebuildIndex: "pictures", onChange }));
    if (!repaired.error) checkRepaired(repaired.value, input);
    const rebuilt = attempt(AmfError, () =>
      editFlv(input, { rebuildIndex: "pictures", metadata: { title: "t" } }, OPTIONS),
    );
    // Around damage, a rebuild can find other tags than readFlv does.
    if (!rebuilt.error && !repaired.error && !changes.has("DAMAGED_TAG")) {
      checkSameBytes(mediaOf(readFlv(rebuilt.value).tags), mediaOf(tags), "The media after a rebuild");
      if (changes.size === 0) checkIndex(rebuilt.value);
    }
    return codes.find((code) => code !== ACCEPTED) ?? rebuilt.code;
  },
};

function checkScript(tag: FlvTag): string {
  const { code } = attempt(AmfError, () => decodeScriptTag(tag, OPTIONS));
  const same = attempt(AmfError, () => editScriptTag(tag, () => {}, OPTIONS));
  if (!same.error) checkSameBytes(same.value, tag.data, "An empty edit");
  return code;
}

function mediaOf(tags: FlvTag[]): Uint8Array {
  return writeFlv({ hasAudio: true, hasVideo: true, tags: tags.filter(({ type }) => type !== 18 && type !== 15) });
}

function checkRepaired(bytes: Uint8Array, input: Uint8Array): void {
  readFlv(bytes, { onWarning: ({ message }) => check(false, `After a repair: ${message}`) });
  const pieces = repairFlvPieces(() => chunksOf(input), { ...OPTIONS, rebuildIndex: "pictures" });
  checkSameBytes(concatBytes([...pieces]), bytes, "A repair in pieces");
  checkIndex(bytes);
}

function checkIndex(bytes: Uint8Array): void {
  const { tags } = readFlv(bytes);
  const scripts = tags.filter(hasScriptData).map((tag) => attempt(AmfError, () => decodeScriptTag(tag, OPTIONS)));
  const values = scripts
    .flatMap((script) => (script.error ? [] : [script.value]))
    .find(([name]) => name === "onMetaData");
  const metadata = values?.[1] as { filesize?: number; fileSize?: number; keyframes: { filepositions: number[] } };
  check((metadata.filesize ?? metadata.fileSize) === bytes.length, "The file size is wrong");
  const video = tags.filter(({ type }) => (type & 0x1f) === 9);
  const first = Math.min(...video.map((tag) => readMediaHeader(tag)?.track ?? 0xff));
  const keyframes = video.flatMap((tag) =>
    isKeyframe(tag) && readMediaHeader(tag)?.track === first ? tag.offset : [],
  );
  if (keyframes.length === 0) return;
  const { filepositions } = metadata.keyframes;
  check(filepositions[0] === keyframes[0] && filepositions.every((at) => keyframes.includes(at)), "The index is wrong");
}
