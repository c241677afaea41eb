import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { decodeSol, encodeSol } from "@amfkit/amf";
import { compare, contender } from "../compare.ts";
import { json } from "./peers.ts";

const LARGE_BYTES = 90_000;

/** The corpus's large saves against the same data as JSON. The other AMF libraries read no .sol files. */
export async function compareSaves(): Promise<void> {
  const folder = join(process.env.AMFKIT_CORPUS ?? "", "amf/sol");
  if (!existsSync(folder)) {
    console.log("\nReal saves are left out: name a corpus with --corpus.");
    return;
  }
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".sol"),
  )) {
    const bytes = readFileSync(join(folder, path));
    if (bytes.length < LARGE_BYTES) continue;
    const save = decodeSol(bytes);
    const text = Buffer.from(json.encode(save));
    const check = (result: unknown): void => assert.ok(JSON.stringify(result) === text.toString());
    await compare({
      title: `${basename(path)} (AMF${save.version}, ${bytes.length} bytes)`,
      rounds: 9,
      contenders: [
        contender({ name: "amfkit decode", run: () => decodeSol(bytes), check }),
        contender({ name: "JSON decode", run: () => json.decode(text), check }),
        contender({ name: "amfkit encode", run: () => encodeSol(save), check: (output) => check(decodeSol(output)) }),
        contender({
          name: "JSON encode",
          run: () => json.encode(save),
          check: (output) => assert.ok(text.equals(output)),
        }),
      ],
    });
  }
}
