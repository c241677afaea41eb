// Plants one change in each subpath of a made-up package, so that one run of the compiler judges them all.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Checkout } from "../../src/checkout.ts";
import { lostFromLibraries } from "../../src/surface/libraries.ts";

const RELEASED = `
interface Limits { maxDepth?: number; }
export interface Options extends Limits { onWarning?: (warning: { code: "LOST" | "CUT" }) => void; }
export type Mode = "fast" | "exact";
export type Step = { kind: "key"; name: string } | { kind: "index"; at: number };
export declare const Level: { readonly LOW: 0; readonly HIGH: 1 };
export declare function open(source: string | URL, options?: Options): Promise<{ size: number }[]>;
export declare function pick<Result>(limits: { strict?: boolean }): Result;
type Plain<Value> = Value extends () => unknown ? never : Value;
export type Setter = <Value>(value: Value & Plain<Value>) => void;
export declare class Reader {
  constructor(size?: number);
  static create(): Reader;
  position: number;
  next(): Reader | undefined;
  read(): number;
  read(count: number, into: Uint8Array): number;
  protected take(): number;
  private secret;
}`;
const VALUES = ["Level", "open", "pick", "Reader"];

const BREAKS = [
  ["pick", "export declare function pick", "declare function pick"],
  ["Mode", "export type Mode", "export type Manner"],
  ['Mode | "exact"', ' | "exact"', ""],
  ["Step.at", "; at: number", ""],
  ["Level.HIGH", "; readonly HIGH: 1", ""],
  ["Options.maxDepth", "maxDepth?: number;", ""],
  ['Options.onWarning(0).code | "CUT"', ' | "CUT"', ""],
  ["open(0) | URL", " | URL", ""],
  ["open(1)", ", options?: Options", ""],
  ["open(1).onWarning", "options?: Options", "options?: Limits"],
  ["open with 1 arguments", "options?: Options", "options: Options"],
  ["open()<0>[number].size", "{ size: number }", "{ length: number }"],
  ["pick(0).strict", "strict?: boolean", "exact?: boolean"],
  ["pick with its type parameters", /<Result>(.*)Result/, "$1unknown"],
  ["Reader new(0)", "size?: number", ""],
  ["Reader new()", "constructor", "private constructor"],
  ["Reader.create", "static create", "create"],
  ["Reader.position", "position: number;", ""],
  ["Reader.position", "position: number;", "protected position: number;"],
  ["Reader.position as writable", "position: number;", "get position(): number;"],
  ["Reader.read(1)", ", into: Uint8Array", ""],
  ["Reader.take", "protected take(): number;", ""],
];

const HARMLESS = [
  ["a new export", "export type Mode", "export type Other = 1; export type Mode"],
  ["a new member", "maxDepth?: number;", "maxDepth?: number; maxBytes?: number;"],
  ["a new union member", '"exact"', '"exact" | "lazy"'],
  ["a new optional parameter", "options?: Options", "options?: Options, signal?: AbortSignal"],
  ["a new overload", "read(): number;", "read(text: string): string; read(): number;"],
  ["a type parameter of a function", "open(source: string | URL", "open<Source extends string | URL>(source: Source"],
  ["a type parameter of a class", "class Reader {", "class Reader<Item = unknown> { item?: Item;"],
  [
    "a move to a base class",
    /(export declare class Reader)(.*)(position: number;)/s,
    "declare class Base { $3 } $1 extends Base $2",
  ],
  ["a field that becomes accessors", "position: number;", "get position(): number; set position(to: number);"],
  ["a deprecation", "position: number;", "\n/** @deprecated */ position: number;"],
  ["a new name for a type that is not exported", /Limits/g, "Bounds"],
  ["the loss of a private member", "private secret;", ""],
];

const root = mkdtempSync(join(tmpdir(), "amfkit-releases-"));
afterAll(() => rmSync(root, { recursive: true }));

function write(file, text) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

/** Records a subpath as released, builds it as told, and gives its entry in `exports`. */
function plant(name, { types = RELEASED, esm = VALUES, cjs = VALUES }) {
  write(`record/api/${name}.api.md`, `# @amfkit/x/${name}\n\n\`\`\`ts\n${RELEASED}\n\`\`\`\n`);
  write(`packages/x/${name}.d.ts`, `${types}\nexport {};`);
  write(`packages/x/${name}.mjs`, esm.map((value) => `export const ${value} = 1;`).join(""));
  write(`packages/x/${name}.cjs`, cjs.map((value) => `exports.${value} = 1;`).join(""));
  const target = {
    import: { types: `./${name}.d.ts`, default: `./${name}.mjs` },
    require: { default: `./${name}.cjs` },
  };
  return [`./${name}`, target];
}

let losses: string[];
const lostFrom = (name) =>
  losses.filter((loss) => loss.startsWith(`@amfkit/x/${name}: `)).map((loss) => loss.replace(/^\S+ /, ""));

beforeAll(async () => {
  const entries = [
    ...BREAKS.map(([, from, to], at) => plant(`break${at}`, { types: RELEASED.replace(from, to) })),
    ...HARMLESS.map(([, from, to], at) => plant(`harmless${at}`, { types: RELEASED.replace(from, to) })),
    plant("builds", { esm: VALUES.slice(1), cjs: VALUES.slice(0, -1) }),
    ["./schema.json", "./missing.json"],
  ];
  const values = Object.fromEntries(entries.map(([subpath]) => [`@amfkit/x${subpath.slice(1)}`, VALUES]));
  write("record/exports.json", JSON.stringify({ ...values, "@amfkit/y": [] }));
  write("packages/x/package.json", JSON.stringify({ name: "@amfkit/x", exports: Object.fromEntries(entries) }));
  losses = await lostFromLibraries(join(root, "record"), new Checkout(root));
});

test.each(BREAKS.map(([loss], at) => [loss, at]))("the loss of `%s` is found (%i)", (loss, at) => {
  expect(lostFrom(`break${at}`)).toContain(loss);
});

test.each(HARMLESS.map((change, at) => [...change, at]))("%s passes", (_, from, to, at) => {
  expect(RELEASED.replace(from, to)).not.toBe(RELEASED);
  expect(lostFrom(`harmless${at}`)).toEqual([]);
});

test("a value that is declared but missing from a build is found", () => {
  expect(lostFrom("builds").sort()).toEqual(["Level through import", "Reader through require"]);
});

test("a lost subpath or package is found", () => {
  expect(losses.filter((loss) => !loss.includes(":"))).toEqual(["@amfkit/x/schema.json", "@amfkit/y"]);
});
