/**
 * Diffusion Classic data messages, records and framing.
 * @module
 */
export { DiffusionError, type DiffusionErrorCode, type DiffusionWarning } from "./error.ts";
export { decodeFrame } from "./framing/decode-frame.ts";
export { decodeFrames, FrameDecoder } from "./framing/frame-decoder.ts";
export type { ConnectionOptions, DecodeOptions } from "./framing/receive.ts";
export { createFrameDecoderStream, createFrameEncoderStream } from "./framing/streams.ts";
export { decodeTextMessages, encodeTextMessages } from "./framing/text-form.ts";
export { TopicAliasTable } from "./framing/topic-alias-table.ts";
export { DataMessage, MessageReader } from "./message/data-message.ts";
export { Capability, type Cipher, Encoding } from "./message/encodings.ts";
export {
  type BodyOptions,
  type EncodeOptions,
  type MessageOptions,
  Priority,
  type Serializer,
} from "./message/options.ts";
export { createDelta, type DeltaOptions, mergeDelta } from "./records/delta.ts";
export type { FieldDefinition, FieldMetadata, FieldType, FieldValue } from "./records/field-metadata.ts";
export type { FieldInput, RecordInput } from "./records/join.ts";
export type { Records } from "./records/markers.ts";
export { MessageMetadata, type Metadata } from "./records/message-metadata.ts";
export type { Multiplicity } from "./records/multiplicity.ts";
export {
  RecordMetadata,
  type RecordMetadataOptions,
  type RecordValues,
  type TypedRecord,
} from "./records/record-metadata.ts";
export {
  decodeHandshake,
  encodeHandshake,
  type Handshake,
  type HandshakeReply,
  type HandshakeRequest,
} from "./wire/handshake.ts";
export { MessageType } from "./wire/message-types.ts";
