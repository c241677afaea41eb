// The one-file page, opened from disk in Firefox. The page is found by its words and labels, as a user finds them.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeSol } from "@amfkit/amf";
import { launchFirefox } from "@amfkit/runtimes/firefox";
import { sampleSave } from "@amfkit/samples/amf";
import { expect, inject, onTestFinished, test } from "vitest";

const INTO_CHOSEN_FOLDER = 2;

test("Firefox opens, edits and downloads a save", async () => {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-firefox-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [upload, downloads] = [join(folder, "slot 1.sol"), mkdtempSync(join(folder, "downloads-"))];
  writeFileSync(upload, sampleSave());
  const browser = await launchFirefox({
    "browser.download.folderList": INTO_CHOSEN_FOLDER,
    "browser.download.dir": downloads,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  // This only ends a hang. The default of 30 s is too short for a busy machine.
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const named = (name, role) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`);
  const shows = (text) => page.locator(`::-p-text(${text})`).wait();

  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(inject("fileUrl"));
  await shows("Choose a file");
  await (await page.$("input[type=file]")).uploadFile(upload);
  await named("slot 1.sol", "heading").wait();
  await page.locator("[role=treeitem] ::-p-text(coins)").click();
  await shows("player.coins");
  await named("Value", "textbox").click({ count: 3 });
  await page.keyboard.type("99999\n");
  await shows("was 340");
  await named("Download", "button").click();

  const expected = decodeSol(sampleSave());
  expected.data.player.coins = 99999;
  const downloaded = join(downloads, "slot 1.sol");
  // Firefox makes an empty file first, and fills it later.
  await expect.poll(() => existsSync(downloaded) && decodeSol(readFileSync(downloaded))).toEqual(expected);
  expect(errors).toEqual([]);
});
