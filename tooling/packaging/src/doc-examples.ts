// Finds the `@example` blocks in a library's doc comments, and the exports that should have one and do not.
import { relative, sep } from "node:path";
import ts from "typescript";
import { type EntryPoint, entryPointsOf } from "../../config/entry-points.ts";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";
import { type CodeBlock, examplesIn } from "./readme.ts";

export interface DocExample extends CodeBlock {
  /** The source file that has the comment, relative to the workspace. */
  file: string;
}

/** These entry points serve our own packages, so users need no examples of them. */
const FOR_SIBLINGS = ["@amfkit/amf/codec", "@amfkit/bytes/core"];

/** The examples of the library in `folder`, and a sentence for each example that is missing or has no code block. */
export function docExamplesOf(folder: string): { examples: DocExample[]; problems: string[] } {
  const entryPoints = entryPointsOf(folder);
  const program = ts.createProgram(
    entryPoints.map(({ source }) => source),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
  );
  const problems = entryPoints
    .filter(({ specifier }) => !FOR_SIBLINGS.includes(specifier))
    .flatMap((entryPoint) => exportsWithoutExample(program, entryPoint));

  const examples: DocExample[] = [];
  for (const source of program.getSourceFiles()) {
    if (relative(folder, source.fileName).split(sep)[0] !== "src") continue;
    const file = relative(workspaceRoot, source.fileName);
    // The compiler's own parser would end an example at the first `@` of `@amfkit`.
    for (const { 0: text, index } of source.text.matchAll(/@example\b.*?\*\//gs)) {
      const linesBefore = source.getLineAndCharacterOfPosition(index).line;
      const blocks = examplesIn(text.replace(/^[ \t]*\* ?/gm, ""));
      if (blocks.length === 0) problems.push(`${file}:${linesBefore + 1} has an @example with no \`\`\`ts block.`);
      examples.push(...blocks.map((block) => ({ ...block, file, line: linesBefore + block.line })));
    }
  }
  return { examples, problems };
}

/** Every exported function and class needs an example, unless it is deprecated or is an error class. */
function exportsWithoutExample(program: ts.Program, { specifier, source }: EntryPoint): string[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.SourceFile) as ts.Symbol;
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isFunctionOrClass = symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class);
    if (!isFunctionOrClass || exported.name.endsWith("Error")) return [];
    // An editor shows the comment of the overload that a call matches, which is usually the first.
    const tags = ts.getJSDocTags(symbol.declarations?.[0] as ts.Declaration).map(({ tagName }) => tagName.text);
    if (tags.includes("example") || tags.includes("deprecated")) return [];
    return [`${exported.name} of ${specifier} has no @example.`];
  });
}
