/**
 * The RTMP handshake, chunks and messages. It opens no sockets.
 * @module
 */
export { ChunkDecoder, type ChunkDecoderOptions, ChunkError, type ChunkPlace } from "./chunks/decoder.ts";
export { ChunkEncoder, type ChunkEncoderOptions } from "./chunks/encoder.ts";
export { createChunkDecoderStream, createChunkEncoderStream } from "./chunks/streams.ts";
export {
  type Connection,
  clientHandshake,
  HANDSHAKE_BYTES,
  type HandshakeResult,
  serverHandshake,
} from "./handshake.ts";
export { type Message, MessageType, type OutgoingMessage } from "./message.ts";
export { decodeMessage, encodeMessage, type MessageBody } from "./messages/bodies.ts";
export { type ControlBody, UserControlEvent } from "./messages/control.ts";
export type { SharedObjectBody, SharedObjectEvent } from "./messages/shared-object.ts";
