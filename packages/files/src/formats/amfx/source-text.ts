import { concatBytes, decodeText, encodeText, isKnownCharset } from "@amfkit/bytes/core";
import type { OutlinedText, Range } from "../../core/outline.ts";

const ENCODING = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["'](?!utf-?(?:8|16)|unicode)([^"']+)/i;

/** Characters between two remembered byte offsets, so that finding one does not encode the whole file. */
const STRIDE = 32_768;

export interface Replacement extends Range {
  text: string;
}

/** An AMFX file as both text and bytes. Its characters are numbered as `decodeAmfx` numbers them, BOM included. */
export class SourceText implements OutlinedText {
  readonly text: string;
  readonly #bytes: Uint8Array;
  readonly #charset: string;
  readonly #marks = [{ index: 0, offset: 0 }];

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#charset = charsetOf(bytes);
    this.text = this.#decode(bytes);
    for (let index = STRIDE; index < this.text.length; index += STRIDE) {
      if ((this.text.codePointAt(index - 1) as number) > 0xffff) index++;
      this.#marks.push({ index, offset: this.byteOffset(index) });
    }
  }

  byteOffset(index: number): number {
    const mark = this.#marks.findLast((each) => each.index <= index) ?? this.#marks[0];
    return mark.offset + encodeText(this.text.slice(mark.index, index), this.#charset).length;
  }

  indexAt(byteOffset: number): number {
    if (this.#charset.startsWith("utf-16")) return byteOffset >> 1;
    const mark = this.#marks.findLast(({ offset }) => offset <= byteOffset) ?? this.#marks[0];
    return mark.index + Math.max(this.#decode(this.#bytes.subarray(mark.offset, byteOffset + 1)).length - 1, 0);
  }

  /** Lines and columns count from 1. */
  indexOf(line: number, column: number): number {
    const lineEnd = /\r\n?|\n/g;
    let start = this.text.startsWith("\ufeff") ? 1 : 0;
    for (let count = 1; count < line && lineEnd.test(this.text); count++) start = lineEnd.lastIndex;
    return start + column - 1;
  }

  /** The bytes with some ranges, given in order, replaced. All other bytes are copied. */
  replace(replacements: readonly Replacement[]): Uint8Array {
    const parts: Uint8Array[] = [];
    const sizeOf = (start: number, end: number): number =>
      encodeText(this.text.slice(start, end), this.#charset).length;
    let index = 0;
    let offset = 0;
    for (const { start, end, text } of replacements) {
      const keptEnd = offset + sizeOf(index, start);
      parts.push(this.#bytes.subarray(offset, keptEnd), this.#encode(text));
      offset = keptEnd + sizeOf(start, end);
      index = end;
    }
    parts.push(this.#bytes.subarray(offset));
    return concatBytes(parts);
  }

  #decode(bytes: Uint8Array): string {
    if (this.#charset !== "utf-8") return decodeText(bytes, this.#charset);
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  }

  /** A character that the file's character set lacks is written as a reference. */
  #encode(text: string): Uint8Array {
    const spelled = text.replace(/\P{ASCII}/gu, (character) =>
      this.#decode(encodeText(character, this.#charset)) === character ? character : `&#${character.codePointAt(0)};`,
    );
    return encodeText(spelled, this.#charset);
  }
}

function charsetOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  const declared = ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 256)))?.[1];
  // Fall back to UTF-8 for an unknown encoding. `decodeAmfx` reports the error.
  return declared !== undefined && isKnownCharset(declared) ? declared : "utf-8";
}
