// Builds the SWF, serves it with Ruffle on loopback, and plays it in Chromium.
import { execFileSync } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { launchChromium } from "../../../apps/inspector/browser-test/chromium.ts";

const RUFFLE = dirname(createRequire(import.meta.url).resolve("@ruffle-rs/ruffle/package.json"));
const TYPES = { js: "text/javascript", wasm: "application/wasm" };
const PAGE = `<!doctype html><body><script src="ruffle.js"></script><script>
  window.player = RufflePlayer.newest().createPlayer();
  document.body.append(player);
  player.ruffle().load({ url: "main.swf", allowScriptAccess: true, autoplay: "on", preferredRenderer: "canvas" });
</script>`;

function buildSwf() {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-swf-"));
  const swf = join(folder, "main.swf");
  try {
    execFileSync("haxe", [
      "-cp",
      join(import.meta.dirname, "../swf"),
      "-main",
      "Main",
      "-swf",
      swf,
      "-swf-version",
      "11",
    ]);
    return readFileSync(swf);
  } catch (error) {
    throw error.code === "ENOENT" ? new Error("haxe is not on PATH. On Debian: apt-get install haxe") : error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

export async function startPlayer() {
  const swf = buildSwf();
  const site = await listen(({ url }, response) => {
    const file = join(RUFFLE, basename(url));
    if (url === "/") response.setHeader("content-type", "text/html").end(PAGE);
    else if (url === "/main.swf") response.end(swf);
    else if (!existsSync(file)) response.writeHead(404).end();
    else response.setHeader("content-type", TYPES[url.split(".").pop()] ?? "text/plain").end(readFileSync(file));
  });
  const browser = await launchChromium();
  const page = await browser.newPage();
  const events = new EventEmitter();
  const reports = on(events, "report");
  const nextReport = async () => (await reports.next()).value[0];
  await page.exposeFunction("report", (text) => void events.emit("report", text));
  page.on("pageerror", ({ message }) => {
    // Ruffle leaves this rejection unhandled when its save manager reloads the SWF on a machine with no sound.
    if (!message.startsWith("AudioContext closed")) events.emit("report", `The page failed: ${message}`);
  });

  /** Starts the SWF afresh, as after closing the browser. */
  async function restart() {
    await page.goto(site.origin);
    const first = await nextReport();
    if (first !== "ready") throw new Error(first);
  }
  await restart();
  return {
    origin: site.origin,
    page,
    nextReport,
    restart,
    /** Calls a step of Main.hx, and gives what it reports. */
    async run(...step) {
      await page.evaluate((call) => void window.player.ruffle().callExternalInterface(...call), step);
      return nextReport();
    },
    /** Ruffle keeps a save as Base64 in localStorage. */
    getSave: async (name) =>
      Buffer.from(await page.evaluate((key) => localStorage[key], `127.0.0.1//${name}`), "base64"),
    putSave: (name, bytes) =>
      page.evaluate(
        (entry) => localStorage.setItem(...entry),
        [`127.0.0.1//${name}`, Buffer.from(bytes).toString("base64")],
      ),
    async close() {
      await browser.close();
      site.close();
    },
  };
}
