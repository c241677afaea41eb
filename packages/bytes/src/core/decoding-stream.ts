import type { ByteSource } from "./byte-source.ts";

/** A decoder that is fed chunks, and throws at a fault. */
export interface ChunkSink {
  push(chunk: ByteSource): void;
  end(): void;
}

/**
 * Wraps the decoder that `start` creates in a TransformStream. The decoder passes each result to `emit`, and any error
 * that occurs outside `push` and `end` to `fail`. The stream errors only after all earlier results have been read.
 */
export function createDecodingStream<Item>(
  start: (emit: (item: Item) => void, fail: (error: unknown) => void) => ChunkSink,
): TransformStream<ByteSource, Item> {
  // A stream discards its queue when it errors, which would lose the good items that shared a chunk with a bad one.
  // So items wait in `ready`, and the inner stream only says when there are some, or that the input has ended or failed.
  const ready: Item[] = [];
  let signals: TransformStreamDefaultController<Item>;
  const sink = start(
    (item) => ready.push(item) === 1 && signals.enqueue(item),
    (error) => signals.error(error),
  );
  const stream = new TransformStream<ByteSource, Item>({
    start(controller) {
      signals = controller;
    },
    transform: (chunk) => sink.push(chunk),
    flush: () => sink.end(),
  });
  return Object.defineProperty(stream, "readable", { value: drain(ready, stream.readable) });
}

function drain<Item>(ready: Item[], signals: ReadableStream<unknown>): ReadableStream<Item> {
  const reader = signals.getReader();
  let next = 0;
  async function pull(controller: ReadableStreamDefaultController<Item>): Promise<void> {
    while (next === ready.length) {
      ready.length = next = 0;
      try {
        if ((await reader.read()).done) return controller.close();
      } catch (error) {
        // Once the items are out, the next read fails in the same way.
        if (ready.length === 0) throw error;
      }
    }
    controller.enqueue(ready[next++]);
  }
  // Cancelling must not reject with an error that the consumer never read.
  const cancel = (reason: unknown): Promise<void> => reader.cancel(reason).catch(() => undefined);
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
