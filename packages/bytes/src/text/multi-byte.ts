// The Chinese, Japanese and Korean sets. Runtimes' own decoders disagree on them, and none has an encoder.
import load from "#character-tables";
import { type Codec, SUBSTITUTE } from "./codec.ts";

export const MULTI_BYTE_SETS: string[] = ["shift_jis", "euc-jp", "iso-2022-jp", "gbk", "gb18030", "big5", "euc-kr"];

type Encoder = (text: string) => Uint8Array;

export function multiByteCodec(name: string): Codec {
  const library = load.multiByte();
  const decode = library.createMultibyteDecoder(name, true);
  let encode: Encoder | undefined;
  return {
    decode: (bytes) => decode(bytes),
    encode(text) {
      encode ??= library.createMultibyteEncoder(name);
      return attempt(encode, text) ?? encode(substituteMissing(encode, text));
    },
  };
}

/** The library's encoders can only throw on a character that the set lacks. */
function attempt(encode: Encoder, text: string): Uint8Array | undefined {
  try {
    return encode(text);
  } catch {
    return undefined;
  }
}

function substituteMissing(encode: Encoder, text: string): string {
  const written = new Map<string, string>();
  return text.replace(/[^ -~]/gu, (character) => {
    if (!written.has(character)) written.set(character, attempt(encode, character) ? character : SUBSTITUTE);
    return written.get(character) as string;
  });
}
