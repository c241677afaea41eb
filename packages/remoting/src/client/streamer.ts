import { CommandOperation } from "@amfkit/amf";
import { RemotingError } from "../errors.ts";
import { OPEN } from "../wire/frames.ts";
import { type Fields, fieldsOf, stringIn } from "../wire/messages.ts";
import { SharedWork, withDeadline } from "./cancellation.ts";
import type { Feed, FeedHooks } from "./feed.ts";
import type { FlexConnection } from "./flex-connection.ts";
import type { RequestOptions } from "./options.ts";
import type { Transport } from "./transport.ts";

/** Runs `work` under the client's timeout and signal. */
export type RunFlex = <Value>(
  options: RequestOptions,
  work: (flex: FlexConnection, signal: AbortSignal) => Promise<Value>,
) => Promise<Value>;

interface Stream {
  clientId: string;
  id: string;
  controller: AbortController;
  isBroken?: boolean;
}

/** One stream serves all of a client's subscriptions. It is open from before the first until after the last. */
export class Streamer implements Feed {
  readonly #transport: Transport;
  readonly #run: RunFlex;
  readonly #hooks: FeedHooks;
  #opening: SharedWork<void> | undefined;
  #stream: Stream | undefined;

  constructor(transport: Transport, run: RunFlex, hooks: FeedHooks) {
    this.#transport = transport;
    this.#run = run;
    this.#hooks = hooks;
  }

  open(options: RequestOptions): Promise<void> {
    return this.#run(options, async (flex, signal) => {
      await flex.connect(signal);
      if (this.#stream && !this.#stream.isBroken && this.#stream.clientId === flex.id) return;
      if (!this.#opening || this.#opening.isAbandoned) {
        const opening: SharedWork<void> = new SharedWork((shared) =>
          this.#connect(flex.id ?? "", shared).finally(() => {
            if (this.#opening === opening) this.#opening = undefined;
          }),
        );
        this.#opening = opening;
      }
      await this.#opening.join(signal);
    });
  }

  onSubscribed(): void {
    // The stream may have broken while the subscription was being made.
    if (!this.#stream || this.#stream.isBroken) this.#hooks.fail(ended());
  }

  async close(): Promise<void> {
    const stream = this.#stream;
    if (!stream) return;
    this.#stream = undefined;
    stream.controller.abort();
    await this.#run({}, (_, signal) => this.#transport.closeStream(stream.clientId, stream.id, signal));
  }

  async #connect(clientId: string, signal: AbortSignal): Promise<void> {
    this.#stream?.controller.abort();
    this.#stream = undefined;
    const controller = new AbortController();
    const chunks = this.#transport.openStream(clientId, controller.signal);
    const next = (given: AbortSignal): Promise<IteratorResult<unknown[]>> =>
      withDeadline(this.#hooks.timeout, [given], () => chunks.next());
    try {
      let step = await next(signal);
      while (!step.done && step.value.length === 0) step = await next(signal);
      const [first, ...others]: unknown[] = step.done ? [] : step.value;
      const stream: Stream = { clientId, id: idIn(fieldsOf(first)), controller };
      this.#stream = stream;
      this.#read(others, () => next(controller.signal), controller.signal).catch((error) => {
        if (this.#stream !== stream) return;
        stream.isBroken = true;
        this.#hooks.fail(error);
      });
    } catch (error) {
      controller.abort();
      throw error;
    }
  }

  async #read(first: unknown[], next: () => Promise<IteratorResult<unknown[]>>, signal: AbortSignal): Promise<never> {
    for (let step: IteratorResult<unknown[]> = { value: first }; !step.done; step = await next()) {
      const stop = step.value.findIndex((message) => fieldsOf(message).operation === CommandOperation.disconnect);
      await this.#hooks.route(stop < 0 ? step.value : step.value.slice(0, stop), signal);
      if (stop >= 0) break;
    }
    throw ended();
  }
}

function idIn({ correlationId, body }: Fields): string {
  if (correlationId === OPEN) return stringIn(body) ?? "";
  throw new RemotingError("BAD_REPLY", "The server did not open the stream. It may have one of this client already.");
}

function ended(): RemotingError {
  return new RemotingError("SUBSCRIPTION_ENDED", "The server ended the stream.");
}
