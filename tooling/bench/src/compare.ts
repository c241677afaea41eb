// Times contenders in one run, interleaved, so that their ratios hold on a noisy machine.

export interface Contender<Result = unknown> {
  name: string;
  /** One operation. A promise is awaited. */
  run(): Result | Promise<Result>;
  /** Throws unless `result` is right. */
  check(result: Result): void;
  /** For a contender too slow for the full input: the share of it that `run` handles, such as 0.01. */
  share?: number;
}

export interface Target {
  /** The contenders to measure against; the fastest of them counts. */
  against: string[];
  /** Their time divided by the subject's: 2 is "twice as fast", 1 / 1.5 is "within 1.5x". */
  atLeast: number;
  /** Default: the first contender. */
  subject?: string;
}

export interface Comparison {
  title: string;
  /** Ratios are relative to the first. */
  contenders: Contender[];
  targets?: Target[];
  /** Default 21. */
  rounds?: number;
}

/** How long each contender runs at a stretch. */
export interface Pace {
  warmUpMs: number;
  sampleMs: number;
}

const USUAL_PACE: Pace = { warmUpMs: 200, sampleMs: 30 };

/** Lets `check` take the type that `run` returns. */
export function contender<Result>(definition: Contender<Result>): Contender {
  return definition;
}

/** Checks each contender, prints median times and ratios, and returns the medians in milliseconds by name. */
export async function compare({
  title,
  contenders,
  targets = [],
  rounds = 21,
}: Comparison): Promise<Map<string, number>> {
  for (const each of contenders) each.check(await each.run());
  const medians = await mediansOf(contenders, rounds, USUAL_PACE);
  report(title, contenders, medians, targets);
  return medians;
}

/** Warms the contenders up, times them in turns, and returns the medians in milliseconds by name. */
export async function mediansOf(contenders: Contender[], rounds: number, pace: Pace): Promise<Map<string, number>> {
  const repeats: number[] = [];
  for (const each of contenders) repeats.push(await warmUp(each, pace));
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      // The order rotates, so that nobody always collects the same neighbour's garbage.
      const index = (round + turn) % contenders.length;
      samples[index].push(await timeOf(contenders[index], repeats[index]));
    }
  }
  return new Map(contenders.map(({ name, share = 1 }, index) => [name, median(samples[index]) / share]));
}

/** Returns how many runs make one sample. */
async function warmUp(each: Contender, { warmUpMs, sampleMs }: Pace): Promise<number> {
  let repeats = 1;
  for (const start = performance.now(); performance.now() - start < warmUpMs; ) {
    repeats = Math.max(1, Math.min(repeats * 4, Math.floor(sampleMs / (await timeOf(each, repeats)))));
  }
  return repeats;
}

async function timeOf(each: Contender, repeats: number): Promise<number> {
  const start = performance.now();
  for (let run = 0; run < repeats; run++) {
    const result = each.run();
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / repeats;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function report(title: string, contenders: Contender[], medians: Map<string, number>, targets: Target[]): void {
  const first = contenders[0].name;
  const timeNamed = (name: string): number => {
    const time = medians.get(name);
    if (time === undefined) throw new Error(`"${title}" has no contender named "${name}".`);
    return time;
  };
  console.log(`\n${title}`);
  for (const { name, share } of contenders) {
    const ms = timeNamed(name);
    const time = ms < 0.1 ? `${(ms * 1000).toFixed(2)} µs` : `${ms.toFixed(2)} ms`;
    const note = share ? `  (scaled from ${share * 100}% of the input)` : "";
    console.log(`  ${name.padEnd(32)}${time.padStart(13)}${(ms / timeNamed(first)).toFixed(2).padStart(10)}x${note}`);
  }
  for (const { against, atLeast, subject = first } of targets) {
    const ratio = Math.min(...against.map(timeNamed)) / timeNamed(subject);
    const speed = `${subject} runs at ${ratio.toFixed(2)}x the speed of ${against.join(" / ")}`;
    console.log(`  ${ratio >= atLeast ? "met   " : "MISSED"} ${speed} (target ${atLeast.toFixed(2)}x)`);
  }
}
