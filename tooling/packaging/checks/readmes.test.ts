import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RUNTIME_NAMES, workspaceRoot } from "@amfkit/runtimes";
import { beforeAll, describe, expect, test } from "vitest";
import { allPublished, cli } from "../src/published.ts";
import { codeBlocksIn, examplesIn, falseClaims, instrumented, STRICT } from "../src/readme.ts";
import { runTool } from "../src/run.ts";
import { projectWith, runIn } from "./project.ts";
import { installCommands } from "./user.ts";

function readmeIn(folder: string): string {
  const path = join(folder, "README.md");
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

function testExamples(readme: string, installed: string[]): void {
  let project: string;
  beforeAll(() => {
    project = projectWith(...installed);
  });

  // Whoever pastes a JavaScript example into a TypeScript project must not meet an error either.
  test.skipIf(examplesIn(readme).length === 0)("the examples compile as strict TypeScript", () => {
    const files = examplesIn(readme).map(({ line, code }) => {
      const file = `example-at-line-${line}.mts`;
      // The compiler then gives the README's own line numbers.
      writeFileSync(join(project, file), "\n".repeat(line) + code);
      return file;
    });
    expect(runTool("tsc", [...STRICT, ...files], project)).toBe("");
  });

  for (const example of examplesIn(readme)) {
    test.each(RUNTIME_NAMES)(`the example at line ${example.line} prints what it says in %s`, (runtime) => {
      const file = `example-at-line-${example.line}.mjs`;
      writeFileSync(join(project, file), instrumented(example));
      expect(falseClaims(example, runIn(runtime, project, file))).toEqual([]);
    });
  }
}

for (const { name, shortName, folder } of allPublished()) {
  describe(name, () => {
    const readme = readmeIn(folder);

    test("opens with install commands that need no registry", () => {
      expect(codeBlocksIn(readme)[0]?.code).toBe(installCommands(shortName));
      expect(readme).not.toMatch(/(npm (install|i)|(pnpm|yarn|bun) add|npx)( -\S+)* (@amfkit\/|amfkit@)/);
    });

    test.skipIf(name === cli().name)("has an example whose output is checked", () => {
      expect(examplesIn(readme)[0]?.code).toContain("// =>");
    });

    testExamples(readme, [name]);
  });
}

const TESTED_PAGES = {
  "docs/typescript.md": ["amf", "bytes", "remoting"],
  "docs/porting.md": ["bytes"],
  "docs/porting/actionscript.md": ["amf"],
  "docs/porting/dotnet.md": ["bytes"],
  "docs/porting/ejscript.md": ["bytes"],
  "docs/porting/fluorinefx.md": ["bytes"],
  "docs/porting/java.md": ["bytes"],
  "docs/porting/javascript.md": ["amf"],
  "docs/porting/layaair.md": ["bytes"],
};

describe.each(Object.entries(TESTED_PAGES))("%s", (page, packages) => {
  testExamples(
    readFileSync(join(workspaceRoot, page), "utf8"),
    packages.map((name) => `@amfkit/${name}`),
  );
});

const rootReadme = readmeIn(workspaceRoot);
if (examplesIn(rootReadme).length > 0) {
  const names = allPublished().map(({ name }) => name);
  describe("the repository's README", () => testExamples(rootReadme, names));
}
