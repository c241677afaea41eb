import { asBytes, type ByteSource } from "../core/byte-source.ts";
import { decodeUtf8 } from "../core/utf8-decode.ts";
import { encodeUtf8 } from "../core/utf8-encode.ts";
import type { Codec } from "./codec.ts";
import { iso2022JpCodec } from "./iso-2022-jp.ts";
import { charsetNamed } from "./labels.ts";
import { multiByteCodec } from "./multi-byte.ts";
import { MULTI_BYTE_SETS } from "./multi-byte-sets.ts";
import { singleByteCodec } from "./single-byte.ts";
import { utf16Codec } from "./utf16.ts";

const codecs = /* @__PURE__ */ new Map<string, Codec>();

function createCodec(name: string): Codec {
  if (name === "utf-8") return { decode: (bytes) => decodeUtf8(bytes), encode: encodeUtf8 };
  if (name.startsWith("utf-16")) return utf16Codec(name);
  if (name === "iso-2022-jp") return iso2022JpCodec();
  return name in MULTI_BYTE_SETS ? multiByteCodec(MULTI_BYTE_SETS[name]()) : singleByteCodec(name);
}

function codecFor(label: string): Codec {
  const name = charsetNamed(label) ?? "utf-8";
  const codec = codecs.get(name) ?? createCodec(name);
  codecs.set(name, codec);
  return codec;
}

/** Whether `label` names a character set that {@link decodeText} and {@link encodeText} have, in any case. */
export function isKnownCharset(label: string): boolean {
  return charsetNamed(label) !== undefined;
}

/**
 * Reads text, with the same result on every runtime. An unknown `charset` means UTF-8, which is read as Flash
 * reads it. In the other sets, bytes with no meaning become U+FFFD. NUL and a BOM are kept.
 */
export function decodeText(bytes: ByteSource, charset: string): string {
  return codecFor(charset).decode(asBytes(bytes));
}

/** Writes text, without a BOM. An unknown `charset` means UTF-8. A character that the set lacks becomes `?`. */
export function encodeText(text: string, charset: string): Uint8Array {
  return codecFor(charset).encode(text);
}
