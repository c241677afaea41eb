import { utf8Length, writeUtf8 } from "@amfkit/bytes/core";

const SURROGATE = /[\ud800-\udfff]/g;
/** With the u flag, a pair is one character and does not match. */
const LONE_SURROGATE = /[\ud800-\udfff]/gu;

export function hasSurrogates(text: string): boolean {
  return text.search(SURROGATE) >= 0;
}

/**
 * Encodes UTF-8, but writes a lone surrogate as three bytes, so that any text decodes to what it was. With
 * `splitSurrogates`, each half of a surrogate pair is also written as three bytes.
 */
export function encodeExactly(text: string, habits: { splitSurrogates: boolean }): Uint8Array {
  const bytes = new Uint8Array(utf8Length(text) + (habits.splitSurrogates ? text.length : 0));
  let end = 0;
  let from = 0;
  for (const { index } of text.matchAll(habits.splitSurrogates ? SURROGATE : LONE_SURROGATE)) {
    const code = text.charCodeAt(index);
    end = writeUtf8(bytes, end, text.slice(from, index));
    bytes.set([0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)], end);
    end += 3;
    from = index + 1;
  }
  return bytes.subarray(0, writeUtf8(bytes, end, text.slice(from)));
}
