import { asBytes, type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import { type AmfVersion, type DecodeOptions, optionsOf } from "../options.ts";
import { ChunkDecoder } from "./chunk-decoder.ts";

const IDLE_MS = 10;

/**
 * A TransformStream from chunks, split anywhere, to the consecutive values in them, in linear time.
 * `maxOutputBytes` caps the size of one value. Damaged or unfinished input errors the stream, after the values before
 * it, with an AmfError whose offset counts from the start of the stream.
 */
export function createDecoderStream<Value = unknown>(
  options?: DecodeOptions | AmfVersion,
): TransformStream<ByteSource, NoInfer<Value>>;
/** The form with no type parameter, which `ReturnType`, mocks and overrides go by. */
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
