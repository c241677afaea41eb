import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode, encode } from "@amfkit/amf";
import { samplePacket, sampleSave } from "@amfkit/samples/amf";
import { expect, onTestFinished, test } from "vitest";
import { harOf } from "../test/containers.ts";
import { useBrowser } from "./visit.ts";

const visit = useBrowser();
const upload = (name, bytes) => ({ name, mimeType: "", buffer: Buffer.from(bytes) });

test("a double click on Remove removes one item, and the page says which", async () => {
  const { page, open, row, button, isSelected, download } = await visit();
  await open("list.amf", encode(["a", "b", "c"]));
  await row("0").click();
  await isSelected("[0]");
  const { x, y } = await button("Remove").boundingBox();
  await page.mouse.move(x + 5, y + 5);
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await page.getByText('Removed [0], which was "a".').waitFor();
  }
  expect(decode((await download()).bytes)).toEqual(["b", "c"]);
});

test("Delete straight after a search removes the match", async () => {
  const { page, open, row, isSelected, download } = await visit();
  await open("value.amf", encode({ keep: 1, drop: 2 }));
  await row("keep").click();
  await isSelected("keep");
  await page.evaluate(() => {
    const box = document.getElementById("search");
    box.focus();
    box.value = "drop";
    box.dispatchEvent(new Event("input"));
    for (const key of ["ArrowDown", "Delete"])
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await page.getByText("Removed drop").waitFor();
  expect(decode((await download()).bytes)).toEqual({ keep: 1 });
});

test("text that is pasted on a row sets its value, and never closes the file", async () => {
  const { page, open, row, isSelected } = await visit();
  const paste = (text) =>
    page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  await open("save.sol", sampleSave());
  await row("coins").click();
  await isSelected("player.coins");
  await paste("500\n");
  await page.getByText("was 340").waitFor();
  await row("player").click();
  await paste("500");
  await page.getByText("cannot be pasted on this row").waitFor();
  expect(await row("coins").textContent()).toContain("500");
});

test("a search does not type into a value that waits to be applied", async () => {
  const { page, open, find } = await visit();
  await open("save.sol", sampleSave());
  await find("coins", "player.coins");
  await page.getByLabel("Value", { exact: true }).fill("9");
  await page.getByLabel("Search", { exact: true }).fill("na");
  await page.getByText("is not in the file yet").waitFor();
  await page.keyboard.type("me");
  expect(await page.getByLabel("Value", { exact: true }).inputValue()).toBe("9");
});

test("the focus stays on Export after a download", async () => {
  const { page, open, button, download } = await visit();
  await open("save.sol", sampleSave());
  await page.getByText("Export", { exact: true }).click();
  await download(() => button("Exact JSON document").click());
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Export");
});

test("a third file is named, and a note can be closed", async () => {
  const { page } = await visit();
  const har = harOf(...Array.from({ length: 300 }, () => ({ request: "\0\x03\0\0\ufffd", response: samplePacket() })));
  await page.setInputFiles("input[type=file]", [
    upload("a.har", har),
    upload("b.amf", samplePacket()),
    upload("c.sol", sampleSave()),
  ]);
  await page.getByText("Not opened: c.sol.").waitFor();
  await page.getByText("300 like this:").waitFor();
  await page.getByLabel("Close note").click();
  await page.getByText("300 like this:").waitFor({ state: "detached" });
});

test("a file that is too large is refused by name", async () => {
  const { page } = await visit();
  const folder = mkdtempSync(join(tmpdir(), "amfkit-upload-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "film.flv");
  writeFileSync(file, "FLV\x01");
  truncateSync(file, 2.2e9);
  await page.setInputFiles("input[type=file]", file);
  await page.getByText(/film\.flv has 2\.2 GB.*up to 2 GB.*amfkit command/).waitFor();
});

test("in a narrow window, a search and a comparison leave room for the tree", async () => {
  const { page } = await visit({ viewport: { width: 380, height: 700 } });
  const list = (value) => encode(Array.from({ length: 30 }, () => ({ n: value })));
  await page.setInputFiles("input[type=file]", [upload("a.amf", list(1)), upload("b.amf", list(2))]);
  await page.getByRole("list", { name: "Differences" }).waitFor();
  await page.getByLabel("Search", { exact: true }).fill("n");
  await page.getByRole("list", { name: "Matches" }).waitFor();
  expect((await page.getByRole("tree").boundingBox()).height).toBeGreaterThan(250);
});
