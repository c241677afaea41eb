import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodePacket, encodePacket, type Packet } from "@amfkit/amf";
import { AmfxError, decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { matchPacket, type NotedPacket, readManifest, registry } from "../amfx/notation.ts";
import type { Case, Suite } from "../suite.ts";

interface Pair {
  name: string;
  equivalent: boolean;
  packet: NotedPacket;
  amf: { file: string };
  amfx?: { file: string; valid: boolean; decodesTo?: NotedPacket };
}

export const cases: Suite = function* (corpus) {
  const folder = join(corpus, "amfx");
  yield* documents(join(folder, "blazeds"));
  for (const pair of readManifest<{ cases: Pair[] }>(join(folder, "manifest.json")).cases)
    yield* pairCases(folder, pair);
};

function isLocated(error: unknown): boolean {
  return error instanceof AmfxError && error.line !== undefined && error.column !== undefined;
}

function rewritten(packet: Packet): Packet {
  return decodeAmfx(encodeAmfx(packet, { registry }), { registry });
}

function* documents(folder: string): Iterable<Case> {
  type Document = { file: string; expect: string; packet: NotedPacket };
  for (const { file, expect, packet } of readManifest<{ cases: Document[] }>(join(folder, "manifest.json")).cases) {
    const read = (): Packet => decodeAmfx(readFileSync(join(folder, file)));
    if (expect === "reject") {
      yield [`${file} is refused`, () => assert.throws(read, isLocated)];
      continue;
    }
    yield [
      `${file} gives its value, also after being written again`,
      () => {
        matchPacket(read(), packet);
        matchPacket(rewritten(read()), packet);
      },
    ];
  }
}

function* pairCases(folder: string, { name, equivalent, packet, amf, amfx }: Pair): Iterable<Case> {
  if (!amfx) return;
  const bytes = readFileSync(join(folder, amfx.file));
  const read = (): Packet => decodeAmfx(bytes, { registry });
  if (equivalent) {
    yield [
      `${name} is equal in both forms, and converts both ways`,
      () => {
        const binary = decodePacket(readFileSync(join(folder, amf.file)), { registry });
        const converted = decodePacket(encodePacket(read(), { registry }), { registry });
        for (const each of [read(), binary, rewritten(binary), converted]) matchPacket(each, packet);
      },
    ];
  } else if (!amfx.valid && /<string>[^<]*<(?!\/string>)/.test(bytes.toString())) {
    // A raw < in a string starts a tag, and no reader can tell what was meant.
    yield [`${name} is refused`, () => assert.throws(read, isLocated)];
  } else {
    yield [`${name} gives its documented value`, () => matchPacket(read(), amfx.decodesTo ?? packet)];
  }
}
