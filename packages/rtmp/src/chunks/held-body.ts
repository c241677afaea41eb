import { grow } from "@amfkit/bytes/core";

/** A body gets this much room at once, or all that it claims if that is less, so that most never have to move. */
const FIRST_ROOM = 16_384;
const NOTHING = /* @__PURE__ */ new Uint8Array(0);

/** The start of a message's body. Its room follows the bytes that have come, and not the length that is claimed. */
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

  /** Gives the bytes away. Once all that was claimed has come, they fill their room. */
  take(): Uint8Array {
    const bytes = this.#store;
    this.#store = NOTHING;
    this.length = 0;
    return bytes;
  }
}
