import { checkRange } from "../core/arguments.ts";
import { asBytes, type ByteSource } from "../core/byte-source.ts";
import { grow } from "../core/growth.ts";
import { limitOf, type OutputLimit, outputTooLarge } from "../core/output-limit.ts";
import { FULL_HEADER, readProperties, readSize, SHORT_HEADER } from "./header.ts";
import { MAX_MATCH } from "./model.ts";
import { PacketDecoder } from "./packet-decoder.ts";
import { truncated } from "./range-decoder.ts";

/** Options of {@link decodeLzma}. */
export interface DecodeLzmaOptions extends OutputLimit {
  /**
   * The plain size, for a stream with only the 5-byte header, as in ATF textures. Decoding stops at exactly this
   * size. Default: the stream has the 13-byte header, which holds the size or says that an end marker follows.
   */
  size?: number;
}

/**
 * The highest possible ratio of output to input. The longest match takes 14 binary decisions, each of which costs over
 * 0.022 bits.
 */
const MAX_EXPANSION = 7200;

/**
 * Decompresses an LZMA stream, with any `lc` up to 8. Bytes after its end are ignored.
 * @throws BytesError with the code `TRUNCATED`, `MALFORMED` or `LIMIT_EXCEEDED`.
 * @example
 * ```ts
 * import { decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
 *
 * const packed = encodeLzma(new TextEncoder().encode("hello"));
 * const plain = decodeLzma(packed, { maxOutputBytes: 1024 });
 * console.log(new TextDecoder().decode(plain)); // => hello
 * ```
 */
export function decodeLzma(bytes: ByteSource, options: DecodeLzmaOptions = {}): Uint8Array<ArrayBuffer> {
  const input = asBytes(bytes);
  const limit = limitOf(options);
  const hasSizeField = options.size === undefined;
  if (options.size !== undefined) checkRange("size", options.size, Number.MAX_SAFE_INTEGER);
  const start = hasSizeField ? FULL_HEADER : SHORT_HEADER;
  if (input.length < start) throw truncated(input);
  const decoder = new PacketDecoder(input, start, readProperties(input));
  const size = options.size ?? readSize(input);
  if (size === undefined) return decodeToMarker(decoder, input.length * 4, limit);

  if (size > limit) throw outputTooLarge(limit);
  if (size > input.length * MAX_EXPANSION) throw truncated(input);
  const output = new Uint8Array(size);
  decoder.decodeUntil(output, size);
  if (decoder.position < size) throw decoder.corrupt(`it ends after ${decoder.position} of ${size} bytes`);
  if (hasSizeField) checkEnd(decoder, output);
  return output;
}

function decodeToMarker(decoder: PacketDecoder, guess: number, limit: number): Uint8Array<ArrayBuffer> {
  let output = new Uint8Array(0);
  while (!decoder.sawEndMarker) {
    // The spare room at the end takes a whole match.
    const cap = limit + 1 + MAX_MATCH;
    output = grow(output, decoder.position, Math.min(guess + 2 * MAX_MATCH, cap), cap);
    decoder.decodeUntil(output, output.length - MAX_MATCH);
    if (decoder.position > limit) throw outputTooLarge(limit);
  }
  if (!decoder.bits.isFinished) throw decoder.corrupt("its last bytes are wrong");
  return output.slice(0, decoder.position);
}

/**
 * Checks that the stream ends as an encoder would end it: with the range coder flushed, and an optional end marker.
 * LZMA has no checksum, but damaged data hardly ever passes this test.
 */
function checkEnd(decoder: PacketDecoder, output: Uint8Array): void {
  if (decoder.position === output.length && !decoder.bits.isFinished) decoder.decodeUntil(output, output.length + 1);
  if (decoder.position > output.length || !decoder.bits.isFinished) {
    throw decoder.corrupt(`it does not end after the declared ${output.length} bytes`);
  }
}
