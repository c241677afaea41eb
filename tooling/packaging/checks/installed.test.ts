import { copyFileSync, cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RUNTIME_NAMES } from "@amfkit/runtimes";
import { beforeAll, describe, expect, test } from "vitest";
import { entryPointsOf } from "../../config/entry-points.ts";
import { cli, libraries, withSiblings } from "../src/published.ts";
import { runTool } from "../src/run.ts";
import { expectWorkingCommand } from "./command.ts";
import { buildOf, projectWith, runIn } from "./project.ts";

let project: string;

function useFixture(name: string): string {
  copyFileSync(join(import.meta.dirname, "fixtures", name), join(project, name));
  return name;
}

for (const { name, folder } of libraries()) {
  describe(`${name}, installed alone`, () => {
    const specifiers = entryPointsOf(folder).map(({ specifier }) => specifier);
    beforeAll(() => {
      project = projectWith(name);
    });

    test("brings no other package of ours than its siblings", () => {
      const expected = withSiblings([name]).map(({ shortName }) => shortName);
      expect(readdirSync(join(project, "node_modules/@amfkit"))).toEqual(expected);
    });

    test.each(RUNTIME_NAMES)("gives import and require the same exports in %s", (runtime) => {
      expect(
        runIn(runtime, project, useFixture("load-both.mjs"), ...specifiers)
          .trim()
          .split("\n"),
      ).toEqual(specifiers);
    });

    test("has declarations that compile with no other types installed", () => {
      const source = specifiers.map((specifier, at) => `export * as entry${at} from "${specifier}";\n`).join("");
      const files = ["user.mts", "user.cts"];
      for (const file of files) writeFileSync(join(project, file), source);
      const flags = ["--noEmit", "--strict", "--module", "node16", "--target", "es2022", "--skipDefaultLibCheck"];
      expect(runTool("tsc", [...flags, ...files], project)).toBe("");
    });
  });
}

test("type parameters and users' interfaces compile under strict, and so does code without them", () => {
  project = projectWith("@amfkit/amfx");
  const flags = ["--noEmit", "--strict", "--module", "node16", "--target", "es2022", "--skipLibCheck"];
  expect(runTool("tsc", [...flags, useFixture("typed-use.mts")], project)).toBe("");
});

describe("two copies in one process", () => {
  beforeAll(() => {
    project = projectWith(...libraries().map(({ name }) => name));
    cpSync(join(project, "node_modules"), join(project, "other/node_modules"), { recursive: true });
    writeFileSync(join(project, "other/load.mjs"), "export const load = (name) => import(name);\n");
  });

  test.each(RUNTIME_NAMES)("recognise each other's values and errors in %s", (runtime) => {
    expect(runIn(runtime, project, useFixture("two-copies.mjs"))).toBe(
      "ESM to CJS\nCJS to ESM\nESM to another install\n",
    );
  });
});

describe("the command, installed alone", () => {
  beforeAll(() => {
    project = projectWith(cli().name);
  });

  test("depends on nothing", () => {
    expect(readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["@amfkit"]);
  });

  test("works through its bin", () => expectWorkingCommand(project, buildOf(cli()).version));

  test.each(RUNTIME_NAMES)("decodes in %s", (runtime) => {
    writeFileSync(join(project, "value.amf"), Uint8Array.of(0x09, 0x05, 0x01, 0x04, 0x07, 0x06, 0x03, 0x61));
    const output = runIn(runtime, project, "node_modules/@amfkit/cli/dist/cli.js", "decode", "value.amf", "--plain");
    expect(JSON.parse(output)).toEqual([7, "a"]);
  });
});
