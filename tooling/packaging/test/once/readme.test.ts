import { spawnSync } from "node:child_process";
import { commandFor } from "@amfkit/runtimes";
import { expect, test } from "vitest";
import { examplesIn, falseClaims, instrumented } from "../../src/readme.ts";

function verdictOn(code: string, language = "js") {
  const [example] = examplesIn(`# Title\n\`\`\`${language}\n${code}\n\`\`\`\n`);
  const { stdout, stderr } = spawnSync(...commandFor("node24", ["--input-type=module", "-e", instrumented(example)]));
  expect(String(stderr)).toBe("");
  return falseClaims(example, String(stdout));
}

test("finds JavaScript blocks however they are fenced, and no others", () => {
  const markdown = "```sh\nls\n```\n\n- item\n\n  ~~~JavaScript title\n  a()\n  ~~~\n\n````md\n```js\nb()\n```\n````\n";
  expect(examplesIn(markdown.replaceAll("\n", "\r\n"))).toEqual([{ language: "javascript", line: 7, code: "a()\n" }]);
});

test("accepts true claims among other output", () => {
  expect(verdictOn('console.log("noise");\nconsole.log("a", 1 + 1); // => a 2')).toEqual([]);
});

test("runs TypeScript with its lines in place", () => {
  const code = "interface A {\n  a: number;\n}\nconst { a }: A = { a: 1 };\nconsole.log(a); // => 2";
  expect(verdictOn(code, "ts")).toEqual(['Line 7 claims "2" but printed "1".']);
});

test("names the line of a false claim, even if another line prints its text", () => {
  expect(verdictOn("console.log(3);\nconsole.log(2); // => 3")).toEqual(['Line 4 claims "3" but printed "2".']);
});

test("a claim that is never reached, or that is on no console.log, is false", () => {
  expect(verdictOn("if (false) console.log(1); // => 1\n1 + 1; // => 2")).toEqual([
    'Line 3 claims "1" but printed nothing.',
    'Line 4 claims "2" but printed nothing.',
  ]);
});
