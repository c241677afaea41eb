import { setImmediate } from "node:timers/promises";
import { Random } from "./random.ts";
import { ACCEPTED, type Target } from "./target.ts";

const INPUTS_PER_TURN = 256;

/** An input that broke a rule. */
export interface Finding {
  input: Uint8Array;
  problem: string;
}

export interface Summary {
  inputs: number;
  /** How many inputs ended in each way. */
  outcomes: Record<string, number>;
  /** The shortest input for each kind of problem. */
  findings: Finding[];
}

export interface CampaignOptions {
  seed: number;
  inputs: number;
  /** Told of each input before it runs. */
  onInput?(input: Uint8Array): void;
  /** Whether the last input did something that none did before. Default: only a new outcome counts. */
  wasNovel?(): boolean;
}

/** Runs mutated inputs through a target, and keeps the novel ones to mutate further. */
export async function campaign(target: Target, options: CampaignOptions): Promise<Summary> {
  const random = new Random(options.seed);
  const seeds = target.seeds();
  const kept = [...seeds];
  const valid = [...seeds];
  const outcomes: Record<string, number> = {};
  const findings = new Map<string, Finding>();
  const choose = (): Uint8Array => {
    // Valid inputs reach the oracles, and short ones run faster.
    const pool = random.pick([seeds, kept, valid, valid]);
    const [one, another] = [random.pick(pool), random.pick(pool)];
    return one.length <= another.length ? one : another;
  };

  for (let count = 0; count < options.inputs; count++) {
    // node:zlib frees a failed stream only once the event loop turns.
    if (count % INPUTS_PER_TURN === 0) await setImmediate();
    const input = seeds[count] ?? target.mutate(choose(), choose(), random);
    options.onInput?.(input);
    try {
      const outcome = await target.run(input);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      if (!options.wasNovel?.() && outcomes[outcome] > 1) continue;
      kept.push(input);
      if (outcome === ACCEPTED) valid.push(input);
    } catch (error) {
      options.wasNovel?.();
      const problem = String(error);
      const kind = problem.replace(/\d+/g, "").split(/ at |"/)[0];
      if (input.length < (findings.get(kind)?.input.length ?? Infinity)) findings.set(kind, { input, problem });
    }
  }
  return { inputs: options.inputs, outcomes, findings: [...findings.values()] };
}
