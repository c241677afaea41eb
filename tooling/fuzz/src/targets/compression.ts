import { BytesError, decodeDeflate, decodeZlib, encodeDeflate, encodeZlib } from "@amfkit/bytes/core";
import { decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
import { sampleCommand, sampleSave } from "@amfkit/samples/amf";
import { amfxRequest } from "@amfkit/samples/amfx";
// What browsers run, where there is no node:zlib.
import { inflatePortably } from "../../../../packages/bytes/src/zlib/inflate-portable.ts";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { attempt, check, checkSameBytes, PARSER_INPUTS, type Target } from "../engine/target.ts";

const LIMIT = { maxOutputBytes: 4096 };
const LZMA_HEADER = 13;

function plainSeeds(): Uint8Array[] {
  return [sampleCommand(), sampleSave(), amfxRequest(), new Uint8Array(600), new Uint8Array(0)];
}

/** Each input is read in both layouts. Some are also taken as plain data, which must survive compression. */
export const lzma: Target = {
  inputs: PARSER_INPUTS,
  seeds: () => plainSeeds().flatMap((plain) => [encodeLzma(plain), encodeLzma(plain, { lc: 0, lp: 2, pb: 0 })]),
  mutate: byteMutator({ inPlace: 0.7, tokens: ["\xff".repeat(8)] }),
  run(input) {
    if (input.length % 16 === 0) checkSameBytes(decodeLzma(encodeLzma(input)), input, "Compression");
    const whole = attempt(BytesError, () => decodeLzma(input, LIMIT));
    const size = whole.error ? input.length : whole.value.length;
    const short = Buffer.concat([input.subarray(0, 5), input.subarray(LZMA_HEADER)]);
    const sized = attempt(BytesError, () => decodeLzma(short, { size }));
    check(sized.error || sized.value.length === size, "The output has another size than was asked for");
    if (whole.error) return whole.code;
    check(!sized.error, "A valid stream is refused behind the short header");
    checkSameBytes(sized.value, whole.value, "The short header");
    return whole.code;
  },
};

/** The runtime's zlib and the portable one must accept the same streams, with the same result. */
export const zlib: Target = {
  inputs: PARSER_INPUTS,
  seeds: () =>
    plainSeeds().flatMap((plain) => [encodeZlib(plain), encodeDeflate(plain), encodeDeflate(plain, { level: 0 })]),
  mutate: byteMutator({ inPlace: 0.7 }),
  run(input) {
    const framing = (input[0] & 0x0f) === 8 ? "zlib" : "deflate";
    const native = attempt(BytesError, () => (framing === "zlib" ? decodeZlib : decodeDeflate)(input, LIMIT));
    const portable = attempt(BytesError, () => inflatePortably(input, framing, LIMIT.maxOutputBytes));
    check(!native.error === !portable.error, `The runtime gives ${native.code}, and pako ${portable.code}`);
    if (!native.error && !portable.error) checkSameBytes(portable.value, native.value, "pako");
    return native.code;
  },
};
