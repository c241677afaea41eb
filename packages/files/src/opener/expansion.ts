import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { OpenerError, tooLarge } from "./error.ts";
import type { Opened } from "./open.ts";

/**
 * Applies one `maxOutputBytes` limit to all the pieces of a file together, because each piece could be a small
 * compression bomb.
 */
export class SharedExpansion {
  readonly #limit: number;
  #left: number;

  constructor({ maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES }: { maxOutputBytes?: number }) {
    this.#limit = maxOutputBytes;
    this.#left = maxOutputBytes;
  }

  /**
   * Calls `open` with what is left of the limit. Content that is larger than `piece` counts, whether it is AMF or not.
   * @throws OpenerError `LIMIT_EXCEEDED` once the pieces together pass the limit.
   */
  count(piece: Uint8Array, open: (maxOutputBytes: number) => Opened): Opened {
    let opened: Opened;
    try {
      opened = open(this.#left);
    } catch (error) {
      if (!(error instanceof OpenerError)) throw error;
      if ("option" in error && error.option === "maxOutputBytes") this.spend(this.#left + 1);
      if (error.content && error.content.length > piece.length) this.spend(error.content.length);
      throw error;
    }
    if (opened.bytes.length > piece.length) this.spend(opened.bytes.length);
    return opened;
  }

  spend(bytes: number): void {
    const fits = bytes <= this.#left;
    this.#left = fits ? this.#left - bytes : 0;
    if (!fits) throw tooLarge("content of the file", this.#limit);
  }
}
