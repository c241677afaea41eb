import assert from "node:assert/strict";
import { decode } from "@amfkit/amf";
import { type Contender, compare, contender } from "../compare.ts";
import type { AmfCodec } from "./peers.ts";

/** The items that a slow encoder gets. Its time is scaled up linearly, which flatters a quadratic one. */
const FEW_ITEMS = 200;

/** The data alone: libraries differ in how they mark classes. */
function contentOf(value: unknown): string {
  return JSON.stringify(value, (key, each) => (key === "__class" ? undefined : each));
}

/** Times decoding and then encoding of AMF3. amfkit comes first. A peer that fails on the workload is named and left out. */
export async function contest(title: string, value: unknown[], codecs: AmfCodec[]): Promise<void> {
  const bytes = Buffer.from(codecs[0].encode(value));
  const decoders = codecs.map((codec) => {
    const check = (result: unknown): void => assert.ok(contentOf(result) === contentOf(value), "its result differs");
    return contender({ name: codec.name, run: () => codec.decode(bytes), check });
  });
  const encoders = codecs.map((codec) => {
    const isShrunk = codec.isSlowToEncode && value.length > FEW_ITEMS;
    const input = isShrunk ? value.slice(0, FEW_ITEMS) : value;
    return contender({
      name: codec.name,
      run: () => codec.encode(input),
      check: (output) => assert.ok(contentOf(decode(output)) === contentOf(input), "its output differs"),
      share: isShrunk ? FEW_ITEMS / value.length : undefined,
    });
  });
  await compareWorking(`Decode ${title} (${bytes.length} bytes)`, decoders);
  await compareWorking(`Encode ${title}`, encoders);
}

async function compareWorking(title: string, all: Contender[]): Promise<void> {
  const failures = new Map<string, string>();
  for (const { name, run, check } of all.slice(1)) {
    try {
      check(run());
    } catch (error) {
      failures.set(name, String(error).split("\n")[0]);
    }
  }
  await compare({ title, contenders: all.filter(({ name }) => !failures.has(name)), rounds: 15 });
  for (const [name, failure] of failures) console.log(`  ${name} is left out: ${failure}`);
}
