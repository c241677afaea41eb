// The message type that both layers share. The chunk layer carries messages, and the message layer parses their bodies.
import { AmfError } from "@amfkit/amf";

/** The values of a message's `type` (Adobe's RTMP specification 1.0, sections 5.4 and 7.1). */
export const MessageType = {
  SET_CHUNK_SIZE: 1,
  ABORT: 2,
  ACKNOWLEDGEMENT: 3,
  USER_CONTROL: 4,
  WINDOW_SIZE: 5,
  PEER_BANDWIDTH: 6,
  AUDIO: 8,
  VIDEO: 9,
  DATA_AMF3: 15,
  SHARED_OBJECT_AMF3: 16,
  COMMAND_AMF3: 17,
  DATA: 18,
  SHARED_OBJECT: 19,
  COMMAND: 20,
  AGGREGATE: 22,
} as const;

/** One message, put together from its chunks. */
export interface Message {
  /** The chunk stream that carried it, from 2 to 65,599. */
  chunkStream: number;
  /** Milliseconds, as an unsigned 32-bit number that wraps. */
  timestamp: number;
  /** See {@link MessageType}. */
  type: number;
  /** The message stream: 0 for the connection itself, or else an id that `createStream` returned. */
  stream: number;
  /** The body. Those of types 8, 9 and 18 are also the bodies of FLV tags. */
  data: Uint8Array;
}

/** A message to send. `timestamp` and `stream` default to 0, and `chunkStream` to the usual one for the type. */
export type OutgoingMessage = Pick<Message, "type" | "data"> & Partial<Message>;

/**
 * The specification prescribes only chunk stream 2, for control messages. Audio and video each get their own, so that
 * their headers stay short.
 */
export function usualChunkStream(type: number): number {
  if (type <= MessageType.PEER_BANDWIDTH) return 2;
  if (type === MessageType.COMMAND || type === MessageType.COMMAND_AMF3) return 3;
  return type === MessageType.AUDIO ? 4 : type === MessageType.VIDEO ? 6 : 5;
}

export const MAX_U24 = 0xffffff;
export const MAX_U32 = 0xffffffff;

/** Returns `value` if a field can hold it. */
export function checkField(name: string, value: unknown, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw unwritable(`The ${name} must be a whole number from ${min} to ${max}, but is ${String(value)}`);
}

export function unwritable(problem: string): AmfError {
  return new AmfError("UNSUPPORTED_VALUE", problem);
}

export function uint24At(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
}

export function uint32At(bytes: Uint8Array, at: number): number {
  return ((bytes[at] << 24) | uint24At(bytes, at + 1)) >>> 0;
}
