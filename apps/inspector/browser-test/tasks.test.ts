import { decodeSol, encodeSol } from "@amfkit/amf";
import { samplePacket, sampleSave } from "@amfkit/samples/amf";
import { expect, inject, test } from "vitest";
import { useBrowser } from "./visit.ts";

const visit = useBrowser();

test("the one built file works from disk", async () => {
  const { page, open, find, type, download } = await visit({ url: inject("fileUrl") });
  await open("save.sol", sampleSave());
  await find("coins", "player.coins");
  await type("7");
  await page.getByText("was 340").waitFor();
  expect(decodeSol((await download()).bytes).data.player.coins).toBe(7);
});

test("a typed value is not dropped when another row is clicked", async () => {
  const { page, open, find, row, isSelected } = await visit();
  await open("save.sol", sampleSave());
  await find("coins", "player.coins");
  const box = page.getByLabel("Value", { exact: true });
  await box.fill("999");
  await row("savedAt").click();
  await page.getByText("is not in the file yet").waitFor();
  expect(await box.inputValue()).toBe("999");
  await page.keyboard.press("Escape");
  await row("savedAt").click();
  await isSelected("savedAt");
});

test("matches are listed with the exact ones first, and lead to their values", async () => {
  const { page, open, find, isSelected } = await visit();
  await open("save.sol", encodeSol({ name: "s", version: 3, data: { a: 1250, b: { c: 125 }, d: "x125" } }));
  await find("125", "b.c");
  const matches = page.getByRole("list", { name: "Matches" });
  expect(await matches.locator(".entry-path").allTextContents()).toEqual(["b.c", "a", "d"]);
  await matches.getByRole("button").last().click();
  await isSelected("d");
});

test("a key is renamed", async () => {
  const { page, open, find, button, isSelected, download } = await visit();
  await open("save.sol", sampleSave());
  await find("coins", "player.coins");
  await button("Rename").click();
  await page.getByLabel("New name").fill("gold");
  await page.keyboard.press("Enter");
  await isSelected("player.gold");
  const { player } = decodeSol((await download()).bytes).data;
  expect([player.gold, "coins" in player]).toEqual([340, false]);
});

test("two files are compared", async () => {
  const { page, open, button, row, isSelected } = await visit();
  const earlier = decodeSol(sampleSave());
  earlier.data.player.coins = 400;
  await open("after.sol", sampleSave());
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button("Compare…").click()]);
  await chooser.setFiles({ name: "before.sol", mimeType: "", buffer: Buffer.from(encodeSol(earlier)) });
  await page.getByText("1 difference from before.sol").waitFor();
  await page.getByRole("list", { name: "Differences" }).getByRole("button").click();
  await isSelected("player.coins");
  await page.getByText("400 in before.sol").waitFor();
  await expect.poll(() => row("coins").getAttribute("data-difference")).toBe("here");
  await button("Stop comparing").click();
  await expect.poll(() => page.locator("[data-difference]").count()).toBe(0);
});

test("the JSON export opens again", async () => {
  const { page, open, button, download } = await visit();
  await open("save.sol", sampleSave());
  await page.getByText("Export", { exact: true }).click();
  const { bytes } = await download(() => button("Exact JSON document").click());
  await page.setInputFiles("input[type=file]", { name: "copy.json", mimeType: "", buffer: Buffer.from(bytes) });
  await page.getByRole("heading", { name: "copy.sol" }).waitFor();
  expect(await download()).toEqual({ name: "copy.sol", bytes: sampleSave() });
});

test("two files that are chosen together are compared", async () => {
  const { page } = await visit();
  const files = ["a.sol", "b.sol"].map((name) => ({ name, mimeType: "", buffer: Buffer.from(sampleSave()) }));
  await page.setInputFiles("input[type=file]", files);
  await page.getByText("No differences from b.sol").waitFor();
});

test("a HAR's calls are listed under the HAR's own numbers, and open in the tree", async () => {
  const { page, open, row } = await visit();
  const text = Buffer.from(samplePacket()).toString("base64");
  const body = { mimeType: "application/x-amf", text, encoding: "base64" };
  const url = "http://example.test/amf";
  const call = { request: { method: "POST", url, postData: body }, response: { status: 200, content: body } };
  const other = { request: { method: "GET", url }, response: { status: 200, content: {} } };
  await open("session.har", JSON.stringify({ log: { version: "1.2", entries: [other, call, call] } }));
  const calls = page.getByRole("list", { name: "Calls" });
  expect(await calls.locator(".entry-path").allTextContents()).toEqual(["entries[1]", "entries[2]"]);
  await calls.getByRole("button").last().click();
  await page.locator(".path").getByText("entries[2].request.messages[0]").waitFor();
  await row("arguments").waitFor();
  await page.getByRole("heading", { name: "entries-2-request.amf" }).waitFor();
  await page.getByRole("button", { name: "Show everything" }).click();
  await row("messages").first().waitFor();
});
