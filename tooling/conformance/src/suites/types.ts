// The declarations for every file of the corpus, and for all of them together. One strict compiler run checks that
// they compile, that a file's own values fit them, and that its calls can be made through `client.service<T>()`.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Packet, RemotingMessage } from "@amfkit/amf";
import type { OpenedFile } from "@amfkit/files";
import { TypeSurvey } from "@amfkit/files/types";
import { currentRuntime, workspaceRoot } from "@amfkit/runtimes";
import { readable, samplesIn } from "../samples.ts";
import type { Suite } from "../suite.ts";
import { literalOf, PRELUDE } from "../types/literal.ts";

const FOLDERS = ["amf", "amfx", "faults", "flv", "har", "messaging", "rtmp"];
/** A folder from which the packages resolve. */
const SCRATCH = fileURLToPath(new URL("../../node_modules/.cache/", import.meta.url));
const FLAGS = [
  "--noEmit",
  "--strict",
  "--module",
  "nodenext",
  "--target",
  "es2022",
  "--skipLibCheck",
  "--ignoreConfig",
];

export const cases: Suite = function* (corpus) {
  const modules = new Map<string, string>();
  const together = new TypeSurvey();
  for (const file of FOLDERS.flatMap((folder) => samplesIn(corpus, folder))) {
    const name = file.replace(/\W/g, "_");
    yield [
      file,
      async () => {
        const opened = await readable(readFileSync(join(corpus, file)));
        if (!opened?.content.placeOf) return;
        const survey = new TypeSurvey();
        assert.ok(survey.add(opened) && together.add(opened));
        const declarations = [...survey.finish()].join("");
        modules.set(`${name}.ts`, declarations);
        modules.set(
          `${name}.use.ts`,
          `${PRELUDE}import type * as types from "./${name}.js";\n${usesOf(opened, declarations)}`,
        );
      },
    ];
  }
  yield [
    "all of them compile",
    () => {
      modules.set("together.ts", [...together.finish()].join(""));
      const uses = [...modules.values()].join("");
      for (const use of ["const save:", "const values:", "await client.service<"]) assert.ok(uses.includes(use), use);
      // The compiler's verdict does not depend on the runtime.
      if (currentRuntime().startsWith("node")) assert.equal(complaintsOn(modules), "");
    },
  ];
};

function usesOf({ reader, bytes }: OpenedFile, declarations: string): string {
  const decoded = reader.codec?.decode(bytes, {});
  if (!decoded) return "";
  if ("sol" in decoded) {
    const data = literalOf(decoded.sol.data);
    const type = `types.${/decodeSol<T>.*\nexport interface (\w+)/.exec(declarations)?.[1]}`;
    return `const save: ${type} = ${data};\namf.encodeSol({ ...amf.decodeSol<${type}>(new Uint8Array()), data: save });`;
  }
  if ("values" in decoded) return `const values: types.Value[] = [${decoded.values.map((value) => literalOf(value))}];`;
  const client = 'import type { RemotingClient } from "@amfkit/remoting";\ndeclare const client: RemotingClient;\n';
  return client + callsIn(decoded.packet, declarations).join("\n");
}

function callsIn({ messages }: Packet, declarations: string): string[] {
  return messages.flatMap(({ target, value }) => {
    if (!Array.isArray(value) || target.includes("/on")) return [];
    const flex = value[0] instanceof RemotingMessage ? value[0] : undefined;
    const dot = target.lastIndexOf(".");
    if (flex ? !flex.operation || !Array.isArray(flex.body) : dot < 1) return [];
    const destination = JSON.stringify(flex ? (flex.destination ?? "") : target.slice(0, dot));
    const operation = JSON.stringify(flex ? flex.operation : target.slice(dot + 1));
    const reach = flex?.source ? `${destination}, { source: ${JSON.stringify(flex.source)} }` : destination;
    const service = [...declarations.matchAll(/client\.service<(\w+)>\((.*)\)/g)].find(([, , args]) => args === reach);
    const args = ((flex?.body ?? value) as unknown[]).map((each) => literalOf(each));
    return `await client.service<types.${service?.[1]}>(${reach})[${operation}](${args});`;
  });
}

function complaintsOn(modules: Map<string, string>): string {
  mkdirSync(SCRATCH, { recursive: true });
  const cwd = mkdtempSync(join(SCRATCH, "types-"));
  try {
    writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
    for (const [name, source] of modules) writeFileSync(join(cwd, name), source);
    const tsc = join(workspaceRoot, "node_modules/typescript/bin/tsc");
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, ...FLAGS, ...modules.keys()], { cwd });
    return status === 0 ? "" : `The compiler ended with ${status}.\n${stdout}${stderr}`;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
