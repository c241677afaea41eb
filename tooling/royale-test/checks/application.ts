// Installs Royale's compiler, builds app/Main.as with it, and opens the result in Chromium.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../../apps/inspector/browser-test/chromium.ts";

const COMPILER = join(import.meta.dirname, "../compiler");
const ROYALE = join(COMPILER, "node_modules/@apache-royale/royale-js/royale-asjs");

function run(command, args, options?) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", ...options });
  if (error?.code === "ENOENT") throw new Error("java is not on PATH. On Debian: apt-get install default-jre-headless");
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
}

/** Returns the folder of the built page. */
function build() {
  if (!existsSync(ROYALE)) run("npm ci --ignore-scripts --no-audit --no-fund", [], { cwd: COMPILER, shell: true });
  const output = mkdtempSync(join(tmpdir(), "amfkit-royale-"));
  afterAll(() => rmSync(output, { recursive: true }));
  const frameworks = join(ROYALE, "frameworks");
  run("java", [
    ...["-Xmx512m", `-Droyalelib=${frameworks}`, "-jar", join(ROYALE, "js/lib/mxmlc.jar"), `+royalelib=${frameworks}`],
    ...["-targets=JSRoyale", "-debug=true", `-js-output=${output}`],
    `-js-library-path+=${join(frameworks, "js/libs/MXRoyaleBaseJS.swc")}`,
    join(import.meta.dirname, "../app/Main.as"),
  ]);
  return join(output, "bin/js-debug");
}

const pageFolder = build();
export const browser = await launchChromium();
afterAll(() => browser.close());

/** Answers a request for one of the page's files. */
export function servePage({ url }, response) {
  const file = join(pageFolder, new URL(url, "http://127.0.0.1").pathname);
  if (!existsSync(file)) response.writeHead(404).end();
  else
    response.setHeader("content-type", url.endsWith(".js") ? "text/javascript" : "text/html").end(readFileSync(file));
}

/** Starts the application in a browser profile of its own. */
export async function openApplication(origin) {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const reports = [];
  await page.exposeFunction("report", (text) => void reports.push(text));
  page.on("pageerror", (error) => reports.push(`The page failed: ${error.message}`));
  const application = {
    /** The reports that no `hear` has taken. */
    reports,
    /** Calls a function of Main.as. */
    do: (...step) => page.evaluate(([name, ...args]) => void window.flex[name](...args), step),
    /** Waits for each of these reports, and takes it. */
    async hear(...texts) {
      for (const text of texts) {
        await expect.poll(() => reports, { timeout: 60_000 }).toContain(text);
        reports.splice(reports.indexOf(text), 1);
      }
    },
  };
  await page.goto(`${origin}/index.html`);
  await application.hear("ready");
  return application;
}
