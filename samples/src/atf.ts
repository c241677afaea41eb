// Textures drawn and compressed by our own code.
import { type AtfImageInput, type AtfPixels, decodeAtf, encodeAtf, readAtf, toDds } from "@amfkit/atf";
import { encodeLzma } from "@amfkit/bytes/lzma";
import { atfOfBlocks } from "./atf/container.ts";
import { flatBlocks } from "./atf/flat-blocks.ts";
import { jxrBgr24, jxrBgr555, jxrBgr565, jxrBgra32Tiled, jxrGray8 } from "./jxr.ts";

export { atfOfBlocks };

/** A shaded ball with a soft edge, over clear pixels. Its top left corner is opaque red, to show which way is up. */
export function samplePicture(width = 64, height = width): AtfPixels {
  return draw(width, height, (u, v) => {
    if (u < 1 / 8 && v < 1 / 8) return [255, 0, 0, 255];
    const light = 1 - Math.hypot(u - 0.38, v - 0.35);
    const band = 0.85 + 0.15 * Math.sin((u + v) * 14);
    return [
      255 * light * u + 40,
      230 * light * band,
      255 * light * (1 - v) + 50,
      (0.48 - Math.hypot(u - 0.5, v - 0.5)) * 4000,
    ];
  });
}

/** Format 5: the ball as DXT5, with every level. */
export function spriteAtf(side = 64): Uint8Array {
  return encodeAtf(samplePicture(side), { format: 5 });
}

/** Format 3 behind the original 10-byte header: 64x16 pixels of DXT1. */
export function legacyAtf(): Uint8Array {
  return encodeAtf(samplePicture(64, 16), { format: 3, version: 0 });
}

/** A format 3 cube map. The faces of each axis are red, green or blue, and the negative one is darker. */
export function cubeAtf(side = 32): Uint8Array {
  const faces = [0, 1, 2, 3, 4, 5].map((face) =>
    draw(side, side, (u, v) => {
      const shade = (face & 1 ? 255 : 140) * (1 - 0.5 * Math.hypot(u - 0.5, v - 0.5));
      return [0, 1, 2].map((channel) => (channel === face >> 1 ? shade : shade / 5)).concat(255);
    }),
  );
  return encodeAtf(faces);
}

/** Format 5: the ball in all four GPU codecs. The mobile ones have one colour for each block, so they look coarse. */
export function allCodecsAtf(side = 64): Uint8Array {
  const dxt = spriteAtf(side);
  const images = readAtf(dxt).images.flatMap(({ level, gpu }): AtfImageInput[] => [
    gpu as AtfImageInput,
    ...(["etc1", "etc2", "pvrtc"] as const).map((codec) => ({
      codec,
      level,
      data: flatBlocks(decodeAtf(dxt, { level }), codec),
    })),
  ]);
  return encodeAtf({ format: 5, width: side, height: side, images });
}

/** Format 0: one 16x16 level of lossless JPEG XR. */
export function jxrAtf(): Uint8Array {
  return atfOfBlocks({ version: 0, format: 0, width: 16, height: 16, mipCount: 1 }, [jxrBgr24()]);
}

/** Format 1: one 32x64 level of lossy JPEG XR with alpha. */
export function jxrAlphaAtf(): Uint8Array {
  return atfOfBlocks({ version: 3, format: 1, width: 32, height: 64, mipCount: 1 }, [jxrBgra32Tiled()]);
}

/** Format 2: one 16x16 level of DXT1, PVRTC and ETC1, split into LZMA streams and JPEG XR planes. */
export function splitAtf(): Uint8Array {
  const dxt = [stream(64, 0xe4), jxrBgr565()];
  const pvrtc = [stream(16, 0), stream(64, 0xe4), jxrBgr555()];
  const etc1 = [stream(16, 0x25), stream(64, 0x3c), jxrBgr555()];
  return atfOfBlocks({ version: 0, format: 2, width: 16, height: 16, mipCount: 1 }, [...dxt, ...pvrtc, ...etc1]);
}

/** Format 4: one 16x16 level of split DXT5 and PVRTC. The three ETC1 and six ETC2 fields are empty. */
export function splitAlphaAtf(): Uint8Array {
  const dxt = [stream(96, 0x49), jxrGray8(), stream(64, 0xe4), jxrBgr565()];
  const pvrtc = [stream(16, 2), stream(64, 0xe4), jxrBgr555()];
  const absent = Array.from({ length: 9 }, () => []);
  return atfOfBlocks({ version: 3, format: 4, width: 16, height: 16, mipCount: 1 }, [...dxt, ...pvrtc, ...absent]);
}

/** The ball as a DXT5 DDS file. */
export function spriteDds(side = 64): Uint8Array {
  return toDds(spriteAtf(side));
}

function stream(length: number, byte: number): Uint8Array {
  return encodeLzma(new Uint8Array(length).fill(byte), { omitSize: true });
}

/** `colourAt` gets the pixel's centre, from 0 to 1 each way. */
function draw(width: number, height: number, colourAt: (u: number, v: number) => number[]): AtfPixels {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(colourAt((x + 0.5) / width, (y + 0.5) / height), (y * width + x) * 4);
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}
