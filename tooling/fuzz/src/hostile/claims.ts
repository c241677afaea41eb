// Headers that promise far more than follows.
import { decodeAmfx } from "@amfkit/amfx";
import { decodeAtf, fromDds, toDds, toKtx } from "@amfkit/atf";
import { decodeLzma } from "@amfkit/bytes/lzma";
import { decodeFrame, FrameDecoder } from "@amfkit/diffusion";
import { atfOfBlocks, spriteDds } from "@amfkit/samples/atf";
import { jxrBgra32 } from "@amfkit/samples/jxr";
import { refusalsOf } from "./readers.ts";
import { amfxOf, bytesOf, repeat, type Scenario, series, u29, u32 } from "./scenario.ts";

const SHORT = "TRUNCATED";
const SIDE = 4096;

/** A JPEG XR file whose container and image header both claim the largest texture. */
function enlargedJxr(): Buffer {
  const bytes = Buffer.from(jxrBgra32());
  for (const tag of ["80bc0400", "81bc0400"]) bytes.writeUInt32LE(SIDE, bytes.indexOf(tag, 0, "hex") + 8);
  for (const offset of [12, 14]) bytes.writeUInt16BE(SIDE - 1, bytes.indexOf("WMPHOTO") + offset);
  return bytes;
}

export const CLAIMS: Record<string, Scenario> = {
  *"6 bytes that claim 268 million items"() {
    // An array, the four vectors, a dictionary, a string, bytes and XML; then an object's sealed members.
    for (const marker of ["09", "0d", "0e", "0f", "10", "11", "06", "0c", "0b"]) {
      yield* refusalsOf(bytesOf(marker, "ffffffff01"), 3, SHORT);
    }
    yield* refusalsOf(bytesOf("0afffffff301"), 3, SHORT);
    for (const marker of ["0a", "08", "0c", "0f"]) yield* refusalsOf(bytesOf(marker, "1000000005"), 0, SHORT);
    for (const name of ["array", 'array ecma="true"', "dictionary"]) {
      yield [`decodeAmfx ${name}`, "MALFORMED", () => decodeAmfx(amfxOf(`<${name} length="268435455"/>`))];
    }
  },

  *"nested arrays that each claim all remaining bytes"() {
    const [levels, filler] = [900, 200_000];
    const left = (level: number, headerBytes: number): number => filler + (levels - 1 - level) * headerBytes;
    const arrays3 = series(levels, (level) => bytesOf("09", u29(left(level, 5) * 2 + 1), "01"));
    // AMF3 counts an array's items against the gateway's memory limit before it reads them.
    yield* refusalsOf(bytesOf(arrays3, repeat(filler, "01")), 3, SHORT, 413);
    const arrays0 = series(levels, (level) => `0a${u32(left(level, 5))}`);
    yield* refusalsOf(bytesOf(arrays0, repeat(filler, "05")), 0, SHORT);
    const text = `<array length="${filler}">`.repeat(levels) + "<null/>".repeat(filler) + "</array>".repeat(levels);
    yield ["decodeAmfx", "MALFORMED", () => decodeAmfx(amfxOf(text))];
  },

  *"a huge texture header with no data"() {
    const size = { version: 3, width: SIDE, height: SIDE, mipCount: 1 };
    const textures = [
      ["a bare header", SHORT, bytesOf("415446000000ff03", u32(0x7fffffff), "850c0c0d")],
      ["empty blocks", "NOT_PRESENT", atfOfBlocks({ ...size, format: 5 }, [[], [], [], []])],
      ["one DXT block", "MALFORMED", atfOfBlocks({ ...size, format: 5 }, [new Uint8Array(16), [], [], []])],
      ["a small JPEG XR", SHORT, atfOfBlocks({ ...size, format: 1 }, [enlargedJxr()])],
    ] as const;
    for (const [name, code, texture] of textures) {
      for (const read of [decodeAtf, toDds, toKtx]) yield [`${read.name} of ${name}`, code, () => read(texture)];
    }
    const dds = Buffer.from(spriteDds(4));
    for (const offset of [12, 16]) dds.writeUInt32LE(SIDE, offset);
    yield ["fromDds", SHORT, () => fromDds(dds)];
  },

  *"a huge frame or stream header with no data"() {
    const frame = bytesOf(u32(0x0fffffff), "1500");
    yield ["decodeFrame", SHORT, () => decodeFrame(frame)];
    const decoder = new FrameDecoder(() => {});
    yield ["FrameDecoder", SHORT, () => [decoder.push(frame), decoder.end()]];
    yield ["decodeLzma", SHORT, () => decodeLzma(bytesOf("5dffffffffffffff0f000000000000000000"))];
  },
};
