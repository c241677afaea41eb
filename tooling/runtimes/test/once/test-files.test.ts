import { expect, test } from "vitest";
import { RUNTIME_NAMES, workspaceRoot } from "../../src/runtimes.ts";
import { testFilesFor } from "../../src/test-files.ts";

test.each([
  ["packages/atf/test/jxr/decode.test.ts", RUNTIME_NAMES],
  ["tooling/fuzz/test/hostile.test.ts", RUNTIME_NAMES],
  ["apps/cli/test/smoke/command.test.ts", RUNTIME_NAMES],
  ["apps/cli/test/usage.test.ts", ["node24"]],
  ["tooling/runtimes/test/once/test-files.test.ts", ["node24"]],
])("%s runs in %j", (file, runtimes) => {
  const runs = (runtime) => Object.values(testFilesFor(runtime, workspaceRoot)).flat().includes(file);
  expect(RUNTIME_NAMES.filter(runs)).toEqual(runtimes);
});

test("a file that replaces a global has a process of its own", () => {
  const { shared, isolated } = testFilesFor("bun", workspaceRoot);
  expect(isolated).toContain("packages/amf/test/no-buffer.test.ts");
  expect(shared).not.toContain("packages/amf/test/no-buffer.test.ts");
});
