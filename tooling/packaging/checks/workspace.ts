import { appendFileSync, cpSync, globSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { onTestFinished } from "vitest";
import { git } from "../src/git.ts";
import { CHANGESET_INPUTS } from "../src/next-release.ts";
import { allPublished, manifestIn } from "../src/published.ts";
import { addReleases, RELEASED_FILE } from "../src/released.ts";
import { run } from "../src/run.ts";

/**
 * A workspace with our manifests and made-up sources, just after a recorded release in which every package is 1.0.0.
 * `atf` imports `oldName` from `@amfkit/bytes/core`, which exports nothing else. It is no git repository yet.
 */
export function releasedWorkspace() {
  const root = mkdtempSync(join(tmpdir(), "amfkit-workspace-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const files = globSync(CHANGESET_INPUTS, { cwd: workspaceRoot }).filter((file) => !file.endsWith(".md"));
  for (const file of files) cpSync(join(workspaceRoot, file), join(root, file));

  function append(file: string, text: string): void {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    appendFileSync(join(root, file), text);
  }
  function editManifest(folder: string, fields: object): void {
    writeFileSync(join(folder, "package.json"), `${JSON.stringify({ ...manifestIn(folder), ...fields }, null, 2)}\n`);
  }
  function report(folder: string, code: string): void {
    mkdirSync(join(root, folder), { recursive: true });
    writeFileSync(join(root, folder, "bytes.core.api.md"), `\`\`\`ts\n${code}\n\`\`\`\n`);
  }

  for (const { folder } of allPublished(root)) editManifest(folder, { version: "1.0.0" });
  append("packages/atf/src/index.ts", 'import { oldName } from "@amfkit/bytes/core";\n');
  for (const folder of ["api", "tooling/releases/records/1.0.0/api"]) report(folder, "export const oldName: 1;");
  append(RELEASED_FILE, "{}");
  addReleases(allPublished(root), allPublished(root), root);

  return {
    root,
    append,
    editManifest,
    report,
    change: (name: string) => append(`packages/${name}/src/index.ts`, "// A change.\n"),
    changeset: (name: string, bump: string) =>
      append(`.changeset/${name}.md`, `---\n"@amfkit/${name}": ${bump}\n---\n\nA change.\n`),
    release: () => run(process.execPath, [join(import.meta.dirname, "../src/version.ts")], { cwd: root }),
    commit() {
      git(root, "init");
      git(root, "add", "--all");
      const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
      git(root, ...settings.flatMap((setting) => ["-c", setting]), "commit", "--allow-empty", "--message=A commit");
      return git(root, "rev-parse", "HEAD").slice(0, 7);
    },
  };
}
