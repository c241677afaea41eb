import { type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import { checkByteLimit, invalidArgument } from "../arguments.ts";
import { DataMessage } from "../message/data-message.ts";
import type { EncodeOptions } from "../message/options.ts";
import { encodeHandshake, type Handshake } from "../wire/handshake.ts";
import { FrameDecoder } from "./frame-decoder.ts";
import type { ConnectionOptions } from "./receive.ts";

/**
 * Creates a stream that decodes bytes, split anywhere, into messages. It emits every message before an error, and then
 * fails.
 *
 * @example
 * ```ts
 * import { createFrameDecoderStream, DataMessage, MessageType } from "@amfkit/diffusion";
 *
 * const frame = new DataMessage(MessageType.DELTA, ["market"]).put("open").toBytes();
 * for await (const message of new Blob([frame]).stream().pipeThrough(createFrameDecoderStream())) {
 *   console.log(message.asString()); // => open
 * }
 * ```
 */
export function createFrameDecoderStream(options: ConnectionOptions = {}): TransformStream<ByteSource, DataMessage> {
  return createDecodingStream((emit) => new FrameDecoder(emit, options));
}

/**
 * Creates a stream that encodes each message or handshake as one chunk of bytes.
 *
 * @example
 * ```ts
 * import { Capability, createFrameEncoderStream, type DataMessage } from "@amfkit/diffusion";
 *
 * declare const messages: ReadableStream<DataMessage>;
 * declare const socket: WritableStream<Uint8Array>;
 * await messages.pipeThrough(createFrameEncoderStream({ capabilities: Capability.COMPRESSED })).pipeTo(socket);
 * ```
 */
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
