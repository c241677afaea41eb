// The recipes of docs/air-query-builders.md, with the real query builders. The sqlite3 program reads what they store.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { beforeAll, expect, test } from "vitest";
import { examplesIn, falseClaims, instrumented, STRICT } from "../src/readme.ts";
import { run, runTool } from "../src/run.ts";
import { projectWith, runIn } from "./project.ts";
import { shell } from "./user.ts";

const [drizzle, kysely] = examplesIn(readFileSync(join(workspaceRoot, "docs/air-query-builders.md"), "utf8"));
let project: string;

beforeAll(() => {
  project = projectWith("@amfkit/sqlite-blob");
  shell(project, "npm install drizzle-orm@0.45.4 kysely@0.29.10 sql.js@1.17.0 @types/sql.js@1.4.11");
});

test.each(Object.entries({ drizzle, kysely }))(
  "the %s recipe compiles, and stores cells as AIR does",
  (name, recipe) => {
    writeFileSync(join(project, `${name}.mts`), "\n".repeat(recipe.line) + recipe.code);
    expect(runTool("tsc", [...STRICT, `${name}.mts`], project)).toBe("");

    rmSync(join(project, "album.db"), { force: true });
    writeFileSync(join(project, `${name}.mjs`), instrumented(recipe));
    expect(falseClaims(recipe, runIn("node24", project, `${name}.mjs`))).toEqual([]);
    const stored = run("sqlite3", ["album.db", "SELECT id, hex(image), taken, hex(tag) FROM photos"], { cwd: project });
    expect(stored).toBe("1|0C05FFD8|2451545.25|0A0B01096E616D65060773656101\n");
  },
);
