import { asBytes, type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import { type AmfVersion, type DecodeOptions, optionsOf } from "../options.ts";
import { ChunkDecoder } from "./chunk-decoder.ts";

const IDLE_MS = 10;

/**
 * Creates a TransformStream that decodes consecutive values from chunks that may be split anywhere. It takes linear
 * time, and `maxOutputBytes` caps the encoded size of one value.
 * On damaged or unfinished input, the stream delivers the earlier values and then fails with an AmfError, whose offset
 * counts from the start of the stream.
 * @example
 * ```ts
 * import { createDecoderStream, encodeAll } from "@amfkit/amf";
 *
 * const input = new Blob([encodeAll(["play", 1])]).stream();
 * const reader = input.pipeThrough(createDecoderStream()).getReader();
 * console.log((await reader.read()).value); // => play
 * ```
 */
export function createDecoderStream<Value = unknown>(
  options?: DecodeOptions | AmfVersion,
): TransformStream<ByteSource, NoInfer<Value>>;
/** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
export function createDecoderStream(options?: DecodeOptions): TransformStream<ByteSource, unknown>;
export function createDecoderStream(options: DecodeOptions | AmfVersion = {}): TransformStream<ByteSource, unknown> {
  const decoder = new ChunkDecoder(optionsOf(options));
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  return createDecodingStream((emit, fail) => {
    const drainWhenIdle = (): void => {
      try {
        decoder.drain(emit, "idle");
      } catch (error) {
        fail(error);
      }
    };
    return {
      push(chunk) {
        clearTimeout(idleTimer);
        decoder.append(asBytes(chunk));
        if (decoder.drain(emit, "flowing")) idleTimer = setTimeout(drainWhenIdle, IDLE_MS);
      },
      end() {
        clearTimeout(idleTimer);
        decoder.drain(emit, "ended");
      },
    };
  });
}
