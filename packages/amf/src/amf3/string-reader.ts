// AMF3's strings and names, which share one table (AMF 3 specification, section 1.3.2).
import { readU29, u29SizeAt } from "@amfkit/bytes/core";
import * as Cost from "../values/costs.ts";
import { type Key, keyOf } from "../wire/key-cache.ts";
import { shareable } from "../wire/long-strings.ts";
import { EMPTY_STRING, INLINE } from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";

/** An input that spells out more names than this uses objects as maps, whose keys would only crowd the key cache. */
const MOST_CACHED_NAMES = 512;

export class StringReader {
  readonly #reader: WireReader;
  /** The reference table. A string in it is replaced by a Key once it is used as a name. */
  readonly table: (string | Key)[] = [];
  #spelledNames = 0;

  constructor(reader: WireReader) {
    this.#reader = reader;
  }

  read(): string {
    const header = this.#reader.u29();
    if (!(header & INLINE)) {
      const entry = this.#entry(header);
      return typeof entry === "string" ? entry : entry.name;
    }
    if (header === EMPTY_STRING) return "";
    const text = shareable(this.#reader.text(header >> 1));
    this.table.push(text);
    return text;
  }

  /** Gives `undefined` for the empty name, which ends a list of members. */
  readName(): Key | undefined {
    const header = this.#reader.u29();
    if (header === EMPTY_STRING) return undefined;
    const entry = header & INLINE ? undefined : this.#entry(header);
    return typeof entry === "object" ? entry : this.#addName(header, entry);
  }

  /** The next name, if it refers to an earlier name, as nearly all do. Reads nothing. */
  peekName(): Key | undefined {
    const { bytes, position } = this.#reader;
    const header = readU29(bytes, position, u29SizeAt(bytes, position));
    const entry = header & INLINE || header >> 1 >= this.table.length ? undefined : this.table[header >> 1];
    return typeof entry === "object" ? entry : undefined;
  }

  /** Moves past the next name if it is a reference to the name of `key`, and then puts `key` in that table entry. */
  skipName(key: Key): boolean {
    if (this.peekName()?.name !== key.name) return false;
    this.table[this.#reader.u29() >> 1] = key;
    return true;
  }

  #entry(header: number): string | Key {
    if (header >> 1 >= this.table.length) throw this.#reader.badReference(header >> 1, "string");
    return this.table[header >> 1];
  }

  /** `text` is the string that `header` refers to, unless the name is spelled out. */
  #addName(header: number, text: string | undefined): Key {
    const key = text === undefined ? this.#readSpelledName(header >> 1) : keyOf(text);
    this.#reader.meter.spend(Cost.NAME + key.name.length * 2);
    if (text === undefined) this.table.push(key);
    else this.table[header >> 1] = key;
    return key;
  }

  #readSpelledName(length: number): Key {
    const reader = this.#reader;
    return ++this.#spelledNames <= MOST_CACHED_NAMES ? reader.key(length) : keyOf(reader.text(length));
  }
}
