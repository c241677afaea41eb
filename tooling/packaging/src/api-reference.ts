// Builds docs/api/ from the doc comments. A broken link or an export without a comment fails the build.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Application, Converter, ReflectionKind } from "typedoc";
import { allEntryPoints } from "../../config/entry-points.ts";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";

const entryPoints = allEntryPoints(pathToFileURL(workspaceRoot));
const output = join(workspaceRoot, "docs", "api");

const typedoc = await Application.bootstrapWithPlugins({
  options: join(import.meta.dirname, "..", "typedoc.json"),
  entryPoints: entryPoints.map(({ source }) => source.replaceAll("\\", "/")),
  // One program over all the sources needs no build, and lets a link lead from one package into another.
  compilerOptions: { paths: Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, [source]])) },
});

// A module is shown under the name that users import.
typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(reflection)?.declarations?.[0].getSourceFile().fileName ?? "";
  reflection.name = entryPoints.find(({ source }) => source === join(file))?.specifier ?? reflection.name;
});

const project = await typedoc.convert();
if (project) {
  typedoc.validate(project);
  await typedoc.generateDocs(project, output);
}
if (!project || typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;
else console.log(`Open ${join(output, "index.html")}`);
