// An aggregate is FLV tags with no file header (Adobe's RTMP specification 1.0, section 7.1.6).
import { type Amf0RunReader, Cost } from "@amfkit/amf/codec";
import { asBytes } from "@amfkit/bytes/core";
import {
  checkField,
  MAX_U24,
  MAX_U32,
  type Message,
  MessageType,
  type OutgoingMessage,
  usualChunkStream,
} from "../message.ts";
import { type FieldReader, FieldWriter } from "./fields.ts";

const PART_HEADER_BYTES = 11;
const TRAILER_BYTES = 4;

/**
 * Returns the contained messages. They take the aggregate's streams, and their timestamps are shifted so that the first
 * equals the aggregate's.
 */
export function decodeAggregate(
  aggregate: Partial<Message>,
  reader: FieldReader,
  meter: Amf0RunReader["meter"],
): Message[] {
  const { chunkStream = usualChunkStream(MessageType.AGGREGATE), timestamp = 0, stream = 0 } = aggregate;
  const parts: Message[] = [];
  let firstTime: number | undefined;
  while (reader.remaining > 0) {
    meter.countObject(Cost.BYTES);
    const type = reader.uint("part's header", 1);
    const length = reader.uint("part's header", 3);
    const time = reader.uint("part's header", 3) | (reader.uint("part's header", 1) << 24);
    reader.raw("part's header", 3);
    firstTime ??= time;
    const data = reader.raw("part's body", length);
    parts.push({ chunkStream, timestamp: (timestamp + time - firstTime) >>> 0, type, stream, data });
    // The size after a part is not checked: in Flash Media Server 3 the last one is junk.
    reader.raw("part's size", Math.min(TRAILER_BYTES, reader.remaining));
  }
  return parts;
}

export function encodeAggregate(parts: readonly OutgoingMessage[]): Uint8Array<ArrayBuffer> {
  const writer = new FieldWriter();
  for (const part of parts) {
    const data = asBytes(part.data);
    const time = checkField("timestamp", part.timestamp ?? 0, -0x80000000, MAX_U32);
    writer.uint("message type", 1, part.type).uint("length of the body", 3, data.length);
    writer.uint("timestamp", 3, time & MAX_U24).uint("timestamp", 1, time >>> 24);
    // The aggregate's own message stream overrides this field.
    writer.uint("message stream", 3, 0);
    writer.raw(data).uint("size", TRAILER_BYTES, PART_HEADER_BYTES + data.length);
  }
  return writer.toBytes();
}
