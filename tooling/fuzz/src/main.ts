// npm run fuzz -- [target ...] [--inputs N] [--seed N]
// npm run fuzz -- target --replay FILE
// npm run fuzz -- hostile [runtime ...] [--only TEXT]
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { isRuntimeName, type RuntimeName } from "@amfkit/runtimes";
import type { Finding } from "./engine/campaign.ts";
import { supervise } from "./engine/supervisor.ts";
import { ACCEPTED } from "./engine/target.ts";
import { TARGETS as PARSERS } from "./targets/index.ts";
import { TARGETS as MEASURING } from "./targets/measuring.ts";

const FINDINGS = join(import.meta.dirname, "../findings");
const TARGETS = { ...PARSERS, ...MEASURING };

const { values, positionals } = readArguments();
const known = [...Object.keys(TARGETS), "hostile"];
const runtimes: RuntimeName[] = positionals.filter(isRuntimeName);
const named = positionals.filter((name) => !isRuntimeName(name));
const unknown = named.find((name) => !known.includes(name));
if (unknown) refuse(`There is no target "${unknown}". Choose from: ${known.join(", ")}.`);

if (values.replay !== undefined) await replay(values.replay);
else for (const name of named.length > 0 ? named : known) await (name === "hostile" ? attack() : fuzz(name));

async function replay(file: string): Promise<void> {
  if (named.length !== 1 || named[0] === "hostile") refuse("--replay needs the name of one fuzz target.");
  const path = resolve(process.env.INIT_CWD ?? "", file);
  if (!existsSync(path)) refuse(`There is no file ${path}.`);
  console.log(await (await TARGETS[named[0]]()).run(readFileSync(path)));
}

async function attack(): Promise<void> {
  const { reportScenarios } = await import("./hostile/report.ts");
  for (const runtime of runtimes.length > 0 ? runtimes : (["node24"] as const)) {
    if (!(await reportScenarios(runtime, values.only))) process.exitCode = 1;
  }
}

async function fuzz(name: string): Promise<void> {
  const start = performance.now();
  const module = import.meta.resolve(name in MEASURING ? "./targets/measuring.ts" : "./targets/index.ts");
  const job = { module, name, seed: countIn("seed") ?? 1, inputs: countIn("inputs") };
  const { inputs, outcomes, findings, branches } = await supervise(job);
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  const reach = branches === undefined ? "stopped early" : `${outcomes[ACCEPTED]} accepted, ${branches} branches`;
  console.log(`${name.padEnd(14)}${inputs} inputs, ${reach}, ${findings.length} findings, ${seconds} s`);
  for (const finding of findings) console.log(`  ${finding.problem}\n    ${save(name, finding)}`);
  if (findings.length > 0) process.exitCode = 1;
}

/** Returns the command that replays the finding. */
function save(name: string, { input }: Finding): string {
  const file = join(FINDINGS, `${name}-${createHash("sha256").update(input).digest("hex").slice(0, 8)}.bin`);
  mkdirSync(FINDINGS, { recursive: true });
  writeFileSync(file, input);
  return `npm run fuzz -- ${name} --replay ${relative(process.env.INIT_CWD ?? "", file)}`;
}

function readArguments(): {
  values: Partial<Record<"inputs" | "seed" | "replay" | "only", string>>;
  positionals: string[];
} {
  const text = { type: "string" } as const;
  try {
    return parseArgs({ allowPositionals: true, options: { inputs: text, seed: text, replay: text, only: text } });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function countIn(option: "seed" | "inputs"): number | undefined {
  const text = values[option];
  if (text !== undefined && !/^[1-9]\d*$/.test(text)) refuse(`--${option} takes a whole number from 1.`);
  return text === undefined ? undefined : Number(text);
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}
