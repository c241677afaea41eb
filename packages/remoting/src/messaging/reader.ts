import { loginFault } from "../gateway/identity.ts";
import { newId } from "../wire/ids.ts";
import type { Batch, ClientState, Queues, SubscriptionState } from "./broker.ts";
import {
  type Channel,
  disconnectedNote,
  isPathShared,
  polledOn,
  pollNote,
  streamedOn,
  streamNote,
  subscriptionsOn,
  unsubscribedNote,
} from "./channels.ts";
import { checkLogins, endOtherUsers, type Relations, type Viewer } from "./logins.ts";

/** Whose messages a request asks for. */
export interface Address {
  client: string;
  channel: Channel;
  viewer: Viewer;
}

export interface ReaderSettings {
  queues: Queues;
  heartbeat: number;
}

/**
 * Why a reader gets no more. `gone`: it has no subscriptions. `displaced`: a newer request of the same channel has
 * taken over. `later`: the client should poll again after a pause, and that poll will be judged afresh.
 */
export type Interruption = "gone" | "displaced" | "later";

/**
 * Flex ignores the reply to a poll whose channel has just unsubscribed. Where several channels share a path, any poll
 * may be that one, so for this many milliseconds none of them takes a message.
 */
export const SETTLING_TIME = 1000;

/** One poll or stream that reads a channel's messages. A newer reader, on any gateway, displaces the previous one. */
export class Reader {
  readonly id: string = newId();
  readonly kind: "poll" | "stream";
  isStopped = false;
  /** The heartbeats since the last `take`. */
  beats = 0;
  readonly #settings: ReaderSettings;
  readonly #address: Address;
  readonly #note: string;
  #state: ClientState | undefined;
  /** The subscriptions that the reader may take from in `#state`. */
  #readable: string[] | Interruption = "gone";
  #isWoken = false;
  #resume: (() => void) | undefined;
  readonly #cleanUps: (() => void)[];

  constructor(settings: ReaderSettings, address: Address, kind: "poll" | "stream", onStop: () => void) {
    this.#settings = settings;
    this.#address = address;
    this.#note = (kind === "poll" ? pollNote : streamNote)(address.channel);
    this.kind = kind;
    this.#cleanUps = [onStop];
  }

  /** Starts watching the broker, which `woken` depends on. Call it before `attach`, so that no change is missed. */
  watch(): void {
    this.#cleanUps.push(this.#settings.queues.watch(this.#address.client, () => this.#wake()));
  }

  /** @throws RemotingFault if the channel has a user's subscriptions and the request proves no login. */
  async attach(): Promise<"attached" | "gone" | "full"> {
    const { queues } = this.#settings;
    const { client, channel, viewer } = this.#address;
    const state = await queues.setNote(client, this.#note, this.id);
    if (typeof state === "string") return state;
    const subscriptions = this.kind === "poll" ? subscriptionsOn(state, channel) : streamedOn(state, channel);
    const relations = await checkLogins(queues, subscriptions, viewer);
    if (subscriptions.some(({ login, isEnded }) => !isEnded && relations.get(login) === "unproven")) {
      throw loginFault("The subscriptions belong to a login that this request does not have.");
    }
    // Each change from here on gives the client a new revision, so the first `take` will choose again.
    for (const ended of await endOtherUsers(queues, subscriptions, relations)) ended.isEnded = true;
    // A channel that reads has not disconnected.
    await this.#clear(state, disconnectedNote(channel));
    // A stream claims these subscriptions. It must be on another gateway, or this poll would have been refused. That
    // gateway may be dead, so the poll takes over.
    if (this.kind === "poll" && subscriptions.length > 0 && polledOn(state, channel).length === 0) {
      await this.#clear(state, streamNote(channel));
    }
    await this.#choose(state, relations);
    return "attached";
  }

  detach(): Promise<void> {
    return this.#settings.queues.clearNote(this.#address.client, this.#note, this.id);
  }

  /**
   * Keeps the reader until `signal` stops it. Each heartbeat wakes it, which keeps its client and its logins in use,
   * notices a login that has expired, and makes up for a notification that was lost.
   */
  hold(signal: AbortSignal, onBeat?: () => void): void {
    if (this.isStopped) return;
    const stop = (): void => this.stop();
    const timer = setInterval(() => {
      this.beats++;
      this.#wake();
      onBeat?.();
    }, this.#settings.heartbeat);
    signal.addEventListener("abort", stop);
    this.#cleanUps.push(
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
  async take(maxBytes: number): Promise<Batch | Interruption> {
    const isCheckDue = this.beats > 0;
    this.beats = 0;
    if (isCheckDue) await this.#choose(this.#state as ClientState);
    while (typeof this.#readable !== "string") {
      if (this.isStopped) return { deliveries: [], ended: [], hasMore: false };
      this.#isWoken = false;
      const { revision } = this.#state as ClientState;
      const taken = await this.#settings.queues.take(this.#address.client, revision, this.#readable, maxBytes);
      if (taken === "gone") return taken;
      if ("deliveries" in taken) {
        taken.deliveries = taken.deliveries.filter(({ message }) => !message.expires || message.expires > Date.now());
        return taken;
      }
      await this.#choose(taken);
    }
    return this.#readable;
  }

  stop(): void {
    this.isStopped = true;
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#wake();
  }

  async #choose(state: ClientState, relations?: Relations): Promise<void> {
    this.#state = state;
    this.#readable = this.#interruptionIn(state) ?? (await this.#admitted(state, relations));
  }

  #interruptionIn(state: ClientState): Interruption | undefined {
    const { channel } = this.#address;
    const isDisplaced = state.notes.get(this.#note) !== this.id;
    if (this.kind === "stream") return isDisplaced ? "displaced" : undefined;
    if (polledOn(state, channel).length === 0) return "gone";
    if (isDisplaced) return channel.name === "" && isPathShared(state, channel) ? "later" : "displaced";
    const isSettling = Date.now() < Number(state.notes.get(unsubscribedNote(channel))) + SETTLING_TIME;
    return channel.name === "" && (isSettling || state.notes.has(disconnectedNote(channel))) ? "later" : undefined;
  }

  async #admitted(state: ClientState, known?: Relations): Promise<string[] | Interruption> {
    const { queues } = this.#settings;
    const { client, channel, viewer } = this.#address;
    const subscriptions = (this.kind === "poll" ? polledOn : streamedOn)(state, channel);
    const relations = known ?? (await checkLogins(queues, subscriptions, viewer));
    const isOver = ({ login }: SubscriptionState): boolean => relations.get(login) === "over";
    if (subscriptions.length > 0 && subscriptions.every((each) => each.isEnded && isOver(each))) {
      for (const { id } of subscriptions) await queues.unsubscribe(client, id);
      return "gone";
    }
    // A subscription whose login this request lacks was made after the request began. Flex opens its stream before it
    // logs in, so a stream has to carry such subscriptions. A poll is told to come again, and will then have the
    // cookie.
    const isForeign = ({ login, isEnded }: SubscriptionState): boolean =>
      !isEnded && (relations.get(login) === "unproven" || relations.get(login) === "other user");
    if (this.kind === "poll" && subscriptions.some(isForeign)) return "later";
    return subscriptions.filter((each) => each.isEnded || !isOver(each)).map(({ id }) => id);
  }

  async #clear({ notes }: ClientState, name: string): Promise<void> {
    const value = notes.get(name);
    if (value !== undefined) await this.#settings.queues.clearNote(this.#address.client, name, value);
    notes.delete(name);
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
