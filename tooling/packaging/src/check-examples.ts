// Compiles each `@example` as a strict module of its own against the built packages, and runs those that claim an output.
// Usage: check-examples.ts [PACKAGE...]
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { type DocExample, docExamplesOf } from "./doc-examples.ts";
import { libraries } from "./published.ts";
import { falseClaims, hasClaims, instrumented, STRICT } from "./readme.ts";
import { run, runTool } from "./run.ts";

/** Database drivers whose types the workspace does not install. An example may import them, and gets `any`. */
const UNTYPED_DRIVERS = ["better-sqlite3", "bun:sqlite", "sql.js"];

const names = process.argv.slice(2);
const found = libraries()
  .filter(({ shortName }) => names.length === 0 || names.includes(shortName))
  .map(({ folder }) => docExamplesOf(folder));
const examples = found.flatMap((each) => each.examples);
const problems = found.flatMap((each) => each.problems);

const project = mkdtempSync(join(tmpdir(), "amfkit-examples-"));
try {
  linkPackages();
  compileAll();
  problems.push(...examples.filter(hasClaims).flatMap(wrongOutputOf));
} catch (error) {
  problems.push((error as Error).message);
} finally {
  rmSync(project, { recursive: true, force: true });
}

if (problems.length > 0) {
  console.error(problems.join("\n"));
  process.exitCode = 1;
} else {
  console.log(`${examples.length} examples compile, and ${examples.filter(hasClaims).length} print what they claim.`);
}

function linkPackages(): void {
  const modules = join(project, "node_modules");
  mkdirSync(join(modules, "@amfkit"), { recursive: true });
  for (const { name, folder } of libraries()) symlinkSync(folder, join(modules, name), "junction");
  symlinkSync(join(workspaceRoot, "packages/remoting/node_modules/redis"), join(modules, "redis"), "junction");
}

function nameOf({ file, line }: DocExample): string {
  return `${file.replace(/[\\/]/g, "-")}-${line}`;
}

function compileAll(): void {
  writeFileSync(join(project, "drivers.d.ts"), UNTYPED_DRIVERS.map((name) => `declare module "${name}";`).join("\n"));
  const files = examples.map((example) => {
    const file = `${nameOf(example)}.mts`;
    // The empty lines make the compiler report the line numbers of the source file.
    writeFileSync(join(project, file), "\n".repeat(example.line) + example.code);
    return file;
  });
  writeFileSync(join(project, "files.txt"), files.join("\n"));
  runTool("tsc", [...STRICT, "drivers.d.ts", "@files.txt"], project);
}

function wrongOutputOf(example: DocExample): string[] {
  const file = `${nameOf(example)}.mjs`;
  writeFileSync(join(project, file), instrumented(example));
  const output = run(process.execPath, [file], { cwd: project, timeout: 60_000 });
  return falseClaims(example, output).map((sentence) => `${example.file}: ${sentence}`);
}
