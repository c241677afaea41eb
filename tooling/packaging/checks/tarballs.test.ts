import { readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { describe, expect, test } from "vitest";
import { allPublished, cli } from "../src/published.ts";
import { run } from "../src/run.ts";
import { buildOf, tarballOf } from "./project.ts";

const ATTW = join(import.meta.dirname, "../node_modules/@arethetypeswrong/cli/dist/index.js");
const SHIPPED =
  /^(package\.json|LICENSE|(README|CHANGELOG)\.md|\w+\.schema\.json|(dist|loaders)\/.*(\.c?js(\.map)?|\.d\.c?ts|\.wasm|LICENSES?(\.txt)?))$/;

for (const each of allPublished()) {
  describe(each.name, () => {
    const packed = (file: string) => run("tar", ["-xzOf", tarballOf(each), `package/${file}`]);
    const listed = () =>
      run("tar", ["-tzf", tarballOf(each)])
        .trim()
        .replaceAll(/^package\//gm, "")
        .split("\n");

    test("passes publint", async () => {
      const tarball = new Uint8Array(readFileSync(tarballOf(each))).buffer;
      const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
      expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
    });

    test.skipIf(each.name === cli().name)("has the right types for ESM, CJS, bundlers and node10", () => {
      const report = run(process.execPath, [ATTW, tarballOf(each), "--no-definitely-typed", "--format=ascii"]);
      expect(report).toContain("No problems found");
    });

    test("ships its build, README, changelog and licence, and nothing else", () => {
      const files = listed();
      expect(files).toEqual(expect.arrayContaining(["README.md", "CHANGELOG.md"]));
      expect(files.filter((file) => !SHIPPED.test(file) || /\.test\.|\b(tests?|corpus|fixtures)\//.test(file))).toEqual(
        [],
      );
      expect(packed("LICENSE")).toBe(readFileSync(join(workspaceRoot, "LICENSE"), "utf8"));
    });

    test.skipIf(each.name === cli().name)("has a source map for each script, with the sources in it", () => {
      const scripts = listed().filter((file) => /^dist\/.*\.c?js$/.test(file));
      const mapped = scripts.flatMap((script) => {
        expect(packed(script)).toContain(`//# sourceMappingURL=${basename(script)}.map`);
        const { sources, sourcesContent } = JSON.parse(packed(`${script}.map`));
        // A path must be relative, or it would name the machine that made the build.
        expect(sources.filter((source) => isAbsolute(source))).toEqual([]);
        const originals = sources.map((source) => readFileSync(join(each.folder, dirname(script), source), "utf8"));
        expect(sourcesContent ?? []).toEqual(originals);
        return sources;
      });
      expect(mapped).toContainEqual(expect.stringMatching(/^\.\.\/src\/.*\.ts$/));
    });

    test("has a manifest that stands without the workspace", () => {
      const manifest = packed("package.json");
      const { version, ranges } = buildOf(each);
      expect(JSON.parse(manifest)).toMatchObject({ sideEffects: false, license: "MIT", version });
      expect(JSON.parse(manifest).dependencies ?? {}).toMatchObject(ranges);
      expect(manifest).not.toContain("workspace:");
    });
  });
}
