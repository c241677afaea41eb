import { expect, test } from "vitest";
import { currentRuntime } from "../src/runtimes.ts";

const expected = process.env.EXPECT_RUNTIME;

test.runIf(expected)(`the suite runs inside ${expected}`, () => {
  expect(currentRuntime()).toBe(expected);
});
