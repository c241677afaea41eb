import load from "#character-tables";
import { fromCodeUnits } from "../core/code-units.ts";
import { UPPER_HALVES } from "./code-pages.ts";
import { type Codec, SUBSTITUTE } from "./codec.ts";

const UNUSED = "\ufffd";

/** The characters of bytes 80 to FF. */
function upperHalfOf(name: string): string {
  const bytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  if (name === "us-ascii") return UNUSED.repeat(128);
  if (name === "iso-8859-1") return fromCodeUnits(bytes);
  return UPPER_HALVES[name] ?? load.singleByte().createSinglebyteDecoder(name, true)(bytes);
}

/** A character set whose lower half is ASCII. */
export function singleByteCodec(name: string): Codec {
  const upperHalf = upperHalfOf(name);
  const unitOf = Uint16Array.from({ length: 256 }, (_, byte) => (byte < 128 ? byte : upperHalf.charCodeAt(byte - 128)));
  const byteOf = new Map(Array.from(unitOf, (unit, byte) => [unit, byte]));
  byteOf.delete(UNUSED.charCodeAt(0));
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
        bytes[length++] = code < 128 ? code : (byteOf.get(code) ?? SUBSTITUTE.charCodeAt(0));
      }
      return length === bytes.length ? bytes : bytes.slice(0, length);
    },
  };
}
