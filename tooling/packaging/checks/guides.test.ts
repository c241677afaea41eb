import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { test } from "vitest";
import { followGuide } from "./manual.ts";
import { projectWith } from "./project.ts";

test.each(readdirSync(join(workspaceRoot, "docs/guides")))("the steps of %s print what it shows", async (name) => {
  const path = `docs/guides/${name}`;
  // The project gets only the packages that the guide tells its reader to install.
  const [needs] = /^You need.*?\n\n/ms.exec(readFileSync(join(workspaceRoot, path), "utf8"));
  await followGuide(path, projectWith(...needs.match(/@amfkit\/[\w-]+/g)));
});
