// Times every workload in one process, as a server would meet them. It also runs in a browser.
import type { ReadOptions } from "@amfkit/amf";
import { isNativeAccelerationEnabled } from "msgpackr";
import { asInput, type Codec, JSON_ROUTES, msgpackr } from "../amf/formats.ts";
import { type Contender, contender, mediansOf, type Pace } from "../compare.ts";
import type { Corpus } from "./corpus.ts";
import { type Kind, type Workload, workloadsOf } from "./workloads.ts";

export interface Setup {
  corpus: Corpus;
  decodeOptions: ReadOptions;
}

export type Direction = "Decode" | "Encode" | "Encode with `references: false`";

export interface Result {
  name: string;
  kind: Kind;
  direction: Direction;
  byteLength: number;
  milliseconds: number;
  /** Our speed as a multiple of each rival's, by its name. */
  ratios: Record<string, number>;
}

export interface Measurement {
  results: Result[];
  hasNativeMsgpackr: boolean;
}

interface Race {
  workload: Workload;
  direction: Direction;
  contenders: Contender[];
}

const ROUNDS = 13;
const PACE: Pace = { warmUpMs: 80, sampleMs: 20 };

/** Of a rival's routes, the fastest counts. */
const RIVALS: Record<string, Codec[]> = {
  JSON: JSON_ROUTES,
  msgpackr: [msgpackr()],
  "msgpackr's defaults": [msgpackr({ structuredClone: false })],
};

export async function measure({ corpus, decodeOptions }: Setup): Promise<Measurement> {
  const races = workloadsOf(corpus, decodeOptions).flatMap(racesOf);
  // Checking them all first also means that no workload is timed on code which has seen nothing else.
  for (const { contenders } of races) for (const { check, run } of contenders) check(run());
  const results: Result[] = [];
  for (const race of races) results.push(await resultOf(race));
  return { results, hasNativeMsgpackr: isNativeAccelerationEnabled === true };
}

function racesOf(workload: Workload): Race[] {
  const { value, amfkit, encodeInFull } = workload;
  const expected = JSON.stringify(value);
  const rivals = Object.values(RIVALS).flat();

  function check(name: string, result: unknown): void {
    if (JSON.stringify(result) !== expected) throw new Error(`${name} changes the data of ${workload.name}.`);
  }

  function decoder(codec: Codec): Contender {
    const { name, encode, decode } = codec;
    const input = asInput(codec === amfkit ? workload.bytes : encode(value));
    return contender({ name, run: () => decode(input), check: (result) => check(name, result) });
  }

  function encoder({ name, encode, decode }: Codec): Contender {
    return contender({ name, run: () => encode(value), check: (output) => check(name, decode(asInput(output))) });
  }

  const inFull = { ...amfkit, encode: encodeInFull };
  return [
    { workload, direction: "Decode", contenders: [amfkit, ...rivals].map(decoder) },
    { workload, direction: "Encode", contenders: [amfkit, ...rivals].map(encoder) },
    { workload, direction: "Encode with `references: false`", contenders: [inFull, ...rivals].map(encoder) },
  ];
}

async function resultOf({ workload, direction, contenders }: Race): Promise<Result> {
  const { name, kind, bytes, amfkit } = workload;
  const medians = await mediansOf(contenders, ROUNDS, PACE);
  const timeOf = (codec: Codec): number => medians.get(codec.name) as number;
  const milliseconds = timeOf(amfkit);
  const ratios = Object.fromEntries(
    Object.entries(RIVALS).map(([rival, routes]) => [rival, Math.min(...routes.map(timeOf)) / milliseconds]),
  );
  return { name, kind, direction, byteLength: bytes.length, milliseconds, ratios };
}
