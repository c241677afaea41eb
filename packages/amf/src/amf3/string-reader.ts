// AMF3's strings and names, which share one table (AMF 3 specification, section 1.3.2).
import * as Cost from "../values/costs.ts";
import { type Key, keyOf } from "../wire/key-cache.ts";
import { shareable } from "../wire/long-strings.ts";
import { EMPTY_STRING, INLINE } from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import { ChunkedList } from "./chunked-list.ts";

export class StringReader {
  readonly #reader: WireReader;
  /** A string becomes a Key once it is used as a name. */
  readonly table = new ChunkedList<string | Key>();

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
    const reader = this.#reader;
    const { position } = reader;
    const header = reader.u29();
    reader.position = position;
    const entry = header & INLINE || header >> 1 >= this.table.length ? undefined : this.table.at(header >> 1);
    return typeof entry === "object" ? entry : undefined;
  }

  /** Moves past the next name if it refers to that of `key`, which then takes its place in the table. */
  skipName(key: Key): boolean {
    if (this.peekName()?.name !== key.name) return false;
    this.table.set(this.#reader.u29() >> 1, key);
    return true;
  }

  #entry(header: number): string | Key {
    if (header >> 1 >= this.table.length) throw this.#reader.badReference(header >> 1, "string");
    return this.table.at(header >> 1);
  }

  /** `text` is the string that `header` refers to, unless the name is spelled out. */
  #addName(header: number, text: string | undefined): Key {
    const key = text === undefined ? this.#reader.key(header >> 1) : keyOf(text);
    this.#reader.meter.spend(Cost.NAME + key.name.length * 2);
    if (text === undefined) this.table.push(key);
    else this.table.set(header >> 1, key);
    return key;
  }
}
