// The system's Firefox, driven over WebDriver BiDi. Playwright can drive only its own patched build.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, launch } from "puppeteer-core";

const NAMES = ["firefox-esr", "firefox"];

/** Puppeteer already turns off updates and telemetry. With no DNS, whatever remains cannot reach a host either. */
const NO_BACKGROUND_NETWORKING = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.update.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

/**
 * Starts a headless Firefox with a new profile, which can open files and 127.0.0.1. The caller closes it.
 * `preferences` are further settings, as in about:config.
 */
export function launchFirefox(preferences: Record<string, unknown> = {}): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.FIREFOX ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("Firefox is not on PATH. Install it, or set FIREFOX to its executable.");
  return launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: { ...NO_BACKGROUND_NETWORKING, ...preferences },
    // This only ends a hang. The default of 30 s is too short for a busy machine.
    timeout: 120_000,
  });
}
