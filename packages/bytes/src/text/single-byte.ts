import tables from "#character-tables";
import { fromCodeUnits } from "../core/code-units.ts";
import { UPPER_HALVES } from "./code-pages.ts";
import { type Codec, REPLACEMENT, SUBSTITUTE } from "./codec.ts";

/** The Encoding Standard has no table for these sets. From A0 on they are the same as a Windows code page. */
const WINDOWS_EXTENSIONS: Record<string, string> = {
  "iso-8859-9": "windows-1254",
  "iso-8859-11": "windows-874",
};

/** The characters of bytes 80 to FF. */
function upperHalfOf(name: string): string {
  const bytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  if (name === "us-ascii") return String.fromCharCode(REPLACEMENT).repeat(128);
  if (name === "iso-8859-1") return fromCodeUnits(bytes);
  if (!(name in WINDOWS_EXTENSIONS)) return UPPER_HALVES[name] ?? tables.singleByte(name, bytes);
  return fromCodeUnits(bytes.subarray(0, 32)) + tables.singleByte(WINDOWS_EXTENSIONS[name], bytes.subarray(32));
}

/** A character set whose lower half is ASCII. */
export function singleByteCodec(name: string): Codec {
  const upperHalf = upperHalfOf(name);
  const unitOf = Uint16Array.from({ length: 256 }, (_, byte) => (byte < 128 ? byte : upperHalf.charCodeAt(byte - 128)));
  const byteOf = new Map(Array.from(unitOf, (unit, byte) => [unit, byte]));
  byteOf.delete(REPLACEMENT);
  return {
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      for (let at = 0; at < bytes.length; at++) units[at] = unitOf[bytes[at]];
      return fromCodeUnits(units);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      let length = 0;
      for (let at = 0; at < text.length; at++) {
        const code = text.codePointAt(at) as number;
        if (code > 0xffff) at++;
        bytes[length++] = code < 128 ? code : (byteOf.get(code) ?? SUBSTITUTE);
      }
      return length === bytes.length ? bytes : bytes.slice(0, length);
    },
  };
}
