import { checkRange } from "../core/arguments.ts";
import { asBytes, type ByteSource } from "../core/byte-source.ts";
import { headerFor } from "./header.ts";
import { LONG_ENOUGH, MatchFinder } from "./match-finder.ts";
import { PacketEncoder } from "./packet-encoder.ts";

/** Options of {@link encodeLzma}. */
export interface EncodeLzmaOptions {
  /** Write only the 5-byte header, as ATF textures do. The reader must then know the size. Default false. */
  omitSize?: boolean;
  /** Literal context bits, 0 to 8. `xz` reads only streams whose `lc + lp` is at most 4. Default 3. */
  lc?: number;
  /** Literal position bits, 0 to 4. Default 0. */
  lp?: number;
  /** Position bits, 0 to 4. Default 2. */
  pb?: number;
}

/** The dictionary size that Flash and the ATF tools use. */
const DICTIONARY_SIZE = 0x10_0000;

/**
 * Compresses to the `.lzma` layout as Flash writes it: a 1 MiB dictionary, the size in the header, no end marker.
 * @example
 * ```ts
 * import { encodeLzma } from "@amfkit/bytes/lzma";
 *
 * const packed = encodeLzma(new Uint8Array(10_000));
 * console.log(packed.length < 100); // => true
 * ```
 */
export function encodeLzma(bytes: ByteSource, options: EncodeLzmaOptions = {}): Uint8Array<ArrayBuffer> {
  const input = asBytes(bytes);
  const { lc = 3, lp = 0, pb = 2, omitSize = false } = options;
  const properties = { lc: checkRange("lc", lc, 8), lp: checkRange("lp", lp, 4), pb: checkRange("pb", pb, 4) };
  const header = headerFor(properties, DICTIONARY_SIZE, omitSize ? undefined : checkRange("size", input.length));
  const packets = new PacketEncoder(input, header, properties);
  const finder = new MatchFinder(input, DICTIONARY_SIZE);
  while (packets.position < input.length) writeNext(packets, finder);
  return packets.bits.finish();
}

/** Lazy matching: a match gives way to a literal for as long as the next position has a better one. */
function writeNext(packets: PacketEncoder, finder: MatchFinder): void {
  finder.search(packets.position, packets.recent);
  if (finder.saving === 0) {
    packets.byte();
    return;
  }
  for (;;) {
    const { distance, length, saving } = finder;
    if (length < LONG_ENOUGH) finder.search(packets.position + 1, packets.recent);
    if (finder.saving <= saving) {
      packets.copy(distance, length);
      return;
    }
    packets.byte();
  }
}
