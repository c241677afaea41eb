import type { AmfWarning } from "@amfkit/amf";

/** Something that did not stop the work, but that the caller may want to know. */
export interface AmfxWarning {
  code:
    | AmfWarning["code"]
    | "MISSING_VALUES"
    | "SEVERAL_VALUES"
    | "CLASS_INFERRED"
    | "VECTOR_AS_ARRAY"
    | "XML_DOCUMENT_AS_XML"
    | "DYNAMIC_AS_SEALED"
    | "WEAK_KEYS_LOST"
    | "SHARING_LOST"
    | "VERSION_CHANGED";
  /** Names the value's path when writing, and the line and column when reading. */
  message: string;
}

/** Warnings are capped, because computing a position takes time and every row of a table can cause the same warning. */
const MOST_PER_CODE = 20;

/** Reports the first warnings of each code with their positions, and then one warning that counts the rest. */
export class Warnings {
  readonly #listener: ((warning: AmfxWarning) => void) | undefined;
  readonly #place: () => string;
  #counts: Map<AmfxWarning["code"], { count: number; text: string }> | undefined;

  constructor(listener: ((warning: AmfxWarning) => void) | undefined, place: () => string) {
    this.#listener = listener;
    this.#place = place;
  }

  /** `text` is a sentence. */
  add(code: AmfxWarning["code"], text: string): void {
    if (!this.#listener) return;
    this.#counts ??= new Map();
    const count = (this.#counts.get(code)?.count ?? 0) + 1;
    this.#counts.set(code, { count, text });
    if (count > MOST_PER_CODE) return;
    const place = this.#place();
    this.#listener({ code, message: place ? `At ${place}: ${text}` : text });
  }

  finish(): void {
    for (const [code, { count, text }] of this.#counts ?? []) {
      const rest = count - MOST_PER_CODE;
      if (rest > 0) this.#listener?.({ code, message: `At ${rest} more ${rest === 1 ? "place" : "places"}: ${text}` });
    }
  }
}
