// A team's way of working, from a clone to a registry of its own. Each test goes on from the one before.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { binaryOf, workspaceRoot } from "@amfkit/runtimes";
import { afterAll, beforeAll, expect, test } from "vitest";
import { git } from "../../src/git.ts";
import { allPublished } from "../../src/published.ts";
import { expectWorkingCommand } from "../command.ts";
import { emptyProject, shell } from "../user.ts";

const scratch = mkdtempSync(join(tmpdir(), "amfkit-registry-"));
const clone = join(scratch, "amfkit");
const NAMES = allPublished().map(({ shortName }) => shortName);
const servers = [];
let registry: string;
/** The clone's .npmrc gives the scope this registry. Nothing may arrive there. */
let decoy: string;

async function startVerdaccio(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const script = join(import.meta.dirname, "verdaccio.ts");
  const server = spawn(process.execPath, [script, folder], { stdio: ["pipe", "pipe", "inherit"] });
  servers.push(server);
  return `http://127.0.0.1:${Number(String(await once(server.stdout, "data")))}/`;
}

/** The tests block for long, so a connection that was kept open would have been closed by the server. */
const ask = (url, init?) => fetch(url, { ...init, headers: { connection: "close", ...init?.headers } });

async function logIn(url) {
  const body = JSON.stringify({ name: "team", password: "a password" });
  const headers = { "content-type": "application/json" };
  const { token } = await (await ask(`${url}-/user/org.couchdb.user:team`, { method: "PUT", headers, body })).json();
  appendFileSync(join(clone, ".npmrc"), `${url.replace("http:", "")}:_authToken=${token}\n`);
}

const packumentOf = async (name, url = registry) => (await ask(`${url}@amfkit%2f${name}`)).json();

async function versionsOn(url) {
  const lists = NAMES.map(async (name) => [name, Object.keys((await packumentOf(name, url)).versions ?? {})]);
  return Object.fromEntries((await Promise.all(lists)).filter(([, versions]) => versions.length > 0));
}

const versionOf = (name) => allPublished(clone).find(({ shortName }) => shortName === name).version;
const tags = () => git(clone, "tag", "--list").split("\n").filter(Boolean);
const publish = (flags = "") => shell(clone, `npm run -s release:publish -- --registry ${registry} ${flags}`);
const commit = () => shell(clone, "git add packages apps tooling .changeset package.json; git commit -qm Change");

function release(names) {
  const bumps = names.map((name) => `"@amfkit/${name}": patch\n`).join("");
  writeFileSync(join(clone, ".changeset/team.md"), `---\n${bumps}---\n\nA change.\n`);
  shell(clone, "npm run -s release:version");
}

function changeAtf(value) {
  appendFileSync(join(clone, "packages/atf/src/index.ts"), `export const added${value}: number = ${value};\n`);
}

function projectFor(name, code) {
  const project = emptyProject(join(scratch, name));
  writeFileSync(join(project, ".npmrc"), `@amfkit:registry=${registry}\n`);
  writeFileSync(join(project, "main.mjs"), code);
  return project;
}

beforeAll(async () => {
  [registry, decoy] = await Promise.all(["registry", "decoy"].map(startVerdaccio));
  git(scratch, "clone", "--quiet", "--no-tags", workspaceRoot, clone);
  const settings = { "user.name": "Test", "user.email": "test@example.com", "commit.gpgsign": "false" };
  for (const setting of Object.entries(settings)) git(clone, "config", ...setting);
  writeFileSync(join(clone, ".npmrc"), `@amfkit:registry=${decoy}\n`);
  await logIn(decoy);
  shell(clone, "npm run -s setup:build");
});

afterAll(async () => {
  await Promise.all(servers.map((server) => server.kill() && once(server, "exit")));
  rmSync(scratch, { recursive: true });
});

test("without a registry the command stops, although npm has one for the scope", () => {
  expect(() => shell(clone, "npm run -s release:publish")).toThrow("Name the registry");
  expect(() => shell(clone, "npm run -s release:publish -- --registry team")).toThrow("http:// or https://");
});

test("a release that is not committed is refused", () => {
  release(NAMES);
  expect(publish).toThrow("uncommitted changes");
  commit();
});

test("without a login nothing is published or tagged", async () => {
  expect(publish).toThrow(`npm login --registry ${registry}`);
  expect([await versionsOn(registry), tags()]).toEqual([{}, []]);
});

test("a named package is published with its siblings, and the rest later, each with a tag", async () => {
  await logIn(registry);
  expect(publish("atf").match(/^Published \S+/gm)).toEqual(["Published @amfkit/bytes", "Published @amfkit/atf"]);
  publish();
  expect(await versionsOn(registry)).toEqual(Object.fromEntries(NAMES.map((name) => [name, [versionOf(name)]])));
  expect(tags()).toEqual(NAMES.map((name) => `@amfkit/${name}@${versionOf(name)}`).sort());
  expect(await versionsOn(decoy)).toEqual({});
});

const PNPM = `node '${join(workspaceRoot, "node_modules/pnpm/bin/pnpm.cjs")}'`;
// Each gets a cache of its own, since an earlier run had the same versions on the same host.
const BUN = `BUN_INSTALL_CACHE_DIR='${scratch}/bun' '${binaryOf("bun")}'`;
const DENO = `DENO_DIR='${scratch}/deno' '${binaryOf("deno")}'`;

test.each([
  [
    "npm",
    "npm install @amfkit/rtmp >&2; node main.mjs",
    'import * as rtmp from "@amfkit/rtmp"; console.log(new rtmp.ChunkDecoder().push(Uint8Array.of(3, 0, 0, 0, 0, 0, 1, 8, 1, 0, 0, 0, 42))[0].data[0]);',
  ],
  [
    "pnpm",
    `${PNPM} add @amfkit/remoting >&2; node main.mjs`,
    `import { createGateway, RemotingClient } from "@amfkit/remoting";
     const gateway = createGateway({ services: { sums: { add: (a, b) => a + b } } });
     const client = new RemotingClient("http://localhost/", { fetch: (url, init) => gateway(new Request(url, init)) });
     console.log(await client.call("sums", "add", 40, 2));`,
  ],
  [
    "Bun",
    `${BUN} add @amfkit/sqlite-blob >&2; ${BUN} main.mjs`,
    'import { decodeCell } from "@amfkit/sqlite-blob"; console.log(decodeCell(Uint8Array.of(4, 42), "Object"));',
  ],
  [
    "Deno",
    `mv package.json deno.json; ${DENO} run --minimum-dependency-age=0 main.mjs`,
    'import { decode } from "npm:@amfkit/amf"; console.log(decode(Uint8Array.of(4, 42)));',
  ],
])("%s installs one package by its name, and it runs", (client, commands, code) => {
  expect(shell(projectFor(`with ${client}`, code), commands)).toBe("42\n");
});

test("the command is installed by its name", async () => {
  const project = projectFor("command", "");
  shell(project, "npm install @amfkit/cli");
  await expectWorkingCommand(project, versionOf("cli"));
});

test("a change to atf is published only as a prerelease until it is released, and ranges do not pick that up", async () => {
  changeAtf(1);
  commit();
  const [before, released] = [tags(), versionOf("atf")];
  expect(publish).toThrow(`because it has changed since ${released}`);
  publish("--prerelease atf");
  const dev = expect.stringContaining(`-dev-${git(clone, "rev-parse", "HEAD").slice(0, 7)}-`);
  expect((await packumentOf("atf"))["dist-tags"]).toEqual({ latest: released, dev });
  expect(tags()).toEqual(before);
});

test("releasing it moves no other library, also in a clone that has lost its tags", async () => {
  git(clone, "tag", "--delete", ...tags());
  const before = await versionsOn(registry);
  release(["atf"]);
  commit();
  publish();
  const [atf, cli] = ["atf", "cli"].map((name) => [...before[name], versionOf(name)]);
  expect(await versionsOn(registry)).toEqual({ ...before, atf, cli });

  const project = projectFor("upgrade", 'import { added1 } from "@amfkit/atf"; console.log(added1);');
  expect(shell(project, "npm install --prefer-online @amfkit/atf >&2; node main.mjs")).toBe("1\n");
  const bytes = JSON.parse(readFileSync(join(project, "node_modules/@amfkit/bytes/package.json"), "utf8"));
  expect([bytes.version]).toEqual(before.bytes);
  expect(publish()).toContain("already has every version");
});

test("the same version from other sources is refused, not skipped", () => {
  git(clone, "reset", "--hard", "HEAD~");
  changeAtf(2);
  release(["atf"]);
  commit();
  expect(publish).toThrow(`@amfkit/atf ${versionOf("atf")} that was built from other sources`);
});
