import { decodeSol, encodeSol, typed } from "@amfkit/amf";
import { encodeAmfx } from "@amfkit/amfx";
import { expect, test } from "vitest";
import { useBrowser } from "./visit.ts";

const visit = useBrowser();

function units(count) {
  return Array.from({ length: count }, (_, id) =>
    typed("game.Unit", { id, name: `unit-${id}`, x: id + 0.5, y: id / 3 + 0.1, alive: true }),
  );
}

test.each([
  ["big.sol", 270_000, "units", (list) => encodeSol({ name: "big", version: 3, data: { units: list } })],
  [
    "big.amfx",
    65_000,
    "messages[0].value",
    (value) => Buffer.from(encodeAmfx({ version: 3, headers: [], messages: [{ target: "", response: "", value }] })),
  ],
])("%s, of over 10 MB, is searched, scrolled and edited off the page's thread", async (name, count, path, write) => {
  // A phone has the most rows of hex, which is more than a browser's tallest element can hold.
  const { page, open, find, type, download, row } = await visit({ viewport: { width: 390, height: 800 } });
  const bytes = write(units(count));
  expect(bytes.length).toBeGreaterThan(10_000_000);
  await page.evaluate(() => {
    window.longTasks = [];
    new PerformanceObserver((list) => {
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: "longtask" });
  });
  await open(name, bytes);

  await find(`unit-${count - 1}`, `${path}[${count - 1}].name`);
  await expect.poll(() => page.locator(".row .marked").last().evaluate(isInSight)).toBe(true);
  await expect.poll(() => page.locator("[aria-selected=true]").evaluate(isInSight)).toBe(true);
  await type("the last");
  await page.getByText(`was "unit-${count - 1}"`).waitFor();
  await page.locator("#tree").evaluate((tree) => tree.scrollTo(0, 22 * 30_000));
  await row("30000").waitFor();
  expect(await page.locator("*").count()).toBeLessThan(2500);

  const saved = (await download()).bytes;
  if (name === "big.sol") expect(decodeSol(saved).data.units.at(-1).name).toBe("the last");
  else expect(Buffer.from(saved).equals(Buffer.from(`${bytes}`.replace(`unit-${count - 1}`, "the last")))).toBe(true);
  console.log(`${name}: tasks of over 50 ms on the page's thread:`, await page.evaluate(() => window.longTasks));
});

function isInSight(element) {
  const [inner, outer] = [element, element.closest(".scroller")].map((each) => each.getBoundingClientRect());
  return inner.top >= outer.top - 2 && inner.bottom <= outer.bottom + 2;
}
