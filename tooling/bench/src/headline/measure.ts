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
  ours: Contender;
  /** Each rival's routes, by its name. The fastest route counts. */
  rivals: Record<string, Contender[]>;
}

const ROUNDS = 13;
const PACE: Pace = { warmUpMs: 80, sampleMs: 20 };

const RIVALS: Record<string, Codec[]> = {
  JSON: JSON_ROUTES,
  msgpackr: [msgpackr()],
  "msgpackr's defaults": [msgpackr({ structuredClone: false })],
};

export async function measure({ corpus, decodeOptions }: Setup): Promise<Measurement> {
  const races = workloadsOf(corpus).flatMap((workload) => racesOf(workload, decodeOptions));
  // Checking them all first also means that no workload is timed on code which has seen nothing else.
  for (const { check, run } of races.flatMap(contendersOf)) check(run());
  const results: Result[] = [];
  for (const race of races) results.push(await resultOf(race));
  return { results, hasNativeMsgpackr: isNativeAccelerationEnabled === true };
}

function racesOf(workload: Workload, decodeOptions: ReadOptions): Race[] {
  const { value, bytes, codecWith } = workload;
  const expected = JSON.stringify(value);

  function check(name: string, result: unknown): void {
    if (JSON.stringify(result) !== expected) throw new Error(`${name} changes the data of ${workload.name}.`);
  }

  function decoder({ name, encode, decode }: Codec, encoded = encode(value)): Contender {
    const input = asInput(encoded);
    return contender({ name, run: () => decode(input), check: (result) => check(name, result) });
  }

  function encoder({ name, encode, decode }: Codec): Contender {
    return contender({ name, run: () => encode(value), check: (output) => check(name, decode(asInput(output))) });
  }

  const portable = decoder(codecWith("amfkit without generated code", { generateCode: false }), bytes);
  return [
    {
      workload,
      direction: "Decode",
      ours: decoder(codecWith("amfkit", decodeOptions), bytes),
      rivals: { ...rivalsAs(decoder), [portable.name]: [portable] },
    },
    { workload, direction: "Encode", ours: encoder(codecWith("amfkit", {})), rivals: rivalsAs(encoder) },
    {
      workload,
      direction: "Encode with `references: false`",
      ours: encoder(codecWith("amfkit", { references: false })),
      rivals: rivalsAs(encoder),
    },
  ];
}

function rivalsAs(role: (codec: Codec) => Contender): Race["rivals"] {
  return Object.fromEntries(Object.entries(RIVALS).map(([name, routes]) => [name, routes.map((route) => role(route))]));
}

function contendersOf({ ours, rivals }: Race): Contender[] {
  return [ours, ...Object.values(rivals).flat()];
}

async function resultOf(race: Race): Promise<Result> {
  const { workload, direction, ours, rivals } = race;
  const medians = await mediansOf(contendersOf(race), ROUNDS, PACE);
  const timeOf = ({ name }: Contender): number => medians.get(name) as number;
  const milliseconds = timeOf(ours);
  const ratios = Object.fromEntries(
    Object.entries(rivals).map(([rival, routes]) => [rival, Math.min(...routes.map(timeOf)) / milliseconds]),
  );
  const { name, kind, bytes } = workload;
  return { name, kind, direction, byteLength: bytes.length, milliseconds, ratios };
}
