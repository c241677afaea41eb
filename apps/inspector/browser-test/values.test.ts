import { decode, decodeSol, encode } from "@amfkit/amf";
import { encodeZlib, toBase64, toHex } from "@amfkit/bytes/core";
import { sampleSave } from "@amfkit/samples/amf";
import { expect, test } from "vitest";
import { SAMPLES } from "../src/sample-list.ts";
import { useBrowser } from "./visit.ts";

const visit = useBrowser();

test("every sample opens, and only the damaged one has a problem", async () => {
  const { page, button } = await visit();
  await page.locator(".samples button").last().click();
  // A file that opens takes the focus, which would close the menu.
  await page.getByRole("heading", { name: SAMPLES.at(-1).name }).waitFor();
  for (const { name, title } of SAMPLES) {
    await page.getByText("Samples", { exact: true }).click();
    await button(title).click();
    await page.getByRole("heading", { name }).waitFor();
    await page
      .locator(name.endsWith(".atf") ? "canvas" : "[role=treeitem]")
      .first()
      .waitFor();
    expect(await page.getByRole("alert").count(), name).toBe(name === "damaged.sol" ? 1 : 0);
  }
});

test("a dropped file downloads unchanged", async () => {
  const { page, row, download } = await visit();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "slot 1.sol"));
      return transfer;
    },
    [...sampleSave()],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await row("coins").waitFor();
  expect(await download()).toEqual({ name: "slot 1.sol", bytes: sampleSave() });
});

test("a value highlights its bytes, and a byte selects its value", async () => {
  const { page, open, row, markedHex, isSelected } = await visit();
  await open("save.sol", sampleSave());
  await row("coins").click();
  await expect.poll(markedHex).toBe("04 82 54");
  await page.locator(`.hex [data-at="${Buffer.from(sampleSave()).indexOf("Rope")}"]`).click();
  await isSelected("player.items[1].name");
  await page.getByLabel("Go to offset").fill(`0x${Buffer.from(sampleSave()).indexOf("Wren").toString(16)}`);
  await page.keyboard.press("Enter");
  await isSelected("player.name");
});

test("an edit is downloaded, and undo takes it back", async () => {
  const { page, open, find, type, button, download } = await visit();
  await open("save.sol", sampleSave());
  await find("coins", "player.coins");
  await type("lots");
  await page.getByText('"lots" is not a number').waitFor();
  await button("Download").click();
  await page.getByText("is not in the file yet").waitFor();
  await type("99999");
  await page.getByText("was 340").waitFor();

  const expected = decodeSol(sampleSave());
  expected.data.player.coins = 99999;
  expect(decodeSol((await download()).bytes)).toEqual(expected);
  await button("Undo").click();
  expect((await download()).bytes).toEqual(sampleSave());
});

test("the keyboard alone finds, edits, removes and downloads", async () => {
  const { page, open, isSelected, download, row } = await visit();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await open("save.sol", sampleSave());
  await press("/", "w", "r", "e", "n", "Enter", "Escape", "ArrowDown", "Enter");
  await page.locator("#value:focus").waitFor();
  await press("5", "0", "Enter");
  await page.getByText("was 12").waitFor();
  await press("ArrowLeft", "ArrowLeft", "ArrowDown");
  await isSelected("savedAt");
  expect(await row("player").getAttribute("aria-expanded")).toBe("false");
  await press("Delete");
  await isSelected("settings");
  const { data } = decodeSol((await download(() => press("Control+s"))).bytes);
  expect([data.player.level, "savedAt" in data]).toEqual([50, false]);
  await press("Control+z");
  await isSelected("savedAt");
});

test("entries are added, and containers edited as JSON", async () => {
  const { page, open, find, type, button, download, isSelected } = await visit();
  await open("save.sol", sampleSave());
  await find("settings");
  await button("Add entry").click();
  await page.getByLabel("Name", { exact: true }).fill("cheat");
  await type("on");
  await isSelected("settings.cheat");
  await find("player.items");
  await button("Edit as JSON").click();
  const box = page.getByLabel("Value", { exact: true });
  await box.fill((await box.inputValue()).replace("Rope", "Chain"));
  await button("Apply").click();
  const { data } = decodeSol((await download()).bytes);
  expect([data.settings.cheat, data.player.items[1].name]).toEqual(["on", "Chain"]);
});

test("a save inside a compressed ByteArray is entered, edited and left", async () => {
  const { page, open, find, type, button } = await visit();
  await open("outer.amf", encode({ blob: encodeZlib(sampleSave()) }));
  await find("blob");
  await button("Open as a file").click();
  await button("← outer.amf").waitFor();
  await find("coins", "blob.player.coins");
  await type("1");
  await page.getByText("wrapped afresh (zlib").waitFor();
  await button("← outer.amf").click();
  await page.locator(".tree-row.changed", { hasText: "blob" }).waitFor();
});

test("edits are not dropped without asking", async () => {
  const { page, open, find, type, button } = await visit();
  await open("save.sol", sampleSave());
  await find("coins", "player.coins");
  await type("1");
  await page.getByText("was 340").waitFor();
  const questions = [];
  page.on("dialog", (dialog) => questions.push(dialog.message()) && dialog.dismiss());
  await page.getByText("Samples", { exact: true }).click();
  await button("Texture").click();
  expect(questions).toEqual(["Your edits have not been downloaded. Discard them?"]);
  expect(await page.getByText("was 340").count()).toBe(1);
});

test.each([
  ["hex", toHex(sampleSave()).replace(/../g, "$& ")],
  ["base64", toBase64(sampleSave())],
])("pasted %s opens", async (name, text) => {
  const { page, button, row, download } = await visit();
  await button("Paste…").click();
  await page.getByRole("textbox").fill(text);
  await button("Inspect").click();
  await row("coins").waitFor();
  await page.getByText(`bytes in ${name}`).waitFor();
  await page.getByText("Export", { exact: true }).click();
  expect(await download(() => button("Unwrapped bytes").click())).toEqual({ name: "pasted.sol", bytes: sampleSave() });
});

test("a paste anywhere opens, and ambiguous bytes get a choice", async () => {
  const { page, button } = await visit({ permissions: ["clipboard-read", "clipboard-write"] });
  // Undefined and true in AMF0; an empty string and null in AMF3.
  await page.evaluate(() => navigator.clipboard.writeText("06 01 01"));
  await page.keyboard.press("Control+v");
  await button("AMF0").click();
  await page.locator('[role=treeitem][data-type="boolean"]').waitFor();
  await page.getByLabel("Format").selectOption("amf3");
  await page.locator('[role=treeitem][data-type="null"]').waitFor();
});

test("a damaged file shows the offset, the byte and all that came before", async () => {
  const { page, open, row } = await visit();
  const bytes = sampleSave().slice();
  const offset = Buffer.from(bytes).indexOf("savedAt") + "savedAt".length;
  bytes[offset] = 0x7e;
  await open("broken.sol", bytes);
  expect(await page.getByRole("alert").textContent()).toContain(`at byte ${offset}`);
  expect(await page.locator(".hex .fault").textContent()).toBe("7e");
  await row("coins").waitFor();
});

test("AMFX highlights an element's text, and an edit changes only that", async () => {
  const { page, open, find, type, download, button, markedHex } = await visit();
  const fileWith = (coins) =>
    `<amfx ver="3">\r\n <!-- é -->\r\n <body><object><traits><string>coins</string></traits>\r\n\t${coins}</object></body></amfx>`;
  await open("call.xml", fileWith("<int>12</int>"));
  await find("coins", "messages[0].value.coins");
  expect((await page.locator(".text-row .marked").allTextContents()).join("")).toBe("<int>12</int>");
  await button("Hex").click();
  await expect
    .poll(async () => Buffer.from((await markedHex()).replaceAll(" ", ""), "hex").toString())
    .toBe("<int>12</int>");
  await type("13");
  expect(Buffer.from((await download()).bytes).toString()).toBe(fileWith("<int>13</int>"));
});

test("markup in a name, a value or a file's name stays text", async () => {
  const { page, open, row, type, download } = await visit();
  const markup = "<img src=x onerror=alert(1)>";
  await open(`${markup}.amf`, encode({ [markup]: markup }));
  await row(markup).click();
  await page.locator(".path", { hasText: markup }).waitFor();
  expect(await row(markup).locator(".text").textContent()).toBe(`"${markup}"`);
  await type("<b>bold</b>");
  await page.getByText(`was "${markup}"`).waitFor();
  expect(await page.locator("img, #tree b").count()).toBe(0);
  expect(decode((await download()).bytes)).toEqual({ [markup]: "<b>bold</b>" });
});

test("neither the page nor its worker may make a request, even to its own server", async () => {
  const { page, open } = await visit();
  await open("save.sol", sampleSave());
  const attempt = (url) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "refused",
    );
  const scopes = [page, ...page.workers()];
  expect(await Promise.all(scopes.map((scope) => scope.evaluate(attempt, page.url())))).toEqual(["refused", "refused"]);
});

test("the theme follows the system until one is chosen", async () => {
  const { page, button } = await visit({ colorScheme: "dark" });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(22, 24, 29)");
  await button("Theme: auto").click();
  await expect.poll(background).toBe("rgb(255, 255, 255)");
});

test("a phone's width needs no sideways scrolling", async () => {
  const { page, open, row } = await visit({ viewport: { width: 360, height: 740 } });
  await open(`${"long".repeat(30)}.sol`, sampleSave());
  await row("player").click();
  await page.getByText("sealed names").waitFor();
  const overflowing = () =>
    [...document.querySelectorAll("html, .scroller")].filter((each) => each.scrollWidth > each.clientWidth).length;
  expect(await page.evaluate(overflowing)).toBe(0);
});
