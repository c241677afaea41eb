import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.ts";

/**
 * Gives a function that opens the page in a fresh profile. Every test that calls it also fails if the page throws,
 * or if it or its worker makes any request after loading.
 */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async ({ url = inject("url"), ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const page = await context.newPage();
    const surprises = [];
    page.on("pageerror", (error) => surprises.push(error.message));
    await page.goto(url);
    await page.getByText("Choose a file").waitFor();
    context.on("requestfinished", (request) => /^(blob|data):/.test(request.url()) || surprises.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(surprises).toEqual([]);
    });
    return actionsOn(page);
  };
}

function actionsOn(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const row = (name) =>
    page.getByRole("treeitem").filter({ has: page.locator(".name").getByText(name, { exact: true }) });
  const isSelected = (path) => page.locator(".path").getByText(path, { exact: true }).waitFor();
  return {
    page,
    button,
    row,
    isSelected,
    async open(name, bytes) {
      // Given a buffer, Playwright would decode it in the page, which is a long task of its own.
      const folder = mkdtempSync(join(tmpdir(), "amfkit-upload-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      writeFileSync(join(folder, name), bytes);
      await page.setInputFiles("input[type=file]", join(folder, name));
      await page.getByRole("heading", { name }).waitFor();
    },
    async find(query, path = query) {
      await page.getByLabel("Search", { exact: true }).fill(query);
      await isSelected(path);
    },
    async type(text) {
      await page.getByLabel("Value", { exact: true }).fill(text);
      await page.keyboard.press("Enter");
    },
    async download(start = () => button("Download").click()) {
      const [file] = await Promise.all([page.waitForEvent("download"), start()]);
      return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())) };
    },
    markedHex: async () => (await page.locator(".hex .marked").allTextContents()).join(" "),
  };
}
