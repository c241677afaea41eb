import { concatBytes } from "@amfkit/bytes/core";
import { HEARTBEAT, LAST_FRAME, type StreamEncoding } from "../wire/frames.ts";
import { Cache } from "./cache.ts";
import type { DeliveryEncoder } from "./deliveries.ts";
import type { Pacer } from "./pacer.ts";
import { isEmpty, type Reader } from "./reader.ts";

/**
 * The most that a stream takes from the broker at once. Apart from one large shared message, this is all the memory
 * that a stream holds outside the broker's limits.
 */
const BATCH_BYTES = 32 * 1024;
/** A stream that is not read for so many heartbeats is cut. */
const MOST_UNREAD_BEATS = 12;
const REMEMBERED_IDS = 64;

export interface StreamRequest {
  encoding: StreamEncoding;
  encoder: DeliveryEncoder;
  pacer: Pacer;
  signal: AbortSignal;
  report(error: unknown): void;
}

/**
 * The body for an attached reader. It takes from the queue only when the connection asks for more, so a slow client's
 * messages wait in the broker, under its limits, and no other client waits for it.
 */
export function streamOf(reader: Reader, request: StreamRequest): ReadableStream<Uint8Array> {
  const { encoding, encoder, pacer, signal, report } = request;
  const ids = new Cache<Uint8Array>(REMEMBERED_IDS, () => 1);
  let isCancelled = false;
  let mayHaveMore = true;

  const nextPieces = async (): Promise<Uint8Array[] | undefined> => {
    for (;;) {
      if (!mayHaveMore) {
        await reader.woken();
        await pacer.nextTurn();
      }
      const isBeatDue = reader.beats > 0;
      const batch = reader.isStopped ? "gone" : await reader.take(BATCH_BYTES);
      if (typeof batch === "string") return undefined;
      mayHaveMore = batch.hasMore;
      if (!isEmpty(batch)) return encoder.frames(batch, encoding, ids, report);
      if (isBeatDue) return [HEARTBEAT];
    }
  };

  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller) {
      send(controller, encoder.opening(reader.id, encoding));
      reader.hold(signal, () => {
        if (reader.beats < MOST_UNREAD_BEATS) return;
        reader.stop();
        controller.error(new Error("A subscriber stopped reading its stream."));
      });
    },
    async pull(controller) {
      const pieces = await nextPieces().catch(report);
      if (isCancelled) return;
      send(controller, pieces ?? [LAST_FRAME]);
      if (pieces) return;
      reader.stop();
      controller.close();
    },
    cancel() {
      isCancelled = true;
      reader.stop();
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

/** Small pieces go as one chunk, and so in one write. A large one is not copied for each subscriber. */
function send(controller: ReadableStreamDefaultController<Uint8Array>, pieces: Uint8Array[]): void {
  let start = 0;
  for (let index = 0; index < pieces.length; index++) {
    if (pieces[index].length < BATCH_BYTES) continue;
    controller.enqueue(concatBytes(pieces.slice(start, index)));
    controller.enqueue(pieces[index]);
    start = index + 1;
  }
  controller.enqueue(concatBytes(start === 0 ? pieces : pieces.slice(start)));
}
