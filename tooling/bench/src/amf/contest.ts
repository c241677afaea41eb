import assert from "node:assert/strict";
import { type AmfVersion, decode } from "@amfkit/amf";
import { type Contender, compare, contender, type Target } from "../compare.ts";
import type { Codec } from "./peers.ts";

export interface Contest {
  title: string;
  value: unknown[];
  version: AmfVersion;
  /** amfkit first. */
  codecs: Codec[];
  decodeTargets?: Target[];
  encodeTargets?: Target[];
}

/** The items that a slow encoder gets. Its time is scaled up linearly, which flatters a quadratic one. */
const FEW_ITEMS = 200;

/** The data alone: libraries differ in how they mark classes. */
function contentOf(value: unknown): string {
  return JSON.stringify(value, (key, each) => (key === "__class" ? undefined : each));
}

/** Times decoding and then encoding. A peer that fails on the workload is named and left out. */
export async function contest({ title, value, version, codecs, decodeTargets, encodeTargets }: Contest): Promise<void> {
  const amfBytes = codecs[0].encode(value);
  const decoders = codecs.map((codec) => {
    const bytes = Buffer.from(codec.isAmf ? amfBytes : codec.encode(value));
    const check = (result: unknown): void => assert.ok(contentOf(result) === contentOf(value), "its result differs");
    return contender({ name: codec.name, run: () => codec.decode(bytes), check });
  });
  const encoders = codecs.map((codec) => {
    const isShrunk = codec.isSlowToEncode && value.length > FEW_ITEMS;
    const input = isShrunk ? value.slice(0, FEW_ITEMS) : value;
    const readBack = (bytes: Uint8Array): unknown =>
      codec.isAmf ? decode(bytes, { version }) : codec.decode(Buffer.from(bytes));
    return contender({
      name: codec.name,
      run: () => codec.encode(input),
      check: (bytes) => assert.ok(contentOf(readBack(bytes)) === contentOf(input), "its output differs"),
      share: isShrunk ? FEW_ITEMS / value.length : undefined,
    });
  });
  await compareWorking(`Decode ${title} (${amfBytes.length} bytes)`, decoders, decodeTargets);
  await compareWorking(`Encode ${title}`, encoders, encodeTargets);
}

async function compareWorking(title: string, all: Contender[], targets: Target[] = []): Promise<void> {
  const failures = new Map<string, string>();
  for (const { name, run, check } of all.slice(1)) {
    try {
      check(run());
    } catch (error) {
      failures.set(name, String(error).split("\n")[0]);
    }
  }
  await compare({
    title,
    contenders: all.filter(({ name }) => !failures.has(name)),
    targets: targets.map((target) => ({ ...target, against: target.against.filter((name) => !failures.has(name)) })),
    rounds: 15,
  });
  for (const [name, failure] of failures) console.log(`  ${name} is left out: ${failure}`);
}
