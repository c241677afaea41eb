// Loads the libraries from source, with a counter in every branch.
import { readFileSync } from "node:fs";
import { registerHooks, stripTypeScriptTypes } from "node:module";
import { pathToFileURL } from "node:url";
import { workspaceRoot } from "@amfkit/runtimes";
import { type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import { sourcesBySpecifier } from "../../../config/entry-points.ts";

const MOST_BRANCHES = 1 << 15;
const COUNTERS = "__branchCounts";

const counts = new Uint32Array(MOST_BRANCHES);
/** For each branch, one bit for each power of two that its count has had. */
const magnitudes = new Uint32Array(MOST_BRANCHES);
let branches = 0;

/** From now on, `@amfkit/*` imports give instrumented sources. */
export function instrumentLibraries(): void {
  const root = pathToFileURL(workspaceRoot);
  const sources = sourcesBySpecifier(root);
  const isOurs = (url: string): boolean =>
    url.startsWith(root.href) && /^(packages|apps)\/[^/]+\/src\/.*\.ts$/.test(url.slice(root.href.length));
  Object.assign(globalThis, { [COUNTERS]: counts });
  registerHooks({
    resolve(specifier, context, next) {
      const source = sources.get(specifier);
      return next(source ? pathToFileURL(source).href : specifier, context);
    },
    load(url, context, next) {
      if (!isOurs(url)) return next(url, context);
      const source = instrument(stripTypeScriptTypes(readFileSync(new URL(url), "utf8")));
      return { format: "module", source, shortCircuit: true };
    },
  });
}

/** Whether some branch ran a new number of times since the last call, to the nearest power of two. */
export function tookNewBranches(): boolean {
  let isNew = false;
  for (let branch = 0, end = branches; branch < end; branch++) {
    if (counts[branch] === 0) continue;
    const bit = 1 << Math.clz32(counts[branch]);
    isNew ||= (magnitudes[branch] & bit) === 0;
    magnitudes[branch] |= bit;
    counts[branch] = 0;
  }
  return isNew;
}

export function branchesTaken(): number {
  return magnitudes.filter((bits) => bits !== 0).length;
}

function instrument(code: string): string {
  const insertions: [at: number, text: string][] = [];
  const counter = (): string => `${COUNTERS}[${branches++}]++`;
  // The walk meets children first, so an opening goes before those that are there, and a closing after them.
  const wrap = ({ start, end }: Node, opening: string, closing: string): void => {
    insertions.unshift([start, opening]);
    insertions.push([end, closing]);
  };
  const statement = (node: Node): void => wrap(node, `{${counter()};`, "}");
  const expression = (node: Node): void => wrap(node, `(${counter()},`, ")");
  const loop = ({ body }: { body: Node }): void => statement(body);
  simple(parse(code, { ecmaVersion: "latest", sourceType: "module" }), {
    Function: ({ body }) => (body.type === "BlockStatement" ? statement(body) : expression(body)),
    IfStatement({ consequent, alternate }) {
      statement(consequent);
      if (alternate) statement(alternate);
    },
    ConditionalExpression: ({ consequent, alternate }) => [consequent, alternate].forEach(expression),
    LogicalExpression: ({ right }) => expression(right),
    SwitchCase: ({ consequent: [first] }) => first && wrap(first, `${counter()};`, ""),
    CatchClause: loop,
    ForStatement: loop,
    ForOfStatement: loop,
    WhileStatement: loop,
    DoWhileStatement: loop,
  });
  if (branches > MOST_BRANCHES) throw new Error("There are more branches than counters. Raise MOST_BRANCHES.");
  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(([at, text], index) => text + code.slice(at, insertions[index + 1]?.[0]));
  return `const ${COUNTERS} = globalThis.${COUNTERS};${code.slice(0, insertions[0]?.[0])}${pieces.join("")}`;
}
