import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchChromium } from "../../../../apps/inspector/browser-test/chromium.ts";
import type { Measurement, measure, Setup } from "./measure.ts";

/** The bundle's global in the page. */
declare const headline: { measure: typeof measure };

/** Bundles `measure` as a web application would, and runs it in an empty page. */
export async function measureInChromium(setup: Setup): Promise<Measurement> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("measure.ts", import.meta.url))],
    bundle: true,
    minify: true,
    platform: "browser",
    globalName: "headline",
    write: false,
  });
  const browser = await launchChromium();
  try {
    console.log(`Chromium ${browser.version()}`);
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    return await page.evaluate((inPage) => headline.measure(inPage), setup);
  } finally {
    await browser.close();
  }
}
