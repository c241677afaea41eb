import { AtfError, decodeAtf, encodeAtf, findAtf, fromDds, fromKtx, isAtf, readAtf, toDds, toKtx } from "@amfkit/atf";
import * as textures from "@amfkit/samples/atf";
import * as pictures from "@amfkit/samples/jxr";
// The JPEG XR decoder is private to its package.
import { decodeJxr } from "../../../../packages/atf/src/jxr/decode-jxr.ts";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, attempt, check, checkSameBytes, IMAGE_INPUTS, LIMITS, type Target } from "../engine/target.ts";

const CODECS = ["jxr", "dxt", "etc1", "etc2", "pvrtc"] as const;
const BYTES_PER_PIXEL = { bgr24: 4, bgra32: 4, bgr565: 2, bgr555: 2, gray8: 1 };

export function atfSeeds(): Uint8Array[] {
  const { spriteAtf, cubeAtf, allCodecsAtf, legacyAtf, jxrAtf, jxrAlphaAtf, splitAtf, splitAlphaAtf } = textures;
  return [
    spriteAtf(8),
    cubeAtf(4),
    allCodecsAtf(16),
    legacyAtf(),
    jxrAtf(),
    jxrAlphaAtf(),
    splitAtf(),
    splitAlphaAtf(),
  ];
}

/** Every image of a texture decodes to its declared size or is refused, and an exported DDS file opens. */
export const atf: Target = {
  inputs: IMAGE_INPUTS,
  // The last is from an interrupted writer.
  seeds: () => [...atfSeeds(), textures.spriteAtf(8).slice(0, 140).fill(0, 8, 12)],
  mutate: byteMutator({ inPlace: 0.9 }),
  run(input) {
    const found = findAtf(input);
    const texture = attempt(AtfError, () => readAtf(input));
    if (texture.error) return texture.code;
    check(isAtf(input), "isAtf refuses a texture that reads");
    check(
      found.every(({ bytes, header }) => bytes.length === header.byteLength),
      "findAtf gives a partial texture",
    );
    let outcome = ACCEPTED;
    for (const { face, level, codec, width, height } of texture.value.images) {
      const pixels = attempt(AtfError, () => decodeAtf(input, { ...LIMITS, face, level, codec }));
      if (pixels.error) outcome = pixels.code;
      else check(pixels.value.data.length === width * height * 4, "An image has the wrong size");
    }
    attempt(AtfError, () => toKtx(input, LIMITS));
    const exported = attempt(AtfError, () => toDds(input, LIMITS));
    const isImportable = !texture.value.cubemap || texture.value.width === texture.value.height;
    if (!exported.error && isImportable && texture.value.codecs[0] === "dxt") fromDds(exported.value);
    return outcome;
  },
};

/** What is converted is a texture that decodes, and that survives a further trip through DDS. */
export const dds: Target = {
  inputs: IMAGE_INPUTS,
  seeds: () => [textures.spriteDds(8), ...[textures.cubeAtf(4), textures.jxrAtf()].map((sample) => toDds(sample))],
  mutate: byteMutator({ inPlace: 0.9, tokens: ["DXT1", "DXT3", "DXT5", "DX10"] }),
  run(input) {
    const texture = attempt(AtfError, () => fromDds(input, { onWarning() {} }));
    if (texture.error) return texture.code;
    const again = fromDds(toDds(texture.value));
    checkSameBytes(decodeAtf(again).data, decodeAtf(texture.value).data, "A second conversion");
    return ACCEPTED;
  },
};

export const jxr: Target = {
  inputs: IMAGE_INPUTS,
  seeds: () => Object.values(pictures).map((sample) => sample()),
  mutate: byteMutator({ inPlace: 0.85 }),
  run(input) {
    const image = attempt(AtfError, () => decodeJxr(input, LIMITS));
    if (image.error) return image.code;
    const { width, height, pixelFormat, data } = image.value;
    check(data.length === width * height * BYTES_PER_PIXEL[pixelFormat], "The image has the wrong size");
    return ACCEPTED;
  },
};

/** What is converted is a texture whose pixels survive a further trip through KTX. */
export const ktx: Target = {
  inputs: IMAGE_INPUTS,
  seeds: () => [
    ...(["dxt", "etc2", "pvrtc"] as const).map((codec) => toKtx(textures.allCodecsAtf(8), { codec })),
    ...[textures.cubeAtf(4), textures.jxrAtf()].map((sample) => toKtx(sample)),
  ],
  mutate: byteMutator({ inPlace: 0.9, tokens: ["T=u"] }),
  run(input) {
    const texture = attempt(AtfError, () => fromKtx(input, { pad: true }));
    if (texture.error) return texture.code;
    // KTX cannot hold ETC1 with alpha as blocks, but format 1 keeps whatever pixels it gives.
    const again = fromKtx(toKtx(texture.value), { format: 1, mipmaps: false });
    checkSameBytes(decodeAtf(again).data, decodeAtf(texture.value).data, "A second conversion");
    return ACCEPTED;
  },
};

/** The first byte picks the size and the codec, and the rest are pixels. JPEG XR is exact, and no codec is wild. */
export const encoders: Target = {
  inputs: IMAGE_INPUTS / 10,
  seeds: () => CODECS.map((_, codec) => Uint8Array.of((codec << 3) | 3, ...textures.samplePicture(8).data)),
  mutate: byteMutator({ inPlace: 0.9 }),
  run(input) {
    if (input.length < 2) return "TOO_SHORT";
    const side = 1 << ((input[0] & 7) % 6);
    const codec = CODECS[(input[0] >> 3) % CODECS.length];
    const data = Uint8Array.from({ length: side * side * 4 }, (_, at) => input[1 + (at % (input.length - 1))]);
    const decoded = decodeAtf(encodeAtf({ width: side, height: side, data }, { codecs: [codec] })).data;
    if (codec === "jxr") checkSameBytes(decoded, data, "Lossless JPEG XR");
    const squaresOf = (valueAt: (at: number) => number): number =>
      data.reduce((sum, value, at) => sum + (value - valueAt(at)) ** 2, 0);
    check(
      squaresOf((at) => decoded[at]) <= squaresOf(() => 128) + 64 * data.length,
      `${codec} is worse than plain grey`,
    );
    return ACCEPTED;
  },
};
