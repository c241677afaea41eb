import assert from "node:assert/strict";
import * as amf from "@amfkit/amf";
import { type AmfFile, amfFiles, registry } from "../amf/corpus.ts";
import { type Entries, TreeMatcher } from "../amf/expected-tree.ts";
import { decodeAs, encodeAs } from "../amf/formats.ts";
import type { Suite } from "../suite.ts";

export const cases: Suite = function* (corpus) {
  for (const file of amfFiles(corpus)) {
    const { path, kind, bytes, wellFormed, expected } = file;
    if (!expected) {
      const namesCause = (error: unknown): boolean => error instanceof amf.AmfError && error.offset !== undefined;
      yield [`${path} is refused`, () => assert.throws(() => decodeAs(kind, bytes), namesCause)];
      continue;
    }
    yield [
      `${path} gives its tree, also after being written again`,
      () => {
        const warnings: amf.AmfWarning[] = [];
        const decoded = decodeAs(kind, bytes, { onWarning: (warning) => warnings.push(warning) });
        matchFile(file, decoded);
        matchFile(file, decodeAs(kind, encodeAs(kind, decoded)));
        assert.ok(wellFormed || warnings.length > 0, "a recovery must come with a warning");
      },
    ];
    if (kind === "amf0" || kind === "amf3") yield [`${path} streams byte by byte`, () => matchStreamed(file)];
  }
};

function matchFile({ kind, expected = {} }: AmfFile, decoded: unknown): void {
  if (kind === "sol") {
    const { name, version, data } = decoded as amf.Sol;
    assert.deepEqual([name, version], [expected.name, expected.version]);
    new TreeMatcher().matchEntries(data, expected.entries as Entries, "data");
  } else if (kind === "packet") {
    const packet = decoded as amf.Packet;
    assert.equal(packet.version, expected.version);
    for (const list of ["headers", "messages"] as const) {
      const parts = expected[list] as Record<string, unknown>[];
      assert.equal(packet[list].length, parts.length);
      for (const [index, part] of packet[list].entries()) {
        const entries = Object.keys(part).map((key): [string, unknown] => [key, parts[index][key]]);
        new TreeMatcher().matchEntries(part, entries, `${list}[${index}]`);
      }
    }
  } else {
    new TreeMatcher().match(decoded, expected.value, "value");
  }
}

async function matchStreamed(file: AmfFile): Promise<void> {
  const { readable, writable } = amf.createDecoderStream({ version: file.kind === "amf0" ? 0 : 3, registry });
  const first = readable.getReader().read();
  const writer = writable.getWriter();
  for (const byte of file.bytes) await writer.write(Uint8Array.of(byte));
  matchFile(file, (await first).value);
}
