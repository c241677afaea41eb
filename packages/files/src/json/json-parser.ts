// RFC 8259, read from UTF-8 bytes. JSON.parse needs the whole text as one string, which a large document outgrows.
// It also drops one of two equal keys in silence, and gives no line number on some runtimes.
import { decodeUtf8 } from "@amfkit/bytes/core";
import type { MemoryCount } from "../core/memory.ts";
import { isUtf8, strictText } from "../text/utf8.ts";

const code = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COMMA, COLON, NEWLINE] = [...'"\\,:\n'].map(code);
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = [..."{}[]"].map(code);
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const ESCAPE = /^\\(["\\/bfnrt]|u[\da-fA-F]{4})/;
const WORDS = new Map([true, false, null].map((value) => [String(value), value]));
const NOT_UTF8 = "A string is not UTF-8 (save the file as UTF-8, not in a code page)";
const LONGEST_SHOWN = 40;
const MOST_WARNINGS = 11;
const SHORT_STRING = 24;
const CACHE_SLOTS = 1 << 12;
/** Estimated sizes in V8, in bytes. A non-empty array reserves room for 17 items. */
const Cost = { OBJECT: 64, LIST: 184, ITEM: 16, STRING: 24, SHORT_STRING: 64 } as const;

export class JsonError extends Error {}

type Container = unknown[] | Record<string, unknown>;

export class JsonParser {
  readonly #bytes: Uint8Array;
  readonly #onWarning: (message: string) => void;
  /** A cache of short strings. Keys repeat, and comparing bytes is cheaper than creating the string again. */
  readonly #shortStrings: string[] = new Array(CACHE_SLOTS).fill("");
  readonly #memory: MemoryCount;
  #at = 0;
  #warnings = 0;

  constructor(bytes: Uint8Array, onWarning: (message: string) => void, memory: MemoryCount) {
    this.#bytes = bytes;
    this.#memory = memory;
    this.#onWarning = onWarning;
  }

  parse(): unknown {
    const containers: Container[] = [];
    const keys: string[] = [];
    for (;;) {
      let value: unknown;
      const first = this.#peek();
      if (first === OPEN_OBJECT || first === OPEN_ARRAY) {
        this.#at++;
        this.#memory.spend(first === OPEN_OBJECT ? Cost.OBJECT : Cost.LIST);
        const container: Container = first === OPEN_OBJECT ? {} : [];
        if (!this.#take(first === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY)) {
          containers.push(container);
          keys.push(this.#keyFor(container));
          continue;
        }
        value = container;
      } else value = first === QUOTE ? this.#string() : this.#word();

      for (;;) {
        const container = containers.at(-1);
        if (!container) return this.#last(value);
        this.#memory.spend(Cost.ITEM);
        store(container, keys.pop() as string, value);
        if (this.#take(COMMA)) {
          keys.push(this.#keyFor(container));
          break;
        }
        const close = Array.isArray(container) ? CLOSE_ARRAY : CLOSE_OBJECT;
        if (!this.#take(close)) throw this.#unexpected(`a comma or ${String.fromCharCode(close)}`);
        value = containers.pop();
      }
    }
  }

  #last(value: unknown): unknown {
    if (this.#peek() !== undefined) throw this.#unexpected("the end");
    return value;
  }

  /** The next byte that is not white space. */
  #peek(): number | undefined {
    const bytes = this.#bytes;
    let at = this.#at;
    while (at < bytes.length && isSpace(bytes[at])) at++;
    this.#at = at;
    return at < bytes.length ? bytes[at] : undefined;
  }

  #take(byte: number): boolean {
    if (this.#peek() !== byte) return false;
    this.#at++;
    return true;
  }

  #keyFor(container: Container): string {
    if (Array.isArray(container)) return "";
    if (this.#peek() !== QUOTE) throw this.#unexpected("a key in double quotes");
    const start = this.#at;
    const key = this.#string();
    if (Object.hasOwn(container, key)) throw this.#error(`The key ${shown(key)} stands twice in one object`, start);
    if (!this.#take(COLON)) throw this.#unexpected("a colon");
    return key;
  }

  #string(): string {
    const bytes = this.#bytes;
    const start = this.#at + 1;
    let hash = 0;
    let allBits = 0;
    let hasEscapes = false;
    let end = start;
    for (let byte = bytes[end]; byte !== QUOTE; byte = bytes[++end]) {
      if (!(byte >= 0x20)) throw this.#brokenString(end);
      if (byte === BACKSLASH) {
        if (!ESCAPE.test(String.fromCharCode(...bytes.subarray(end, end + 6)))) {
          // In Shift JIS, the second byte of a character can be a backslash.
          if (!isUtf8(bytes.subarray(start, end))) throw this.#error(NOT_UTF8, start - 1);
          throw this.#error("A backslash starts no known escape (write \\\\ for one backslash)", end);
        }
        hasEscapes = true;
        end++;
      }
      hash = (hash * 31 + byte) | 0;
      allBits |= byte;
    }
    this.#at = end + 1;
    if (allBits < 0x80 && !hasEscapes && end - start <= SHORT_STRING) return this.#shortString(start, end, hash);
    this.#memory.spend(Cost.STRING + end - start);
    const text = allBits < 0x80 ? decodeUtf8(bytes, start, end) : strictText(bytes.subarray(start, end));
    if (text === undefined) throw this.#error(NOT_UTF8, start - 1);
    return hasEscapes ? JSON.parse(`"${text}"`) : text;
  }

  #shortString(start: number, end: number, hash: number): string {
    const slot = hash & (CACHE_SLOTS - 1);
    const cached = this.#shortStrings[slot];
    let same = 0;
    while (same < cached.length && cached.charCodeAt(same) === this.#bytes[start + same]) same++;
    if (same !== end - start || same !== cached.length) {
      this.#memory.spend(Cost.SHORT_STRING);
      this.#shortStrings[slot] = decodeUtf8(this.#bytes, start, end);
    }
    return this.#shortStrings[slot];
  }

  #brokenString(at: number): JsonError {
    const isOpen = at >= this.#bytes.length || this.#bytes[at] === NEWLINE || this.#bytes[at] === code("\r");
    return this.#error(
      isOpen ? "A string has no closing quote" : "A control character in a string needs an escape",
      at,
    );
  }

  /** A number, `true`, `false` or `null`. */
  #word(): unknown {
    const start = this.#at;
    const end = this.#endOfWord();
    const word = decodeUtf8(this.#bytes, start, end);
    const value = NUMBER.test(word) ? Number(word) : WORDS.get(word);
    // Python writes these.
    if (value === undefined && /^(NaN|-?Infinity)$/.test(word)) {
      throw this.#error(`Not valid JSON: write {"$number": "${word}"} for the ${word}`, start);
    }
    if (value === undefined) throw this.#unexpected("a value");
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) this.#checkLarge(word, value);
    this.#at = end;
    return value;
  }

  #checkLarge(word: string, value: number): void {
    if (!Number.isFinite(value)) throw this.#error(`The number ${shown(word)} is too large for a double`, this.#at);
    const isRounded = /^-?\d+$/.test(word) && String(value) !== word && BigInt(word) !== BigInt(value);
    // Cap the warnings, because each one has to count the lines before it.
    if (!isRounded || this.#warnings++ >= MOST_WARNINGS) return;
    this.#onWarning(`${word} at ${this.#place(this.#at)} has more digits than a double, and becomes ${BigInt(value)}.`);
  }

  #endOfWord(): number {
    let end = this.#at;
    while (end < this.#bytes.length && isWordByte(this.#bytes[end])) end++;
    return end;
  }

  #unexpected(expected: string): JsonError {
    const start = this.#at;
    const word = decodeUtf8(this.#bytes, start, Math.min(this.#endOfWord(), start + LONGEST_SHOWN + 1));
    const [character] = new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.#bytes.subarray(start, start + 4));
    const found = character === undefined ? "the end" : character === '"' ? "a string" : shown(word || character);
    return this.#error(`Not valid JSON: expected ${expected} but found ${found}`, start);
  }

  #error(problem: string, at: number): JsonError {
    return new JsonError(`${problem} at ${this.#place(at)}.`);
  }

  #place(at: number): string {
    const bytes = this.#bytes;
    let [line, column] = [1, 1];
    for (let index = 0; index < at; index++) {
      const byte = bytes[index];
      if (byte === NEWLINE || (byte === 0x0d && bytes[index + 1] !== NEWLINE)) {
        line++;
        column = 1;
      } else if ((byte & 0xc0) !== 0x80) column++;
    }
    return `line ${line}, column ${column}`;
  }
}

function isSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

/** Letters, digits, and the signs and point of a number. */
function isWordByte(byte: number): boolean {
  const lower = byte | 0x20;
  return (
    (byte >= 0x30 && byte <= 0x39) ||
    (lower >= 0x61 && lower <= 0x7a) ||
    byte === 0x2b ||
    byte === 0x2d ||
    byte === 0x2e
  );
}

function shown(text: string): string {
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text);
}

function store(container: Container, key: string, value: unknown): void {
  if (Array.isArray(container)) container.push(value);
  else if (key !== "__proto__") container[key] = value;
  else Object.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true });
}
