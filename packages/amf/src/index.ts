/**
 * AMF0 and AMF3 values, `.sol` files, remoting packets and Flex's types.
 * @module
 */
export { AmfByteArray, ObjectEncoding } from "./amf-byte-array.ts";
export type { AliasedClass, ClassOptions } from "./classes/definition.ts";
export type {
  ExternalInput,
  Externalizable,
  ExternalOutput,
  IDataInput,
  IDataOutput,
  IExternalizable,
} from "./classes/externalizable.ts";
export { classNameOf } from "./classes/lookup.ts";
export { ClassRegistry, registerClassAlias } from "./classes/registry.ts";
export { decode, decodeAll, decodeAt } from "./decode.ts";
export { type EncodeAllOptions, encode, encodeAll } from "./encode.ts";
export { AmfError, type AmfErrorCode, type AmfErrorDetails, type AmfWarning } from "./errors.ts";
export { ArrayCollection, ArrayList, ObjectProxy } from "./flex/collections.ts";
export {
  AbstractMessage,
  AcknowledgeMessage,
  AsyncMessage,
  CommandMessage,
  CommandOperation,
  ErrorMessage,
  type MessageFields,
  RemotingMessage,
} from "./flex/messages.ts";
export { toSmallMessage } from "./flex/to-small-message.ts";
export type {
  AmfVersion,
  DecodeOptions,
  EncodeOptions,
  PacketWriteOptions,
  ReadOptions,
  SequenceOptions,
  WriteOptions,
} from "./options.ts";
export { decodePacket, encodePacket, type Packet, type PacketHeader, type PacketMessage } from "./packet.ts";
export { decodeSol, encodeSol, type Sol } from "./sol.ts";
export { AmfDecoder } from "./stream/amf-decoder.ts";
export { createDecoderStream } from "./stream/decoder-stream.ts";
export { EcmaArray } from "./values/ecma-array.ts";
export { ObjectVector } from "./values/object-vector.ts";
export { type TypedOptions, typed } from "./values/typed.ts";
export { Xml, XmlDocument } from "./values/xml.ts";
export type { Amf0References } from "./wire/amf0-numbering.ts";
