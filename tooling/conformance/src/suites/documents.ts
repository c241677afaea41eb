import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AmfError, type ClassRegistry, decodeSol, type Sol } from "@amfkit/amf";
import {
  type AmfDocument,
  type DocumentOptions,
  fromDocument,
  type JsonObject,
  type OutlineNode,
  outline,
  setAt,
  toDocument,
} from "@amfkit/amf/document";
import { type AmfKind, amfFiles, registry as amfRegistry } from "../amf/corpus.ts";
import { assertSameValues } from "../amf/same-values.ts";
import { registry as amfxRegistry } from "../amfx/notation.ts";
import type { Suite } from "../suite.ts";

export const cases: Suite = function* (corpus) {
  for (const { path, kind, bytes, expected } of amfFiles(corpus)) {
    if (!expected) {
      yield [`${path} is refused`, () => assert.throws(() => toDocument(bytes, { format: kind }), AmfError)];
      continue;
    }
    yield [`${path} comes back identical`, () => checkExact(bytes, kind, amfRegistry)];
    if (kind === "sol") yield [`${path} takes edits`, () => checkEdits(bytes)];
  }
  for (const path of readdirSync(join(corpus, "amfx"), { recursive: true, encoding: "utf8" })) {
    if (!path.endsWith(".amf")) continue;
    yield [
      `amfx/${path} comes back identical`,
      () => checkExact(readFileSync(join(corpus, "amfx", path)), "packet", amfxRegistry),
    ];
  }
  yield ["setting SAVEDATA.coins changes that value alone", () => checkCoins(corpus)];
};

function throughText(bytes: Uint8Array, options: DocumentOptions = {}): AmfDocument {
  return JSON.parse(JSON.stringify(toDocument(bytes, options)));
}

function checkExact(bytes: Uint8Array, kind: AmfKind, registry: ClassRegistry): void {
  assert.ok(
    Buffer.from(fromDocument(throughText(bytes, { format: kind, registry }))).equals(bytes),
    "the bytes differ",
  );
  const covered = (node: OutlineNode): number =>
    node.fields.reduce((sum, { start, end }) => sum + end - start, 0) +
    node.children.reduce((sum, child) => sum + covered(child), 0);
  assert.equal(covered(outline(bytes, { format: kind, registry }).root), bytes.length, "the outline misses bytes");
  try {
    assert.equal(throughText(bytes, { registry }).format, kind);
  } catch (error) {
    if (!(error instanceof AmfError && error.code === "AMBIGUOUS_FORMAT")) throw error;
  }
}

/** Adds an entry, then changes and removes each entry in turn, which covers every first use of a shared thing. */
function checkEdits(bytes: Uint8Array): void {
  const text = JSON.stringify(toDocument(bytes));
  const check = (editDocument: (data: JsonObject) => void, editValues: (data: Sol["data"]) => void): void => {
    const document = JSON.parse(text);
    const expected = decodeSol(bytes);
    editDocument(document.data);
    editValues(expected.data);
    const edited = JSON.stringify(document);
    const lost = [...edited.matchAll(/"\$ref":("(?:[^"\\]|\\.)*")/g)].find(([, id]) => !edited.includes(`"$id":${id}`));
    if (lost)
      assert.throws(
        () => fromDocument(document),
        (error: Error) => error.message.includes(lost[1]),
      );
    else assertSameValues(decodeSol(fromDocument(document)), expected);
  };
  const both = (edit: (data: Record<string, unknown>) => void): void => check(edit, edit);

  both((data) => Object.assign(data, { "a new entry": { list: [1, "two", 3.5] } }));
  for (const key of Object.keys(decodeSol(bytes).data).filter((name) => !name.startsWith("$"))) {
    both((data) => Object.assign(data, { [key]: "changed" }));
    both((data) => delete data[key]);
  }
}

function checkCoins(corpus: string): void {
  const bytes = readFileSync(join(corpus, "amf/sol/minerva/ClarenceSave_SLOT1.sol"));
  const document = throughText(bytes);
  const expected = decodeSol(bytes);
  setAt(document, "SAVEDATA.coins", 987654);
  Object.assign(expected.data.SAVEDATA as object, { coins: 987654 });
  assertSameValues(decodeSol(fromDocument(document)), expected);
}
