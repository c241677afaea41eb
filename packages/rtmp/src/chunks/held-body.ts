import { grow } from "@amfkit/bytes/core";

/** The first allocation for a body, unless its declared length is less. Most bodies then never have to be moved. */
const FIRST_ROOM = 16_384;
const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/** Buffers an unfinished body. The buffer grows with the bytes that arrive, and not with the declared length. */
export class HeldBody {
  length = 0;
  #store: Uint8Array = NOTHING;

  get room(): number {
    return this.#store.length;
  }

  append(bytes: Uint8Array, claimedLength: number): void {
    const needed = this.length + bytes.length;
    if (needed > this.room) {
      const room = Math.min(claimedLength, Math.max(needed * 2, FIRST_ROOM));
      this.#store = grow(this.#store, this.length, room, room);
    }
    this.#store.set(bytes, this.length);
    this.length = needed;
  }

  /** Returns the buffer and resets. For a complete body, the buffer has exactly the body's length. */
  take(): Uint8Array {
    const bytes = this.#store;
    this.#store = NOTHING;
    this.length = 0;
    return bytes;
  }
}
