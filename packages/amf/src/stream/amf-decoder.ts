import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { type AmfVersion, type DecodeOptions, optionsOf } from "../options.ts";
import { ChunkDecoder, type InputState } from "./chunk-decoder.ts";

/**
 * Decodes consecutive values from pieces that are cut anywhere, such as a socket's, in linear time and with no stream or
 * promise. The limits hold for each value, and `maxOutputBytes` caps its size. `Value` states the values' type, and is
 * not checked.
 *
 * A fault is an AmfError whose offset counts from the first piece. If a call meets one after some complete values, it
 * returns those, and the next call throws. From then on every call throws that error.
 *
 * @example
 * const decoder = new AmfDecoder({ version: 0 });
 * socket.on("data", (piece) => decoder.push(piece).forEach(handle));
 * socket.on("end", () => decoder.end().forEach(handle));
 */
export class AmfDecoder<Value = unknown> {
  readonly #chunks: ChunkDecoder;
  #fault: { error: unknown } | undefined;

  constructor(options: DecodeOptions | AmfVersion = {}) {
    this.#chunks = new ChunkDecoder(optionsOf(options));
  }

  /** The values that `piece` completes. The piece is copied, and may be reused afterwards. */
  push(piece: ByteSource): Value[] {
    if (!this.#fault) this.#chunks.append(asBytes(piece));
    return this.#take("flowing");
  }

  /**
   * The values that `push` has held back. Only a class's own `readExternal` can find the end of its body, so a value with
   * such a class is decoded by trial. To stay linear, `push` does not try a large one after every piece. If you read such
   * values, call this when the input falls silent.
   */
  flush(): Value[] {
    return this.#take("idle");
  }

  /**
   * Ends the input, and returns what {@link flush} would.
   * @throws AmfError `TRUNCATED` if the input ends inside a value. To get held-back values even then, flush first.
   */
  end(): Value[] {
    const values = this.#take("ended");
    // No later call is left to report it.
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
