// How a held poll or a stream hears that Redis has something new for it.
import { messageOf } from "../errors.ts";
import { SetMap, Watchers } from "../messaging/broker.ts";
import type { RedisGroupClient } from "./connection.ts";

/** While the listening connection is down, every reader checks Redis and the connection is retried at this interval. */
const RETRY_INTERVAL = 500;

/** Wakes readers. The script publishes the changed clients and the topics that got a message, or `*` to wake all. */
export class WakeUps {
  readonly #client: RedisGroupClient;
  readonly #channel: string;
  readonly #watchers = new Watchers();
  readonly #clientsByTopic = new SetMap<string>();
  readonly #topicsByClient = new Map<string, string[]>();
  #listener: RedisGroupClient | undefined;
  #state: "idle" | "starting" | "subscribed" = "idle";
  #timer: ReturnType<typeof setInterval> | undefined;
  #hasWarned = false;

  constructor(client: RedisGroupClient, channel: string) {
    this.#client = client;
    this.#channel = channel;
    for (const event of ["end", "disconnect"]) client.on(event, () => this.#stopListening());
  }

  watch(client: string, wake: () => void): () => void {
    const stop = this.#watchers.watch(client, wake);
    if (!this.#timer) {
      this.#timer = setInterval(() => this.#check(), RETRY_INTERVAL);
      this.#check();
    }
    return () => {
      stop();
      if (!this.#watchers.has(client)) this.follow(client, []);
      if (this.#watchers.size > 0) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
    };
  }

  /** Sets the topics whose messages wake a client that is being watched. */
  follow(client: string, topics: string[]): void {
    for (const topic of this.#topicsByClient.get(client) ?? []) this.#clientsByTopic.remove(topic, client);
    this.#topicsByClient.delete(client);
    if (!this.#watchers.has(client)) return;
    this.#topicsByClient.set(client, topics);
    for (const topic of topics) this.#clientsByTopic.add(topic, client);
  }

  #check(): void {
    // A client whose `reconnectStrategy` is false closes when its connection drops, and so does its duplicate.
    if (this.#listener && !(this.#listener.isOpen && this.#client.isOpen) && this.#state !== "starting") {
      this.#stopListening();
    }
    if (this.#state === "subscribed" && this.#listener?.isReady !== false) return;
    this.#wake("*");
    if (this.#state === "idle" && this.#client.isOpen) void this.#listen();
  }

  /**
   * Opens the listening connection. Wake-ups are lost while it is down, so all readers are woken whenever its state
   * changes.
   */
  async #listen(): Promise<void> {
    const listener = this.#listener ?? this.#client.duplicate();
    this.#state = "starting";
    let state: "idle" | "subscribed" = "idle";
    try {
      if (!this.#listener) {
        this.#listener = listener;
        for (const event of ["error", "ready", "topology-change"]) listener.on(event, () => this.#wake("*"));
        await listener.connect();
        // The listening connection must not keep the process alive.
        (listener as { unref?(): void }).unref?.();
      }
      await listener.subscribe(this.#channel, (names) => this.#wake(names));
      state = "subscribed";
      this.#wake("*");
    } catch (error) {
      if (messageOf(error).startsWith("NOPERM")) this.#warnOfPermission();
    }
    if (this.#listener === listener) this.#state = state;
  }

  #warnOfPermission(): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    const remedy = `Allow it with the ACL rule &${this.#channel}.`;
    console.warn(
      `amfkit gateway: the Redis user may not use the channel ${this.#channel}, so messages can be ${RETRY_INTERVAL} ms late. ${remedy}`,
    );
  }

  #stopListening(): void {
    if (this.#listener?.isOpen) Promise.resolve(this.#listener.destroy()).catch(() => {});
    this.#listener = undefined;
    this.#state = "idle";
  }

  #wake(names: string): void {
    for (const name of names.split(" ")) {
      const clients = name === "*" ? this.#watchers.keys() : (this.#clientsByTopic.get(name) ?? [name]);
      for (const client of clients) this.#watchers.wake(client);
    }
  }
}
