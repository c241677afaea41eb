import { currentRuntime } from "@amfkit/runtimes";
import { describe, expect, test } from "vitest";
import { HEAP_MEGABYTES } from "../src/engine/target.ts";
import { ATTACKS } from "../src/hostile/index.ts";
import { launch } from "../src/hostile/launch.ts";
import { NESTING } from "../src/hostile/nesting.ts";

/** These must produce the whole default limit of 256 MiB, outside the heap, and a growing buffer is copied. */
const FILLS_THE_LIMIT = /bomb|referred to 100,000 times/;

// The depth of the stack differs from version to version. The rest runs once on each runtime's own zlib and engine.
const scenarios = ["node20", "node22"].includes(currentRuntime()) ? NESTING : ATTACKS;

// Bun cannot cap its heap, so the peak of resident memory is checked, there and in the others.
describe.concurrent(`under a ${HEAP_MEGABYTES} MB heap`, () => {
  test.each(Object.keys(scenarios))("%s", async (name) => {
    const { lines, failure } = await launch(currentRuntime(), "probe", name);
    expect(failure).toBeUndefined();
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.filter(({ outcome, expected }) => outcome !== expected)).toEqual([]);
    expect(lines.at(-1).megabytes).toBeLessThan(HEAP_MEGABYTES + (FILLS_THE_LIMIT.test(name) ? 512 : 0));
  });
});
