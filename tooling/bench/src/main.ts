// npm run bench -- [suite ...] [runtime ...] [--corpus FOLDER] [--decode-options JSON]
// Each suite is a script in suites/ and gets a process of its own, so that one's JIT state cannot affect another.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { commandFor, isRuntimeName, workspaceRoot } from "@amfkit/runtimes";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    corpus: { type: "string", default: join(workspaceRoot, "../shared/corpus") },
    "decode-options": { type: "string", default: "{}" },
  },
});
const folder = join(import.meta.dirname, "suites");
const known = readdirSync(folder).map((file) => file.replace(/\.ts$/, ""));
const runtimes = positionals.filter((name) => isRuntimeName(name) || name === "chromium");
const suites = positionals.filter((name) => !runtimes.some((runtime) => runtime === name));

const unknown = suites.find((suite) => !known.includes(suite));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

if (runtimes.includes("chromium") && suites.join() !== "amf") {
  console.error('Only the suite "amf" runs in Chromium: npm run bench -- amf chromium');
  process.exit(2);
}

console.log(`${cpus().length} x ${cpus()[0]?.model}`);
const env = { ...process.env, AMFKIT_CORPUS: resolve(values.corpus), AMFKIT_DECODE_OPTIONS: values["decode-options"] };
for (const runtime of runtimes.length > 0 ? runtimes : (["node24"] as const)) {
  for (const suite of suites.length > 0 ? suites : known) {
    console.log(`\n=== ${suite} on ${runtime} ===`);
    const script = join(folder, `${suite}.ts`);
    const command = runtime === "chromium" ? commandFor("node24", [script, runtime]) : commandFor(runtime, [script]);
    if (spawnSync(...command, { stdio: "inherit", env }).status !== 0) process.exitCode = 1;
  }
}
