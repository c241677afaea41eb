import { type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import type { Message, OutgoingMessage } from "../message.ts";
import { ChunkDecoder, type ChunkDecoderOptions, ChunkError } from "./decoder.ts";
import { ChunkEncoder, type ChunkEncoderOptions } from "./encoder.ts";

/** Turns the bytes after a handshake into messages. At a fault it errors, after giving every message before it. */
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

/** Turns each message into one piece of bytes, which holds all its chunks. */
export function createChunkEncoderStream(
  options: ChunkEncoderOptions = {},
): TransformStream<OutgoingMessage, Uint8Array<ArrayBuffer>> {
  const encoder = new ChunkEncoder(options);
  return new TransformStream({ transform: (message, controller) => controller.enqueue(encoder.encode(message)) });
}
