import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bundleOf } from "../src/measure.ts";

test("a browser bundle of ByteArray has its character tables and compressors, and needs nothing of Node", async () => {
  const { code } = await bundleOf(["ByteArray"], "@amfkit/bytes", "bundle");
  const script = `${code}
    const array = new bundle.ByteArray();
    array.writeMultiByte("次", "shift-jis");
    array.writeMultiByte("€", "windows-1252");
    array.compress();
    array.uncompress();
    array.toUint8Array().join() + array.readMultiByte(2, "shift-jis");`;
  expect(runInNewContext(script, { TextDecoder, TextEncoder, atob, btoa })).toBe("142,159,128次");
});

test.each(["ByteBuffer", "BinaryBuffer", "Byte", "ByteStream"])("a bundle of %s has none of them", async (name) => {
  expect((await bundleOf([name], "@amfkit/bytes")).gzippedBytes).toBeLessThan(6000);
});
