import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { spriteAtf } from "@amfkit/samples/atf";
import { wrapBlob } from "@amfkit/sqlite-blob";
import { decode } from "fast-png";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { runDemo, serveDemo } from "../../../tooling/packaging/demos/demo.ts";

const sample = await serveDemo("bun");
afterAll(sample.stop);

const get = (path, server = sample) => fetch(new URL(path, server.url));

async function picture(path, server = sample) {
  const response = await get(path, server);
  expect(response.headers.get("content-type")).toBe("image/png");
  return decode(await response.arrayBuffer());
}

test("with no arguments it lists the samples on loopback, and each is a PNG of its size", async () => {
  expect(new URL(sample.url).hostname).toBe("127.0.0.1");
  const entries = await (await get("/textures")).json();
  expect(entries.map(({ name }) => name)).toEqual(["ball", "banner", "sky", "every codec"]);
  for (const { png, width, height } of entries) expect(await picture(png)).toMatchObject({ width, height });
});

test("the pixels are those of the level and face asked for", async () => {
  const { width, data } = await picture("/png?name=ball&level=1");
  expect([width, ...data.subarray(0, 4), data.at(-1)]).toEqual([64, 255, 0, 0, 255, 0]);
  const [red, green, blue] = (await picture("/png?name=sky&face=5")).data;
  expect(blue).toBeGreaterThan(2 * Math.max(red, green));
});

test.each([
  ["/png", 400],
  ["/png?name=ball&level=top", 400],
  ["/png?name=ball&codec=gif", 400],
  ["/png?name=ball&codec=etc1", 404],
  ["/png?name=ball' OR '1'='1", 404],
  ["/other", 404],
])("%s gets a %i", async (path, status) => {
  expect((await get(path)).status).toBe(status);
});

test("a user's database is served, with its names as text and its damaged rows named", async () => {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-demo-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "game.db");
  const connection = new DatabaseSync(path);
  connection.exec("PRAGMA encoding = 'UTF-16le'; CREATE TABLE art (title String, data BLOB)");
  const insert = connection.prepare("INSERT INTO art VALUES (?, ?)");
  insert.run('<b>"é&', wrapBlob(spriteAtf(16)));
  insert.run("cut", wrapBlob(spriteAtf(16).subarray(0, 40)));
  connection.close();

  expect(runDemo("bun", "--database", path)).toMatchObject({ status: 1, stderr: expect.stringContaining("textures") });

  const server = await serveDemo("bun", "--database", path, "--table", "art", "--key", "title", "--column", "data");
  onTestFinished(server.stop);
  const [good, cut] = await (await get("/textures", server)).json();
  expect((await picture(good.png, server)).width).toBe(16);
  expect(cut).toEqual({ name: "cut", error: expect.any(String) });
  expect((await get("/png?name=cut", server)).status).toBe(422);
  expect(await (await get("/", server)).text()).toContain("&lt;b&gt;&quot;é&amp;");
});
