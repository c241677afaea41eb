import { type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import { checkByteLimit, invalidArgument } from "../arguments.ts";
import { DataMessage } from "../message/data-message.ts";
import type { EncodeOptions } from "../message/options.ts";
import { encodeHandshake, type Handshake } from "../wire/handshake.ts";
import { FrameDecoder } from "./frame-decoder.ts";
import type { ConnectionOptions } from "./receive.ts";

/** Turns chunks that are split anywhere into messages. At a fault it errors, after giving every message before it. */
export function createFrameDecoderStream(options: ConnectionOptions = {}): TransformStream<ByteSource, DataMessage> {
  return createDecodingStream((emit) => new FrameDecoder(emit, options));
}

/** Turns messages, and a handshake before them, into one chunk of bytes each. */
export function createFrameEncoderStream({
  capabilities,
  maxFrameBytes,
}: EncodeOptions = {}): TransformStream<DataMessage | Handshake, Uint8Array<ArrayBuffer>> {
  const options = { capabilities, maxFrameBytes: checkByteLimit("maxFrameBytes", maxFrameBytes) };
  return new TransformStream({
    transform(item, controller) {
      if (item instanceof DataMessage) controller.enqueue(item.toBytes(options));
      else if (item?.kind === "request" || item?.kind === "reply") controller.enqueue(encodeHandshake(item));
      else throw invalidArgument("A chunk", "a DataMessage or a handshake", item);
    },
  });
}
