import type { ByteSource } from "@amfkit/bytes/core";
import { checkLimit, invalidArgument } from "../arguments.ts";
import { type DataMessage, isDataMessage } from "../message/data-message.ts";
import type { EncodeOptions } from "../message/options.ts";
import { encodeHandshake, type Handshake } from "../wire/handshake.ts";
import { FrameDecoder } from "./frame-decoder.ts";
import type { ConnectionOptions } from "./receive.ts";

/** Turns chunks that are split anywhere into messages. At a fault it errors, after giving every message before it. */
export class FrameDecoderStream extends TransformStream<ByteSource, DataMessage> {
  constructor(options: ConnectionOptions = {}) {
    const ready: DataMessage[] = [];
    const decoder = new FrameDecoder((message) => ready.push(message), options);
    super({
      transform(chunk, controller) {
        decoder.push(chunk);
        if (ready.length > 0) controller.enqueue(ready[0]);
      },
      flush: () => decoder.end(),
    });
    Object.defineProperty(this, "readable", { value: drain(ready, this.readable) });
  }
}

/**
 * A stream discards its queue when it errors, which would lose the good frames that shared a chunk with a bad one.
 * So messages wait in `ready`, and `signals` only says when there are some, or that the input has ended or failed.
 */
function drain(ready: DataMessage[], signals: ReadableStream<unknown>): ReadableStream<DataMessage> {
  const reader = signals.getReader();
  let next = 0;
  async function pull(controller: ReadableStreamDefaultController<DataMessage>): Promise<void> {
    while (next === ready.length) {
      ready.length = next = 0;
      try {
        if ((await reader.read()).done) return controller.close();
      } catch (error) {
        // Once the messages are out, the next read fails in the same way.
        if (ready.length === 0) throw error;
      }
    }
    controller.enqueue(ready[next++]);
  }
  // A failure that the consumer never reached is no concern of its cancelling.
  const cancel = (reason: unknown): Promise<void> => reader.cancel(reason).catch(() => undefined);
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

/** Turns messages, and a handshake before them, into one chunk of bytes each. */
export class FrameEncoderStream extends TransformStream<DataMessage | Handshake, Uint8Array<ArrayBuffer>> {
  constructor({ capabilities, maxFrameBytes }: EncodeOptions = {}) {
    const options = { capabilities, maxFrameBytes: checkLimit("maxFrameBytes", maxFrameBytes) };
    super({
      transform(item, controller) {
        if (isDataMessage(item)) controller.enqueue(item.toBytes(options));
        else if (item?.kind === "request" || item?.kind === "reply") controller.enqueue(encodeHandshake(item));
        else throw invalidArgument("A chunk", "a DataMessage or a handshake", item);
      },
    });
  }
}
