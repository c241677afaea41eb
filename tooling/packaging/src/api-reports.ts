// Compares the built declarations of every entry point with its report in api/. With --update, rewrites the reports.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { createTwoFilesPatch } from "diff";
import { entryPointsOf } from "../../config/entry-points.ts";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { libraries, reportNameOf } from "./published.ts";
import { unexportedTypes } from "./unexported-types.ts";

const REPORTS = join(workspaceRoot, "api");

const entryPoints = libraries().flatMap(({ folder }) =>
  entryPointsOf(folder).map(({ specifier, name }) => ({
    specifier,
    folder,
    declarations: join(folder, "dist", `${name}.d.ts`),
    report: reportNameOf(specifier),
  })),
);

function configFor({ folder, declarations, report }: (typeof entryPoints)[number], scratch: string): ExtractorConfig {
  const compilerOptions = { target: "ES2023", module: "Preserve", types: [], strict: true, skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: entryPoints.map((each) => each.declarations) } },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that is not exported by name is still part of the signatures that use it.
        includeForgottenExports: true,
      },
    },
  });
}

/** Leaves the declarations alone: release tags are not used here, and a new doc comment is no change of API. */
function tidy(specifier: string, extracted: string): string {
  const code = extracted
    .slice(extracted.indexOf("```ts") + "```ts".length, extracted.lastIndexOf("```"))
    .replace(/^ *\/\/ (?:@public )?(?:\(undocumented\)|\(No @packageDocumentation.*)\n|^ *\/\/ @public\n/gm, "")
    .trim();
  const note = 'Written by "npm run api:update". A declaration without `export` is reachable only through others.';
  return `# ${specifier}\n\n${note}\n\n\`\`\`ts\n${code}\n\`\`\`\n`;
}

function currentReports(): Map<string, string> {
  const scratch = mkdtempSync(join(tmpdir(), "amfkit-api-"));
  try {
    const compilerState = CompilerState.create(configFor(entryPoints[0], scratch));
    return new Map(
      entryPoints.map((entryPoint) => {
        Extractor.invoke(configFor(entryPoint, scratch), {
          compilerState,
          localBuild: true,
          messageCallback(message): void {
            if (message.logLevel === "error") throw new Error(message.formatMessageWithLocation(workspaceRoot));
            message.handled = true;
          },
        });
        return [entryPoint.report, tidy(entryPoint.specifier, readFileSync(join(scratch, entryPoint.report), "utf8"))];
      }),
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const { update } = parseArgs({ options: { update: { type: "boolean" } } }).values;
const current = currentReports();
mkdirSync(REPORTS, { recursive: true });

for (const name of new Set([...current.keys(), ...readdirSync(REPORTS).filter((file) => file.endsWith(".api.md"))])) {
  const path = join(REPORTS, name);
  const recorded = existsSync(path) ? readFileSync(path, "utf8") : "";
  const report = current.get(name) ?? "";
  if (report === recorded) continue;
  if (update) {
    if (report) writeFileSync(path, report);
    else rmSync(path);
    console.log(`Updated api/${name}`);
  } else {
    console.error(createTwoFilesPatch(`api/${name}`, "the build", recorded, report));
    process.exitCode = 1;
  }
}

if (process.exitCode)
  console.error('The public API changed. If it should, run "npm run api:update" and add a changeset.');
else console.log(`The ${current.size} reports in api/ match the build.`);

for (const type of unexportedTypes(current)) {
  console.error(`A public signature names the type ${type}, which its package does not export. Export it.`);
  process.exitCode = 1;
}
