// Publishing and subscribing, from Flex's messages to the broker's operations.
import { AmfError, ArrayCollection } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import { shown } from "../gateway/faults.ts";
import type { Action, GatewayOptions, GatewayPublishOptions } from "../gateway/options.ts";
import type { Bytes } from "../wire/body.ts";
import { newId } from "../wire/ids.ts";
import { checkPositive, LONGEST_TIMER } from "../wire/limits.ts";
import { type Fields, fieldsOf, labelIn, stringIn } from "../wire/messages.ts";
import type { Queues } from "./broker.ts";
import { Connections } from "./connections.ts";
import { DeliveryEncoder } from "./deliveries.ts";
import { Destination } from "./destination.ts";
import { createMemoryBroker } from "./memory-broker.ts";
import { Pacer } from "./pacer.ts";
import type { Address } from "./reader.ts";
import { filtersIn, publishActions, publishedSubtopicsIn, subscribeActions } from "./requests.ts";
import { subscribe } from "./subscriptions.ts";
import { type Filter, groupsFor, TopicMatcher, topicFor } from "./topics.ts";

/** @throws RemotingFault if the client behind a message may not do that. */
export type Authorize = (action: Action) => Promise<unknown>;

export interface HubSettings<User> extends GatewayOptions<User> {
  onError(error: unknown, request: Request): void;
}

/**
 * Headers that subscribers must not see. They describe the publisher's connection, and some would let a subscriber act
 * as the publisher.
 */
const PRIVATE_HEADER = /^DS(Id|Endpoint|ValidateEndpoint|Subtopic|RemoteCredentials(Charset)?)$/;

export class Hub {
  readonly queues: Queues;
  readonly connections: Connections;
  readonly encoder: DeliveryEncoder;
  readonly #pacer = new Pacer();
  readonly #matcher = new TopicMatcher();
  readonly #find: (name: string) => Destination | undefined;
  readonly #maxMessageBytes: number;
  readonly #writeOptions: Pick<GatewayOptions, "arrayCollections" | "replacer">;

  /** `undefined` if no destination is declared. */
  static for<User>(settings: HubSettings<User>): Hub | undefined {
    const { destinations: given } = settings;
    if (typeof given === "function") {
      const find = (name: string): Destination | undefined => {
        const options = labelIn(name) ? given(name) : undefined;
        // A promise would pass for an object of options, and so make every name a destination.
        if (options instanceof Promise) throw new TypeError("The destinations function must not be async.");
        return options ? new Destination(name, options) : undefined;
      };
      return new Hub(find, settings as HubSettings<unknown>);
    }
    const declared = new Map(
      Object.entries(given ?? {}).map(([name, options]) => [name, new Destination(name, options)]),
    );
    return declared.size > 0 ? new Hub((name) => declared.get(name), settings as HubSettings<unknown>) : undefined;
  }

  private constructor(find: (name: string) => Destination | undefined, settings: HubSettings<unknown>) {
    const { broker = createMemoryBroker(), pollWait = 0, onError } = settings;
    if (!broker?.queues) throw new TypeError("The broker must come from createMemoryBroker or createRedisBroker.");
    this.queues = broker.queues;
    this.encoder = new DeliveryEncoder(settings);
    this.#find = find;
    this.#maxMessageBytes = checkPositive("maxMessageBytes", settings.maxMessageBytes ?? 4 * 1024 * 1024);
    this.#writeOptions = { arrayCollections: settings.arrayCollections, replacer: settings.replacer };
    this.connections = new Connections({
      queues: this.queues,
      encoder: this.encoder,
      pacer: this.#pacer,
      pollWait: pollWait === 0 ? 0 : Math.min(checkPositive("pollWait", pollWait), LONGEST_TIMER),
      heartbeat: Math.min(checkPositive("heartbeat", settings.heartbeat ?? 5000), LONGEST_TIMER),
      maxHeldRequests: checkPositive("maxHeldRequests", settings.maxHeldRequests ?? 5000),
      onError,
    });
  }

  /** The body is encoded before this returns. */
  async publish(name: unknown, body: unknown, options: GatewayPublishOptions, original: Fields = {}): Promise<void> {
    const destination = this.#destination(name);
    const given = options.subtopic ?? options.headers?.DSSubtopic;
    const subtopics = publishedSubtopicsIn(given);
    destination.checkPublished(subtopics);
    const DSSubtopic = Array.isArray(given) ? ArrayCollection.from(subtopics) : given;
    const passed = Object.entries(options.headers ?? {}).filter(([header]) => !PRIVATE_HEADER.test(header));
    const headers = { ...Object.fromEntries(passed), ...(subtopics.length > 0 && { DSSubtopic }) };
    const life = options.timeToLive ? checkPositive("timeToLive", options.timeToLive) : destination.timeToLive;
    const timeToLive = Number.isFinite(life) ? life : 0;
    const timestamp = Date.now();
    const key = newId();
    const ids = {
      messageId: labelIn(original.messageId) || key,
      correlationId: labelIn(original.correlationId) ?? null,
    };
    const bytes = this.#encode({ body, headers, destination: destination.name, timestamp, timeToLive, ...ids });
    const message = { key, bytes, expires: timeToLive && timestamp + timeToLive };
    await this.queues.publish(message, groupsFor(destination.name, subtopics), (topics) =>
      this.#matcher.select(topics, subtopics, destination.separator, headers),
    );
    await this.#pacer.afterPublishing(bytes.length);
  }

  /** Publishes a client's message. */
  async publishFor(message: Fields, authorize: Authorize): Promise<void> {
    const destination = this.#destination(message.destination);
    const headers = fieldsOf(message.headers);
    const subtopics = publishedSubtopicsIn(headers.DSSubtopic);
    destination.checkPublished(subtopics);
    for (const action of publishActions(destination.name, subtopics)) await authorize(action);
    const { timeToLive: asked } = message;
    const timeToLive = typeof asked === "number" && asked > 0 ? asked : undefined;
    await this.publish(destination.name, message.body, { headers, timeToLive }, message);
  }

  /** Answers a subscribe or a multi-subscribe. `address` is undefined if the message's DSId cannot name a client. */
  async subscribe(
    message: Fields,
    address: Address | undefined,
    authorize: Authorize,
  ): Promise<{ clientId: string; queueId: string }> {
    const destination = this.#destination(message.destination);
    const filters = filtersIn(message);
    for (const { subtopic } of filters.add) destination.checkSubtopic(subtopic);
    for (const action of subscribeActions(destination.name, filters.add)) await authorize(action);
    if (!address) throw new RemotingFault("A subscription needs the DSId that this gateway's ping gave.");
    const clientId = (message.clientId ?? "") === "" ? newId() : labelIn(message.clientId);
    if (!clientId) throw new RemotingFault("A clientId is one line of at most 256 characters.");
    const topicsOf = (list: Filter[]): string[] =>
      list.map((filter) => topicFor(destination.name, filter, address.client));
    const [add, remove] = [
      topicsOf(filters.add),
      filters.remove === "others" ? filters.remove : topicsOf(filters.remove),
    ];
    return { clientId, queueId: await subscribe(this.queues, address, { subscription: clientId, add, remove }) };
  }

  #destination(name: unknown): Destination {
    const destination = typeof name === "string" ? this.#find(name) : undefined;
    if (destination) return destination;
    throw new RemotingFault(`There is no messaging destination ${shown(stringIn(name) ?? "")}.`);
  }

  #encode(fields: Parameters<DeliveryEncoder["store"]>[0]): Bytes {
    const maxOutputBytes = this.#maxMessageBytes;
    try {
      return this.encoder.store(fields, { ...this.#writeOptions, maxOutputBytes });
    } catch (error) {
      if (!(error instanceof AmfError) || error.code !== "LIMIT_EXCEEDED") throw error;
      const text = `The message was not published: it nests too deep, or passes maxMessageBytes (${maxOutputBytes}).`;
      throw new RemotingFault(text);
    }
  }
}
