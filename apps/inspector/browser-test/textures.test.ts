import { decodeAtf, toKtx } from "@amfkit/atf";
import { allCodecsAtf, cubeAtf, jxrAlphaAtf } from "@amfkit/samples/atf";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { useBrowser } from "./visit.ts";

const visit = useBrowser();

const cornerOf = (page) =>
  page.locator("canvas").evaluate((canvas) => [canvas.width, ...canvas.getContext("2d").getImageData(0, 0, 1, 1).data]);

function pixelsIn({ bytes }) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  return { width, height, data: new Uint8Array(data) };
}

test("a texture stands on a checkerboard, and saves the chosen level and codec", async () => {
  const { page, open, button, download } = await visit();
  await open("ball.atf", allCodecsAtf());
  await expect.poll(() => cornerOf(page)).toEqual([64, 255, 0, 0, 255]);
  expect(await page.locator("canvas").evaluate((canvas) => getComputedStyle(canvas).backgroundImage)).toMatch(/conic/);
  await page.getByLabel("Codec").selectOption({ label: "ETC2" });
  await page.getByLabel("Level").selectOption({ label: "1: 32 × 32" });
  await page.locator('canvas[width="32"]').waitFor();
  const png = await download(() => button("Save PNG").click());
  expect(png.name).toBe("ball.etc2.level1.png");
  expect(pixelsIn(png)).toEqual(decodeAtf(allCodecsAtf(), { codec: "etc2", level: 1 }));
  expect((await download(() => button("Save KTX").click())).bytes).toEqual(toKtx(allCodecsAtf(), { codec: "etc2" }));
});

test("a saved PNG keeps the colour of translucent pixels", async () => {
  const { open, button, download } = await visit();
  await open("photo.atf", jxrAlphaAtf());
  expect(pixelsIn(await download(() => button("Save PNG").click()))).toEqual(decodeAtf(jxrAlphaAtf()));
});

test("a cube map shows the chosen face", async () => {
  const { page, open } = await visit();
  await open("sky.atf", cubeAtf());
  await page.getByLabel("Face").selectOption({ label: "3: +Y" });
  const corner = decodeAtf(cubeAtf(), { face: 3 }).data.subarray(0, 4);
  await expect.poll(() => cornerOf(page)).toEqual([32, ...corner]);
});

test("a texture that is cut short shows the offset", async () => {
  const { page, open } = await visit();
  await open("cut.atf", cubeAtf().slice(0, 12));
  await page.getByRole("button", { name: "Show byte 12" }).waitFor();
  expect(await page.locator(".hex .fault").getAttribute("data-at")).toBe("12");
});

const ATLAS = `<TextureAtlas imagePath="ball.png">
  <SubTexture name="left" x="0" y="0" width="16" height="64"/>
  <SubTexture name="&lt;b>right" x="32" y="16" width="32" height="8" rotated="true"/>
</TextureAtlas>`;

const drop = (page, files) =>
  page.evaluate(
    (entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of entries) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );

test("an atlas that is dropped with its texture is outlined at every level, and names the region under the pointer", async () => {
  const { page } = await visit();
  await drop(page, { "ball.xml": ATLAS, "ball.atf": allCodecsAtf() });
  await page.getByText("ball.xml, 2 regions").waitFor();
  await page.getByLabel("Zoom").selectOption({ label: "400%" });
  await page.getByLabel("Level").selectOption({ label: "1: 32 × 32" });
  await page.locator('canvas[width="32"]').hover({ position: { x: 100, y: 40 } });
  await page.locator(".probe").getByText("<b>right").waitFor();
  const outlines = page.locator(".regions");
  expect(await outlines.boundingBox()).toEqual(await page.locator("canvas").boundingBox());
  expect(await outlines.getAttribute("viewBox")).toBe("0 0 64 64");
  expect(await outlines.locator("path").last().getAttribute("d")).toBe("M0 0h16v64h-16zM32 16h32v8h-32z");
  await page.getByLabel("Regions", { exact: true }).selectOption({ label: "Hidden" });
  await outlines.waitFor({ state: "detached" });
});

test("an atlas can follow its texture, and does not outlive it", async () => {
  const { page, open } = await visit();
  await drop(page, { "ball.xml": ATLAS });
  await page.getByText("Drop it together with its texture").waitFor();
  await open("ball.atf", allCodecsAtf());
  await drop(page, { "ball.xml": ATLAS.slice(0, -9) });
  await page.getByText("ball.xml: The atlas is not well-formed XML").waitFor();
  await drop(page, { "ball.xml": ATLAS });
  await page.locator(".regions").waitFor();
  await open("other.atf", allCodecsAtf());
  await page.getByText("Drop its XML").waitFor();
  expect(await page.locator(".regions").count()).toBe(0);
});

test("an atlas's bad regions are warnings, and the others are outlined", async () => {
  const { page } = await visit();
  const bad = '<SubTexture name="far" x="64" y="0" width="1" height="1"/><SubTexture name="sizeless"/>';
  await drop(page, { "ball.xml": ATLAS.replace("</", `${bad}${bad}</`), "ball.atf": allCodecsAtf() });
  await page.getByText(/Region "far": It lies outside the 64x64 texture.*1 more warning of/).waitFor();
  await page.getByText("The SubTexture on line 4 has no width, so it is left out.").waitFor();
  expect(await page.locator(".regions path").last().getAttribute("d")).toContain("M0 0h16v64h-16z");
});
