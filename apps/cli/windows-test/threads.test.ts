import { encodeAtf } from "@amfkit/atf";
import { samplePicture } from "@amfkit/samples/atf";
import { expect, it } from "vitest";
import { windowsFolder } from "./windows.ts";

it("extracts and creates a texture on two threads", async () => {
  const picture = samplePicture(1024, 512);
  const { amfkit, read } = windowsFolder({ "a.atf": encodeAtf(picture, { format: 1, mipmaps: false }) });
  const success = { status: 0, stderr: "" };
  expect(await amfkit("atf", "extract", "a.atf", "--jobs", "2", "-o", "a.png")).toMatchObject(success);
  expect(await amfkit("atf", "create", "a.png", "--split", "-q", "--jobs", "2", "-o", "b.atf")).toMatchObject(success);
  expect(Buffer.compare(read("b.atf"), encodeAtf(picture, { format: 4 }))).toBe(0);
});
