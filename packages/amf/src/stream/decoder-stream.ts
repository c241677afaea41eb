import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import type { DecodeOptions } from "../options.ts";
import { ChunkDecoder } from "./chunk-decoder.ts";

type Controller = TransformStreamDefaultController<unknown>;

const IDLE_MS = 10;
const LONGEST_WAIT_FOR_READER_MS = 1000;

/**
 * A TransformStream from chunks, split anywhere, to the consecutive values in them, in linear time.
 * `maxOutputBytes` caps the size of one value. Damaged or unfinished input errors the stream with an AmfError,
 * whose offset counts from the start of the stream.
 */
export function createDecoderStream(options: DecodeOptions = {}): TransformStream<ByteSource, unknown> {
  const decoder = new ChunkDecoder(options);
  let idleTimer: ReturnType<typeof setTimeout> | undefined;

  const drain = async (controller: Controller, input: "flowing" | "idle" | "ended"): Promise<void> => {
    clearTimeout(idleTimer);
    try {
      if (!decoder.drain((value) => controller.enqueue(value), input)) return;
      idleTimer = setTimeout(() => drain(controller, "idle").catch((error) => controller.error(error)), IDLE_MS);
    } catch (error) {
      await untilRead(controller);
      throw error;
    }
  };

  return new TransformStream({
    transform(chunk, controller) {
      decoder.append(asBytes(chunk));
      return drain(controller, "flowing");
    },
    flush: (controller) => drain(controller, "ended"),
  });
}

/** An error discards the stream's queue, so the good values before a fault get the chance to be read first. */
async function untilRead(controller: Controller): Promise<void> {
  for (let waited = 0; (controller.desiredSize ?? 0) < 0 && waited < LONGEST_WAIT_FOR_READER_MS; ) {
    const before = controller.desiredSize;
    await new Promise((resolve) => setTimeout(resolve, IDLE_MS));
    waited = controller.desiredSize === before ? waited + IDLE_MS : 0;
  }
}
