// UTF-16 without repair: a lone surrogate passes through, no BOM is written, and an odd last byte is dropped.
import { viewOf } from "../core/byte-source.ts";
import { fromCodeUnits } from "../core/code-units.ts";
import type { Codec } from "./codec.ts";

/** `utf-16` is little-endian, as on Windows, unless the text starts with a big-endian BOM. */
export function utf16Codec(name: string): Codec {
  const isLittle = name !== "utf-16be";
  return {
    decode(bytes) {
      const isMarkedBig = name === "utf-16" && bytes[0] === 0xfe && bytes[1] === 0xff;
      const view = viewOf(bytes);
      const units = new Uint16Array(bytes.length >>> 1);
      for (let at = 0; at < units.length; at++) units[at] = view.getUint16(at * 2, isLittle && !isMarkedBig);
      return fromCodeUnits(units);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      const view = viewOf(bytes);
      for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), isLittle);
      return bytes;
    },
  };
}
