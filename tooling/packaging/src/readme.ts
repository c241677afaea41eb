import { stripTypeScriptTypes } from "node:module";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { workspaceRoot } from "../../runtimes/src/runtimes.ts";

export interface CodeBlock {
  language: string;
  /** The line of the opening fence, from 1. */
  line: number;
  code: string;
}

export function codeBlocksIn(markdown: string): CodeBlock[] {
  return new MarkdownIt()
    .parse(markdown, {})
    .filter(({ type }) => type === "fence")
    .map(({ info, map, content }) => ({
      language: info.trim().split(/\s/)[0].toLowerCase(),
      line: (map?.[0] ?? 0) + 1,
      code: content,
    }));
}

/** The flags with which examples must compile. */
export const STRICT: string[] = [
  ...["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023", "--skipLibCheck"],
  ...["--types", "node", "--typeRoots", join(workspaceRoot, "node_modules/@types")],
];

const TYPESCRIPT = ["ts", "typescript"];

/** The blocks that must run as ES modules, and compile as strict TypeScript. */
export function examplesIn(markdown: string): CodeBlock[] {
  return codeBlocksIn(markdown).filter(({ language }) => ["js", "javascript", "mjs", ...TYPESCRIPT].includes(language));
}

const CLAIM = /\s\/\/ => ?(.*)$/;
const REPORT = "\u001eclaim ";
const REPORTER = [
  'import { format as __format } from "node:util";',
  "const __claim = (line) => (...values) =>",
  `console.log(${JSON.stringify(REPORT)} + JSON.stringify([line, __format(...values)]));`,
].join(" ");

/** True if the example has a line `console.log(x); // => text`. */
export function hasClaims({ code }: CodeBlock): boolean {
  return code.split("\n").some((text) => CLAIM.test(text));
}

/** The example as a module in which each `console.log(x); // => text` reports what it printed. Lines stay in place. */
export function instrumented({ code, language }: CodeBlock): string {
  const lines = (TYPESCRIPT.includes(language) ? stripTypeScriptTypes(code) : code).split("\n");
  return (
    REPORTER +
    lines.map((text, at) => (CLAIM.test(text) ? text.replace("console.log(", `__claim(${at})(`) : text)).join("\n")
  );
}

/** A sentence for each `// => text` that the output of the instrumented example does not bear out. */
export function falseClaims({ code, line }: CodeBlock, stdout: string): string[] {
  const reports = stdout
    .split("\n")
    .filter((text) => text.startsWith(REPORT))
    .map((text): [at: number, printed: string] => JSON.parse(text.slice(REPORT.length)));
  return code.split("\n").flatMap((text, at) => {
    const claimed = CLAIM.exec(text)?.[1].trimEnd();
    if (claimed === undefined) return [];
    const printed = reports.filter(([from]) => from === at).map(([, output]) => output);
    if (printed.length > 0 && printed.every((output) => output === claimed)) return [];
    const outcome = printed.length > 0 ? printed.map((output) => JSON.stringify(output)).join(", ") : "nothing";
    return [`Line ${line + 1 + at} claims ${JSON.stringify(claimed)} but printed ${outcome}.`];
  });
}
