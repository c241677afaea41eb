import { currentRuntime } from "@amfkit/runtimes";
import { expect, test } from "vitest";
import { launch } from "../src/hostile/launch.ts";
import { TARGETS } from "../src/targets/index.ts";

// In a process of its own, so that a hang or an exhausted heap is a failure of this test.
test("a seeded slice of every target finds nothing", async () => {
  const { lines, failure } = await launch(currentRuntime(), "slice");
  expect({ failure, finished: lines.map(({ name }) => name) }).toEqual({ finished: Object.keys(TARGETS) });
  for (const { name, outcomes, problems } of lines) {
    expect(problems, name).toEqual([]);
    expect(outcomes.accepted, name).toBeGreaterThan(20);
    expect(Object.keys(outcomes).length, name).toBeGreaterThan(1);
  }
});
