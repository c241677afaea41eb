// Compares a release's API reports with a checkout's build, which `npm run api:update` has no say in.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import type { Checkout } from "../checkout.ts";
import { TypeComparison } from "./types.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  types: [],
  strict: true,
};

interface Report {
  specifier: string;
  /** Where the compiler believes the declarations to be. */
  file: string;
  code: string;
}

function reportsIn(folder: string): Report[] {
  const fileFor = (specifier: string): string => `/released/${specifier}`;
  return readdirSync(folder).map((name) => {
    const [, specifier, code] =
      /^# (\S+)[\s\S]*?```ts\n([\s\S]*)```/.exec(readFileSync(join(folder, name), "utf8")) ?? [];
    // A report imports its own release. Without the empty export, every declaration would count as exported.
    const linked = code.replaceAll(/(?<=from ')@amfkit\/[^']*/g, fileFor);
    return { specifier, file: `${fileFor(specifier)}.d.ts`, code: `${linked}\nexport {};` };
  });
}

function programOf(reports: Report[], checkout: Checkout): ts.Program {
  const texts = new Map(reports.map(({ file, code }) => [file, code]));
  const host = ts.createCompilerHost(OPTIONS);
  host.fileExists = (file) => texts.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  host.directoryExists = undefined;
  const built = [...checkout.entries.values()].flatMap(({ types }) => types ?? []);
  return ts.createProgram([...texts.keys(), ...built], OPTIONS, host);
}

function exportsOf(program: ts.Program, file = ""): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return new Map((module ? checker.getExportsOfModule(module) : []).map((symbol) => [symbol.name, resolve(symbol)]));
}

/** A class is both a value and a type, and each has its own members. */
function lostFromExport(checker: ts.TypeChecker, types: TypeComparison, old: ts.Symbol, now: ts.Symbol): string[] {
  const meanings = [
    { flag: ts.SymbolFlags.Value, name: "a value", typeOf: checker.getTypeOfSymbol },
    { flag: ts.SymbolFlags.Type, name: "a type", typeOf: checker.getDeclaredTypeOfSymbol },
  ];
  return meanings
    .filter(({ flag }) => old.flags & flag)
    .flatMap(({ flag, name, typeOf }) => (now.flags & flag ? types.lost(typeOf(old), typeOf(now)) : [` as ${name}`]));
}

/** By subpath, the names that exist at run time. A report does not say that a class is exported as a type alone. */
type Values = Record<string, string[]>;

export async function valuesOf(checkout: Checkout): Promise<Values> {
  const values: Values = {};
  for (const [specifier, { esm }] of checkout.entries) {
    values[specifier] = esm ? Object.keys(await checkout.load<object>(specifier)) : [];
  }
  return values;
}

async function lostValues(released: Values, checkout: Checkout): Promise<string[]> {
  const imported = await valuesOf(checkout);
  return Object.entries(released).flatMap(([specifier, names]) => {
    const entry = checkout.entries.get(specifier);
    if (!entry) return [specifier];
    const required = entry.cjs ? Object.keys(createRequire(import.meta.url)(entry.cjs)) : [];
    return Object.entries({ import: imported[specifier], require: required }).flatMap(([way, kept]) => {
      return names.filter((name) => !kept.includes(name)).map((name) => `${specifier}: ${name} through ${way}`);
    });
  });
}

function lostDeclarations(reports: Report[], checkout: Checkout): string[] {
  const program = programOf(reports, checkout);
  const types = new TypeComparison(program);
  return reports.flatMap(({ specifier, file }) => {
    const entry = checkout.entries.get(specifier);
    if (!entry) return [];
    const declared = exportsOf(program, entry.types);
    return [...exportsOf(program, file)].flatMap(([name, old]) => {
      const now = declared.get(name);
      const losses = now ? lostFromExport(program.getTypeChecker(), types, old, now) : [""];
      return losses.map((loss) => `${specifier}: ${name}${loss}`);
    });
  });
}

/** What the record in `folder` has and the checkout's libraries do not. */
export async function lostFromLibraries(folder: string, checkout: Checkout): Promise<string[]> {
  const values: Values = JSON.parse(readFileSync(join(folder, "exports.json"), "utf8"));
  return [...(await lostValues(values, checkout)), ...lostDeclarations(reportsIn(join(folder, "api")), checkout)];
}
