// The memory that incoming bodies are put together in.

/** A body that is being received: `received` of its `length` bytes lie at `start` in `store`, which has `room` for it. */
export interface PartialBody {
  length: number;
  received: number;
  store: Uint8Array | undefined;
  start: number;
  room: number;
}

const SLAB_BYTES = 65_536;

export class Bodies {
  #slab = new Uint8Array(0);
  #slabBuffer = this.#slab.buffer;
  #used = 0;

  append(body: PartialBody, bytes: Uint8Array, at: number, count: number): void {
    if (count === 0) return;
    if (body.received + count > body.room) this.#makeRoom(body, bytes.length - at);
    (body.store as Uint8Array).set(bytes.subarray(at, at + count), body.start + body.received);
    body.received += count;
  }

  take({ store, start, length }: PartialBody): Uint8Array {
    if (store === this.#slab) return new Uint8Array(this.#slabBuffer, start, length);
    return store ? store.subarray(start, start + length) : new Uint8Array(0);
  }

  #makeRoom(body: PartialBody, arrived: number): void {
    const { store, start, received } = body;
    body.room = Math.min(body.length, Math.max((received + arrived) * 2, 0));
    if (body.room > SLAB_BYTES / 4) {
      body.store = new Uint8Array(body.room);
      body.start = 0;
    } else {
      if (this.#used + body.room > this.#slab.length) {
        this.#slab = new Uint8Array(SLAB_BYTES);
        this.#slabBuffer = this.#slab.buffer;
        this.#used = 0;
      }
      body.store = this.#slab;
      body.start = this.#used;
      this.#used += body.room;
    }
    if (store) body.store.set(store.subarray(start, start + received), body.start);
  }
}
