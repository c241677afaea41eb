import type { Target } from "../engine/target.ts";

/** Apart from the other targets, because these measure V8's heap or the time, and so are not part of `npm test`. */
export const TARGETS: Record<string, () => Promise<Target>> = {
  memory: async () => (await import("./memory.ts")).memory,
  "file-memory": async () => (await import("./file-memory.ts")).fileMemory,
  cost: async () => (await import("./cost.ts")).cost,
};
