import { EcmaArray, typed } from "@amfkit/amf";
import { currentRuntime } from "@amfkit/runtimes";
import { describe, expect, test } from "vitest";
import { supervise } from "../src/engine/supervisor.ts";
import { checkSameGraph } from "../src/targets/same-graph.ts";

// The full fuzzer runs on the pinned Node alone.
describe.runIf(currentRuntime() === "node24")("the fuzzer", () => {
  const module = new URL("planted-faults.ts", import.meta.url).href;

  test.each([
    ["throws", /AmfError/],
    ["loops", /took more than/],
    ["hoards", /memory|took more than/],
  ])("reports the input on which a parser %s", async (name, problem) => {
    const { findings } = await supervise({ module, name, seed: 1 });
    expect(findings[0].problem).toMatch(problem);
    expect(findings[0].input[0]).toBe(9);
  });
});

const shared = {};

test.each([
  ["the sign of zero", [0], [-0]],
  ["a key", { a: 1 }, { b: 1 }],
  ["a class", typed("A", {}), typed("B", {})],
  ["the kind of array", [], new EcmaArray()],
  ["a date", new Date(0), new Date(1)],
  ["a byte", Uint8Array.of(1), Uint8Array.of(2)],
  ["an entry", new Map([[1, 2]]), new Map([[1, 3]])],
  ["lost sharing", [shared, shared], [{}, {}]],
  ["added sharing", [{}, {}], [shared, shared]],
])("the graph comparison sees %s", (_, first, second) => {
  checkSameGraph(first, first, "It");
  expect(() => checkSameGraph(first, second, "It")).toThrow("It changes");
});
