// A user's bundler has to choose the browser's loader by itself, from the "imports" of @amfkit/bytes.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { launchChromium } from "../../../apps/inspector/browser-test/chromium.ts";

const entry = fileURLToPath(new URL("program.js", import.meta.url));

/** Each is told only what to read and where to write. */
const BUNDLERS = {
  esbuild: (outdir) => esbuild.build({ entryPoints: [entry], bundle: true, minify: true, outdir }),
  Vite: (outDir) =>
    vite.build({ configFile: false, logLevel: "error", build: { outDir, rolldownOptions: { input: entry } } }),
  async webpack(path) {
    const stats = await promisify(webpack)({ mode: "production", entry, output: { path } });
    expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
  },
};

const browser = await launchChromium();

afterAll(() => browser.close());

test.each(Object.keys(BUNDLERS))("%s leaves the character tables out, and its bundle works", async (bundler) => {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-bundle-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await BUNDLERS[bundler](folder);
  const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
  expect(scripts).toHaveLength(1);
  const code = readFileSync(join(folder, scripts[0]), "utf8");
  // The tables alone take 89 kB.
  expect(gzipSync(code).length).toBeLessThan(55_000);

  const page = await browser.newPage();
  await page.evaluate(`(() => { ${code}\n })()`);
  expect(await page.evaluate("result")).toEqual({
    bytes: [0x8e, 0x9f, 0x81, 0x41, 0x80],
    text: "次갂€",
    isPoint: true,
  });
});
