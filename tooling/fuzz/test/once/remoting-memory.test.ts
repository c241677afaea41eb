import { expect, test } from "vitest";
import { HEAP_MEGABYTES } from "../../src/engine/target.ts";
import { launch } from "../../src/hostile/launch.ts";
import { REMOTING_MEMORY } from "../../src/hostile/remoting-memory.ts";

// Requests and replies lie outside the heap, so what counts is that the process lives, and not its resident memory.
test.each(Object.keys(REMOTING_MEMORY))(`under a ${HEAP_MEGABYTES} MB heap, %s`, async (name) => {
  const { lines, failure } = await launch("node24", "probe", name);
  expect(failure).toBeUndefined();
  expect(lines.length).toBeGreaterThan(0);
  expect(lines.filter(({ outcome, expected }) => outcome !== expected)).toEqual([]);
});
