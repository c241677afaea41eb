import { newId } from "../wire/ids.ts";
import type { Batch, Queues } from "./broker.ts";

/** What readers need of the gateway. */
export interface ReaderSettings {
  queues: Queues;
  heartbeat: number;
  isLoggedIn(session: string): Promise<boolean>;
}

/** One poll's or one stream's turn at a queue. The newest reader, on whichever gateway, displaces the one before. */
export class Reader {
  readonly id: string = newId();
  readonly kind: "poll" | "stream";
  isStopped = false;
  /** The heartbeats since the last `take`. */
  beats = 0;
  readonly #settings: ReaderSettings;
  readonly #queue: string;
  #login = "";
  #isLoginDue = true;
  #isWoken = false;
  #resume: (() => void) | undefined;
  readonly #cleanUps: (() => void)[];

  constructor(settings: ReaderSettings, queue: string, kind: "poll" | "stream", onStop: () => void) {
    this.#settings = settings;
    this.#queue = queue;
    this.kind = kind;
    this.#cleanUps = [onStop];
  }

  async attach(): Promise<"attached" | "gone" | "full"> {
    const outcome = await this.#settings.queues.attach(this.#queue, this.id, this.kind);
    if (typeof outcome === "string") return outcome;
    this.#login = outcome.login;
    return "attached";
  }

  detach(): Promise<void> {
    return this.#settings.queues.detach(this.#queue, this.id);
  }

  /**
   * From now on `woken` works, and `signal` stops the reader. Each heartbeat wakes it too, which keeps its queue and its
   * login in use, and makes up for a notification that was lost.
   */
  hold(signal: AbortSignal, onBeat?: () => void): void {
    if (this.isStopped) return;
    const stop = (): void => this.stop();
    const timer = setInterval(() => {
      this.beats++;
      this.#isLoginDue = true;
      this.#wake();
      onBeat?.();
    }, this.#settings.heartbeat);
    signal.addEventListener("abort", stop);
    this.#cleanUps.push(
      this.#settings.queues.watch(this.#queue, () => this.#wake()),
      () => clearInterval(timer),
      () => signal.removeEventListener("abort", stop),
    );
    if (signal.aborted) stop();
  }

  /** Resolves once there may be something new since the last `take`. */
  woken(): Promise<void> | undefined {
    if (this.#isWoken || this.isStopped) return undefined;
    return new Promise((resolve) => {
      this.#resume = resolve;
    });
  }

  /** The next batch, without the messages whose time has run out. */
  async take(maxBytes: number): Promise<Batch | "gone" | "displaced"> {
    const { queues, isLoggedIn } = this.#settings;
    if (this.#login && this.#isLoginDue && !(await isLoggedIn(this.#login))) await queues.moveLogin(this.#login, "");
    this.#isLoginDue = false;
    this.#isWoken = false;
    this.beats = 0;
    const batch = await queues.take(this.#queue, this.id, maxBytes);
    if (typeof batch === "string") return batch;
    this.#login = batch.login;
    batch.deliveries = batch.deliveries.filter(({ message }) => message.expires === 0 || message.expires > Date.now());
    return batch;
  }

  stop(): void {
    this.isStopped = true;
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#wake();
  }

  #wake(): void {
    this.#isWoken = true;
    this.#resume?.();
    this.#resume = undefined;
  }
}

export function isEmpty({ deliveries, ended }: Batch): boolean {
  return deliveries.length === 0 && ended.length === 0;
}
