// Builds docs/api/ from the doc comments. A broken link fails the build, and exports without a comment are listed.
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
  // TypeDoc's own check of this would also ask for a comment on every method.
  const bare = (project.children ?? [])
    .flatMap((module) => [module, ...(module.children ?? [])])
    .filter((each) => !each.isReference() && !each.hasComment() && !each.signatures?.some((one) => one.hasComment()));
  for (const each of bare) console.warn(`${each.getFriendlyFullName()} has no doc comment.`);
  await typedoc.generateDocs(project, output);
}
if (!project || typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;
else console.log(`Open ${join(output, "index.html")}`);
