import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const BUILD = new URL("../../../../packages/amf/dist/", import.meta.url);

// One named constant among the cases of a switch keeps the engine from making a jump table of it.
test("every case in the build of amf is a literal, as a jump table needs", () => {
  const scripts = readdirSync(BUILD).filter((file) => file.endsWith(".js"));
  const cases = scripts.flatMap((file) => readFileSync(new URL(file, BUILD), "utf8").match(/^ *case .*:/gm) ?? []);
  expect(cases.length).toBeGreaterThan(50);
  expect(cases.filter((line) => !/case [\d"]/.test(line))).toEqual([]);
});
