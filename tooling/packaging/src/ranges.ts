// A range is true if even the oldest sibling that it accepts exports everything that the package imports.
import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import ts from "typescript";
import { allBuilds } from "./builds.ts";
import { nextRelease } from "./next-release.ts";
import { allPublished, cli, type Published, reportNameOf } from "./published.ts";
import { type Ranges, releaseMatching, releasesIn } from "./released.ts";

/** A package with the version and the ranges that it would be given. */
type Declared = Published & { ranges: Ranges };

interface Import {
  /** `@amfkit/bytes/core` */
  specifier: string;
  /** Undefined where the module is imported as a whole. */
  name?: string;
}

function parse(code: string): ts.SourceFile {
  return ts.createSourceFile("module.ts", code, ts.ScriptTarget.Latest);
}

function importsAt(node: ts.Node): Import[] {
  const from = (module: ts.Node | undefined, names: (string | undefined)[]): Import[] =>
    module && ts.isStringLiteral(module) ? names.map((name) => ({ specifier: module.text, name })) : [];
  const namesIn = (list?: ts.NamedImportBindings | ts.NamedExportBindings): (string | undefined)[] =>
    list && "elements" in list ? list.elements.map((each) => (each.propertyName ?? each.name).text) : [undefined];

  if (ts.isImportDeclaration(node)) return from(node.moduleSpecifier, namesIn(node.importClause?.namedBindings));
  if (ts.isExportDeclaration(node)) return from(node.moduleSpecifier, namesIn(node.exportClause));
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    const { argument, qualifier } = node;
    return from(argument.literal, [qualifier && ts.isIdentifier(qualifier) ? qualifier.text : undefined]);
  }
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return from(node.arguments[0], [undefined]);
  }
  const found: Import[] = [];
  ts.forEachChild(node, (child) => void found.push(...importsAt(child)));
  return found;
}

/** Types count too, since a package's declarations import them. */
function siblingImportsOf({ folder }: Published): Import[] {
  return globSync("src/**/*.ts", { cwd: folder })
    .flatMap((file) => importsAt(parse(readFileSync(join(folder, file), "utf8"))))
    .filter(({ specifier }) => specifier.startsWith("@amfkit/"));
}

/** The names that an API report exports, or undefined if that entry point has no report. */
function exportsIn(report: string): Set<string> | undefined {
  if (!existsSync(report)) return undefined;
  const code = /```ts\n([\s\S]*)```/.exec(readFileSync(report, "utf8"))?.[1] ?? "";
  const names = parse(code).statements.flatMap((statement): readonly ts.Declaration[] => {
    if (ts.isExportDeclaration(statement)) return (statement.exportClause as ts.NamedExports).elements;
    if (!(ts.getCombinedModifierFlags(statement as ts.DeclarationStatement) & ts.ModifierFlags.Export)) return [];
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    return [statement as ts.DeclarationStatement];
  });
  return new Set(names.map((declaration) => (ts.getNameOfDeclaration(declaration) as ts.Identifier).text));
}

/** The folder of API reports that describes a version of a package, or undefined if there is no such version. */
function reportsOf(name: string, version: string, declared: readonly Declared[], root: string): string | undefined {
  const release = releasesIn(root)[name]?.[version];
  const isThisCheckout = release
    ? allPublished(root).some((each) => each.name === name && each.version === version && releaseMatching(each, root))
    : declared.some((each) => each.name === name && each.version === version);
  if (isThisCheckout) return join(root, "api");
  return release && join(root, "tooling/releases/records", release.record, "api");
}

function faultsOf(each: Declared, declared: readonly Declared[], root: string): string[] {
  const bySpecifier = Map.groupBy(siblingImportsOf(each), ({ specifier }) => specifier);
  return [...bySpecifier].flatMap(([specifier, imports]) => {
    const sibling = specifier.split("/", 2).join("/");
    const range = each.ranges[sibling];
    if (range === undefined) return [`${each.name} imports ${sibling}, which is not among its dependencies.`];
    const oldest = String(semver.minVersion(range));
    const accepts = `${each.name} would accept ${sibling} ${oldest}`;
    const reports = reportsOf(sibling, oldest, declared, root);
    if (!reports) return [`${accepts}, which was never released.`];
    if (!existsSync(reports)) return [`${accepts}, whose release was never recorded.`];
    const exported = exportsIn(join(reports, reportNameOf(specifier)));
    if (!exported) return [`${accepts}, which lacks the entry point ${specifier}.`];
    const lacking = new Set(imports.flatMap(({ name }) => (name === undefined || exported.has(name) ? [] : name)));
    return lacking.size > 0 ? [`${accepts}, which lacks ${[...lacking].sort().join(", ")} in ${specifier}.`] : [];
  });
}

/** What is untrue in the ranges that the next release of this checkout, or a pack of it now, would declare. */
export function untrueRanges(root: string): string[] {
  const faults = [nextRelease(root), allBuilds(root)].flatMap((declared: Declared[]) =>
    // The command has its libraries built in.
    declared.filter(({ name }) => name !== cli(root).name).flatMap((each) => faultsOf(each, declared, root)),
  );
  return [...new Set(faults)];
}
