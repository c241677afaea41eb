import { sampleFlv } from "@amfkit/samples/flv";
import { publisherCapture } from "@amfkit/samples/rtmp";
import { expect, test } from "vitest";
import { editFlv } from "../../../packages/flv/src/index.ts";
import { useBrowser } from "./visit.ts";

const visit = useBrowser();

test("an FLV's metadata is edited, and its index follows in the download", async () => {
  const { open, find, type, download, row } = await visit();
  await open("film.flv", sampleFlv());
  await find("metadata.title");
  await type("A longer title");
  await row("title").getByText("A longer title").waitFor();
  expect((await download()).bytes).toEqual(editFlv(sampleFlv(), { metadata: { title: "A longer title" } }));
});

test("a value of an RTMP capture is found, with its bytes", async () => {
  const { open, find, markedHex } = await visit();
  await open("publish.bin", publisherCapture());
  await find("messages[2].values[4]");
  await expect.poll(markedHex).toBe("02 00 04 6c 69 76 65");
});
