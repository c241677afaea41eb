import { RemotingError } from "../errors.ts";
import { LONGEST_TIMER } from "../wire/limits.ts";

/** Calls `listener` on abort, or at once if the signal has already aborted. Returns a function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: (reason: unknown) => void): () => void {
  const notify = (): void => listener(signal?.reason);
  if (signal?.aborted) notify();
  else signal?.addEventListener("abort", notify, { once: true });
  return () => signal?.removeEventListener("abort", notify);
}

/** Settles as `promise` does, or with the signal's reason if that comes first. */
export function unlessAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, reject);
    promise.then(resolve, reject).then(stop);
  });
}

/** Runs `work` with a signal that follows `signals` and the timeout, and leaves no timer or listener behind. */
export async function withDeadline<Value>(
  timeout: number,
  signals: (AbortSignal | undefined)[],
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  const expire = (): void => {
    const message = `No reply came within ${timeout} ms. The server may still have made the call.`;
    controller.abort(new RemotingError("TIMEOUT", message));
  };
  const timer = timeout > LONGEST_TIMER ? undefined : setTimeout(expire, timeout);
  const stops = signals.map((signal) => signal && follow(signal, controller));
  try {
    controller.signal.throwIfAborted();
    return await unlessAborted(work(controller.signal), controller.signal);
  } finally {
    clearTimeout(timer);
    for (const stop of stops) stop?.();
  }
}

const followers = /* @__PURE__ */ new WeakMap<AbortSignal, { controllers: Set<AbortController>; stop: () => void }>();

/**
 * Aborts `controller` when `signal` aborts. All followers of a signal share one listener, because Node warns of a leak
 * above ten listeners. Returns a function that stops following.
 */
export function follow(signal: AbortSignal, controller: AbortController): () => void {
  if (signal.aborted) {
    controller.abort(signal.reason);
    return () => {};
  }
  const controllers = followers.get(signal)?.controllers ?? new Set();
  if (controllers.size === 0) {
    const stop = onAbort(signal, (reason) => {
      for (const each of controllers) each.abort(reason);
    });
    followers.set(signal, { controllers, stop });
  }
  controllers.add(controller);
  return () => {
    if (!controllers.delete(controller) || controllers.size > 0) return;
    followers.get(signal)?.stop();
    followers.delete(signal);
  };
}

/** Work that several calls wait for, such as a handshake or a batch. It is aborted when the last of them gives up. */
export class SharedWork<Value> {
  readonly #controller = new AbortController();
  readonly #result: Promise<Value>;
  #waiting = 0;

  constructor(work: (signal: AbortSignal) => Promise<Value>) {
    this.#result = work(this.#controller.signal);
  }

  get isAbandoned(): boolean {
    return this.#controller.signal.aborted;
  }

  async join(signal: AbortSignal): Promise<Value> {
    this.#waiting++;
    const stop = onAbort(signal, (reason) => {
      if (--this.#waiting === 0) this.#controller.abort(reason);
    });
    try {
      return await unlessAborted(this.#result, signal);
    } finally {
      stop();
    }
  }
}
