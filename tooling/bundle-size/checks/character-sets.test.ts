// A browser bundle has no character tables, and builds them from the browser's TextDecoder. This compares what it then
// reads and writes with the tables, for every code point of every character set.
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../../apps/inspector/browser-test/chromium.ts";
import { charsetNames } from "../../../packages/bytes/src/text/labels.ts";
import { launchFirefox } from "../../runtimes/src/firefox.ts";
import { bundleOf } from "../src/measure.ts";
import { surveyOurs } from "./survey-bundle.ts";
import { surveyTables } from "./tables.ts";

const MULTI_BYTE = /^(shift_jis|euc-|iso-2022-jp|gb|big5)/;
/** The library has no table for these. Ours are in every bundle, so a browser has only to agree with Node. */
const BUILT_IN = /^(utf-|us-ascii|ibm(?!866)|x-mac-(?!cyrillic))/;

const browsers = [];
const pages = {};

beforeAll(async () => {
  const { code } = await bundleOf(["surveyOurs"], "../checks/survey-bundle.ts", "bundle");
  for (const [name, launch] of Object.entries({ Chromium: launchChromium, Firefox: launchFirefox })) {
    browsers.push(await launch());
    pages[name] = await browsers.at(-1).newPage();
    await pages[name].addScriptTag({ content: code });
  }
});

afterAll(() => Promise.all(browsers.map((browser) => browser.close())));

test.each(charsetNames())(
  "%s is read and written as the tables say, in Node, Chromium and Firefox",
  async (charset) => {
    const isMultiByte = MULTI_BYTE.test(charset);
    const inNode = surveyOurs(charset, isMultiByte);
    if (!BUILT_IN.test(charset)) expect(inNode, "Node").toEqual(surveyTables(charset, isMultiByte));
    for (const [name, page] of Object.entries(pages)) {
      const sums = await page.evaluate(`JSON.stringify(bundle.surveyOurs("${charset}", ${isMultiByte}))`);
      expect(JSON.parse(sums), name).toEqual(inNode);
    }
  },
);
