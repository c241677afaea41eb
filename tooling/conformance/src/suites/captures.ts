// Chromium's HARs against the bytes that the server really saw, and bytes as people paste them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromDocument, parsePath } from "@amfkit/amf/document";
import { jsonAt, openFile, setValue } from "@amfkit/files";
import type { Place } from "@amfkit/files/formats";
import type { Case, Suite } from "../suite.ts";

interface Body {
  inHar: string;
  isAmf: boolean;
  hex: string;
  tshark?: { targets: string[] };
}

interface Recording {
  file: string;
  entries: { index: number; path: string; status: number; request?: Body; response?: Body }[];
}

const REPLY = { status: 1, news: "é" };

/** Each file, a path, its value, and what a warning must say. */
const FAULTS: [file: string, path: string, value: unknown, warning?: RegExp][] = [
  ["length-prefix.bin", "", { a: 1 }, /length/],
  ["decimal-list.bin", "", { a: 1 }, /decimal/],
  ["node-buffer.bin", "", { a: 1 }],
  ["python-repr.bin", "messages[0].value", [{ a: 1 }]],
  ["php-warning-before.bin", "messages[0].value", REPLY, /Warning: x in a\.php/],
  ["har.bin", "entries[0].response.messages[0].value", REPLY],
];

export const cases: Suite = function* (corpus) {
  const recordings: Recording[] = JSON.parse(readFileSync(join(corpus, "har/manifest.json"), "utf8")).cases;
  for (const recording of recordings) yield* harCases(readFileSync(join(corpus, "har", recording.file)), recording);
  for (const [file, path, value, warning] of FAULTS) {
    yield [
      file,
      async () => {
        const warnings: string[] = [];
        const place = await placeIn(readFileSync(join(corpus, "faults", file)), path, warnings);
        assert.deepEqual(valueAt(place), value);
        assert.match(warnings.join("\n"), warning ?? /^$/);
      },
    ];
  }
};

function* harCases(har: Uint8Array, { file, entries }: Recording): Generator<Case> {
  for (const entry of entries) {
    const at = `entries[${entry.index}]`;
    yield [
      `${file} ${at}`,
      async () => {
        const { url, status } = valueAt(await placeIn(har, at)) as { url: string; status: number };
        assert.deepEqual([new URL(url).pathname, status], [entry.path, entry.status]);
      },
    ];
    for (const side of ["request", "response"] as const) {
      const body = entry[side];
      if (body) yield [`${file} ${at}.${side}`, () => checkBody(har, `${at}.${side}`, body)];
    }
  }
}

async function checkBody(har: Uint8Array, path: string, { inHar, isAmf, hex, tshark }: Body): Promise<void> {
  if (inHar === "absent") return assert.rejects(placeIn(har, path), /left out its body/);
  if (inHar !== "exact") return assert.rejects(placeIn(har, path), /was damaged/);
  if (!isAmf) return assert.rejects(placeIn(har, path), /an HTML page, not AMF/);
  const place = await placeIn(har, path);
  assert.equal(Buffer.from(fromDocument(place.document())).toString("hex"), hex);
  const { messages } = valueAt(place) as { messages: { target: string }[] };
  assert.deepEqual(
    messages.map(({ target }) => target),
    tshark?.targets,
  );

  const target = `${path}.messages[0].target`;
  const edited = Buffer.concat([...setValue(await placeIn(har, target), () => "other").pieces]);
  const restored = Buffer.concat([...setValue(await placeIn(edited, target), () => messages[0].target).pieces]);
  assert.equal(valueAt(await placeIn(edited, target)), "other");
  assert.deepEqual(valueAt(await placeIn(restored, "")), valueAt(await placeIn(har, "")));
}

async function placeIn(file: Uint8Array, path: string, warnings: string[] = []): Promise<Place> {
  const { content } = await openFile(new Uint8Array(file), { onWarning: ({ message }) => warnings.push(message) });
  assert.ok(content.placeOf);
  return content.placeOf(parsePath(path));
}

function valueAt(place: Place): unknown {
  return JSON.parse([...jsonAt(place)].join(""));
}
