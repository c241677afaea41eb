// Which numbering the AMF0 references of a new file get. A game reads only its own, and nothing in a file names it.
import { type Amf0References, AmfError } from "@amfkit/amf";
import type { Codec, Decoded } from "../../core/codec.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { areSameBytes } from "../../core/same-bytes.ts";

/** True if encoding with `options.amf0References` fails, or gives different bytes from `written`. */
export function numberingMatters(
  codec: Codec,
  decoded: Decoded,
  written: Uint8Array,
  options: FileOptions & { amf0References: Amf0References | undefined },
): boolean {
  try {
    return !areSameBytes(codec.encode(decoded, quietly(options)), written);
  } catch (error) {
    if (error instanceof AmfError) return true;
    throw error;
  }
}

/**
 * Warns if an ActionScript 3 game would misread a save that was written with the default numbering. Use it when the
 * input does not show which numbering is needed.
 */
export function warnOfDefaultNumbering(codec: Codec, decoded: Decoded, saved: Uint8Array, options: FileOptions): void {
  if (!("sol" in decoded) || decoded.sol.version !== 0 || options.amf0References) return;
  if (!numberingMatters(codec, decoded, saved, { ...options, amf0References: "as3" })) return;
  const message =
    "AMF0 references are written as ActionScript 2 numbers them. For an ActionScript 3 game, name as3 with the amf0References option.";
  options.onWarning?.({ code: "REFERENCE_NUMBERING", message, option: "amf0References" });
}
