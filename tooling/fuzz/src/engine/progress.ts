const HEADER_BYTES = 8;
const LONGEST_INPUT = 1 << 20;

/** The input that is running, in shared memory, where it outlives a thread that hangs or runs out of heap. */
export class Progress {
  readonly memory: SharedArrayBuffer;
  readonly #countAndLength: Int32Array;
  readonly #bytes: Uint8Array;

  constructor(memory = new SharedArrayBuffer(HEADER_BYTES + LONGEST_INPUT)) {
    this.memory = memory;
    this.#countAndLength = new Int32Array(memory, 0, 2);
    this.#bytes = new Uint8Array(memory, HEADER_BYTES);
  }

  begin(input: Uint8Array): void {
    this.#bytes.set(input);
    this.#countAndLength[1] = input.length;
    Atomics.add(this.#countAndLength, 0, 1);
  }

  get count(): number {
    return Atomics.load(this.#countAndLength, 0);
  }

  get input(): Uint8Array {
    return this.#bytes.slice(0, this.#countAndLength[1]);
  }
}
