import { currentRuntime } from "@amfkit/runtimes";
import { expect, test } from "vitest";
import { launch } from "../src/hostile/launch.ts";
import { TARGETS } from "../src/targets/index.ts";

const IS_ONE_OF_EACH_ENGINE = ["node24", "bun"].includes(currentRuntime());
// Their judge is node:sqlite with its defensive mode switched off, which Bun cannot give.
const NEED_NODE_24 = ["air-query", "air-table"];
const names = Object.keys(TARGETS).filter((name) => currentRuntime() === "node24" || !NEED_NODE_24.includes(name));

// In a process of its own, so that a hang or an exhausted heap is a failure of this test.
test.runIf(IS_ONE_OF_EACH_ENGINE)("a seeded slice of every target finds nothing", async () => {
  const { lines, failure } = await launch(currentRuntime(), "slice", ...names);
  expect({ failure, finished: lines.map(({ name }) => name) }).toEqual({ finished: names });
  for (const { name, outcomes, problems } of lines) {
    expect(problems, name).toEqual([]);
    expect(outcomes.accepted, name).toBeGreaterThan(20);
    // Any bytes are pixels to the encoders. Every other target also refuses some input.
    expect(Object.keys(outcomes).length > 1, name).toBe(name !== "atf-encoders");
  }
});
