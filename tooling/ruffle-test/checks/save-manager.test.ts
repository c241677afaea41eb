// A player's whole way: out of Ruffle's save manager, through the inspector, and back in.
import { afterAll, beforeAll, expect, test } from "vitest";
import serve from "../../../apps/inspector/browser-test/serve.ts";
import { startPlayer } from "./player.ts";

const inspector = {};
let player: Awaited<ReturnType<typeof startPlayer>>;
let stopInspector: () => Promise<void>;
beforeAll(async () => {
  stopInspector = await serve({ provide: (key, value) => Object.assign(inspector, { [key]: value }) });
  player = await startPlayer();
});
afterAll(() => Promise.all([player?.close(), stopInspector?.()]));

async function downloadFrom(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const chunks = await (await download.createReadStream()).toArray();
  return { name: download.suggestedFilename(), mimeType: "", buffer: Buffer.concat(chunks) };
}

test("a save that is exported, edited in the inspector and replaced is what the SWF reads", async () => {
  const { page } = player;
  for (const name of ["slot1", "slot2"]) expect(await player.run("writeSave", name)).toBe("flushed");
  await page.locator("canvas").click({ button: "right", force: true });
  await page.getByText("Open Save Manager").click();
  const zip = await downloadFrom(page, page.getByText("Download all save files"));

  const editor = await page.context().browser().newPage();
  await editor.goto(inspector.url);
  await editor.setInputFiles("input[type=file]", zip);
  await editor.getByLabel("Search", { exact: true }).fill('["slot2.sol"].player.coins');
  await editor.locator(".path").getByText('["slot2.sol"].player.coins').waitFor();
  await editor.getByLabel("Value", { exact: true }).fill("4242");
  await editor.keyboard.press("Enter");
  await editor.getByText("was 12").waitFor();
  const save = await downloadFrom(editor, editor.getByRole("button", { name: "Download slot2.sol" }));

  page.once("dialog", (dialog) => dialog.accept());
  await page.locator("#local-saves tr", { hasText: "slot2" }).locator("input[type=file]").setInputFiles(save);
  expect(await player.nextReport()).toBe("ready");
  expect(await player.run("readSave", "slot2")).toContain("coins:4242,");
  expect(await player.run("readSave", "slot1")).toContain("coins:12,");
});
