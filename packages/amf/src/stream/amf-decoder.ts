import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { type AmfVersion, type DecodeOptions, optionsOf } from "../options.ts";
import { ChunkDecoder, type InputState } from "./chunk-decoder.ts";

/**
 * Decodes consecutive values from chunks that may be split anywhere, such as a socket's. It is synchronous and takes
 * linear time. The limits apply to each value, and `maxOutputBytes` caps a value's encoded size. `Value` is the type of
 * the values, and is not checked.
 *
 * Bad input causes an AmfError whose offset counts from the start of the first chunk. If complete values precede the
 * bad input, the call returns them and the next call throws. Every later call throws the same error.
 * @example
 * ```ts
 * import { AmfDecoder, encode } from "@amfkit/amf";
 *
 * const bytes = encode("hello");
 * const decoder = new AmfDecoder();
 * console.log(decoder.push(bytes.subarray(0, 3))); // => []
 * console.log(decoder.push(bytes.subarray(3))); // => [ 'hello' ]
 * decoder.end();
 * ```
 */
export class AmfDecoder<Value = unknown> {
  readonly #chunks: ChunkDecoder;
  #fault: { error: unknown } | undefined;

  constructor(options: DecodeOptions | AmfVersion = {}) {
    this.#chunks = new ChunkDecoder(optionsOf(options));
  }

  /** Returns the values that `piece` completes. The bytes are copied, so you may reuse the buffer afterwards. */
  push(piece: ByteSource): Value[] {
    if (!this.#fault) this.#chunks.append(asBytes(piece));
    return this.#take("flowing");
  }

  /**
   * Returns any complete values that `push` has held back. Call it when the input goes quiet, if you decode your own
   * externalizable classes.
   * Only `readExternal` can find the end of such a value, so the decoder retries it as chunks arrive. To keep the time
   * linear, `push` does not retry a large value after every chunk.
   */
  flush(): Value[] {
    return this.#take("idle");
  }

  /**
   * Ends the input, and returns any values that were held back.
   * @throws AmfError `TRUNCATED` if the input ends inside a value. Call {@link flush} first to get the earlier values
   * even in that case.
   */
  end(): Value[] {
    const values = this.#take("ended");
    // There will be no later call that could throw the error.
    if (this.#fault) throw this.#fault.error;
    return values;
  }

  #take(input: InputState): Value[] {
    if (this.#fault) throw this.#fault.error;
    const values: Value[] = [];
    try {
      this.#chunks.drain((value) => values.push(value as Value), input);
    } catch (error) {
      this.#fault = { error };
      if (values.length === 0) throw error;
    }
    return values;
  }
}
