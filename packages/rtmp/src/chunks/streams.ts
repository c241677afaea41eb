import { type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import type { Message, OutgoingMessage } from "../message.ts";
import { ChunkDecoder, type ChunkDecoderOptions, ChunkError } from "./decoder.ts";
import { ChunkEncoder, type ChunkEncoderOptions } from "./encoder.ts";

/**
 * Creates a stream that decodes the bytes after a handshake. It emits every message before an error, and then fails.
 *
 * @example
 * ```ts
 * import { createChunkDecoderStream, decodeMessage } from "@amfkit/rtmp";
 *
 * declare const afterHandshake: ReadableStream<Uint8Array>;
 * for await (const message of afterHandshake.pipeThrough(createChunkDecoderStream())) {
 *   console.log(decodeMessage(message).kind);
 * }
 * ```
 */
export function createChunkDecoderStream(options: ChunkDecoderOptions = {}): TransformStream<ByteSource, Message> {
  const decoder = new ChunkDecoder(options);
  return createDecodingStream((emit) => {
    const pass = (read: () => Message[]): void => {
      try {
        for (const message of read()) emit(message);
      } catch (error) {
        if (error instanceof ChunkError) for (const message of error.messages) emit(message);
        throw error;
      }
    };
    return { push: (piece) => pass(() => decoder.push(piece)), end: () => pass(() => decoder.end()) };
  });
}

/**
 * Creates a stream that encodes each message as one array, which holds all its chunks.
 *
 * @example
 * ```ts
 * import { createChunkEncoderStream, type OutgoingMessage } from "@amfkit/rtmp";
 *
 * declare const messages: ReadableStream<OutgoingMessage>;
 * declare const socket: WritableStream<Uint8Array>;
 * await messages.pipeThrough(createChunkEncoderStream()).pipeTo(socket);
 * ```
 */
export function createChunkEncoderStream(
  options: ChunkEncoderOptions = {},
): TransformStream<OutgoingMessage, Uint8Array<ArrayBuffer>> {
  const encoder = new ChunkEncoder(options);
  return new TransformStream({ transform: (message, controller) => controller.enqueue(encoder.encode(message)) });
}
