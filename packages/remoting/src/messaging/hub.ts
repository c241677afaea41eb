// Publishing and subscribing, from Flex's messages to the broker's operations.
import { AmfError, CommandOperation } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import { shown } from "../gateway/faults.ts";
import { labelIn } from "../gateway/incoming.ts";
import type { GatewayOptions, GatewayPublishOptions, SessionStore } from "../gateway/options.ts";
import type { Bytes } from "../wire/body.ts";
import { newId } from "../wire/ids.ts";
import { checkPositive, LONGEST_TIMER } from "../wire/limits.ts";
import { type Fields, fieldsOf, stringIn, TOPIC_SEPARATOR } from "../wire/messages.ts";
import type { Queues, Refusal } from "./broker.ts";
import { Connections } from "./connections.ts";
import { DeliveryEncoder } from "./deliveries.ts";
import { Destination, type Filter } from "./destination.ts";
import { createMemoryBroker } from "./memory-broker.ts";
import { Pacer } from "./pacer.ts";

/** The client behind a message. */
export interface Peer {
  /** `undefined` if its DSId cannot name one. */
  queue: string | undefined;
  /** The session that it is logged in with, or empty. */
  login(): Promise<string>;
  /** @throws RemotingFault if that is not allowed. */
  authorize(kind: "subscribe" | "publish", destination: string, filter: Partial<Filter>): Promise<void>;
}

export interface HubSettings<User> extends GatewayOptions<User> {
  sessions: SessionStore<User>;
  maxMemoryBytes: number;
  onError(error: unknown, request: Request): void;
}

/** They speak of the publisher's connection, and some would let a subscriber act as the publisher. */
const PRIVATE_HEADER = /^DS(Id|Endpoint|ValidateEndpoint|Subtopic|RemoteCredentials(Charset)?)$/;
const MOST_TOPICS_IN_A_MESSAGE = 1000;

const REFUSALS: Record<Refusal, string> = {
  maxClients: "The broker cannot take another client.",
  maxSubscriptions: "The broker cannot take another subscription.",
  maxSubscriptionsPerClient: "The client has too many subscriptions.",
  taken: "Another client has subscribed with that clientId.",
  ended: "The subscription with that clientId was ended, and has missed messages since. Subscribe again.",
};

export class Hub {
  readonly queues: Queues;
  readonly connections: Connections;
  readonly encoder: DeliveryEncoder;
  readonly #pacer = new Pacer();
  readonly #destinations: Map<string, Destination>;
  readonly #maxMessageBytes: number;
  readonly #arrayCollections: boolean | undefined;

  /** `undefined` if no destination is declared. */
  static for<User>(settings: HubSettings<User>): Hub | undefined {
    const declared = Object.entries(settings.destinations ?? {});
    const destinations = new Map(declared.map(([name, options]) => [name, new Destination(name, options)]));
    return destinations.size > 0 ? new Hub(destinations, settings as HubSettings<unknown>) : undefined;
  }

  private constructor(destinations: Map<string, Destination>, settings: HubSettings<unknown>) {
    const { broker = createMemoryBroker(), pollWait = 0, sessions, onError } = settings;
    if (!broker?.queues) throw new TypeError("The broker must come from createMemoryBroker or createRedisBroker.");
    this.queues = broker.queues;
    this.encoder = new DeliveryEncoder(settings);
    this.#destinations = destinations;
    this.#maxMessageBytes = checkPositive("maxMessageBytes", settings.maxMessageBytes ?? 4 * 1024 * 1024);
    this.#arrayCollections = settings.arrayCollections;
    this.connections = new Connections({
      queues: this.queues,
      encoder: this.encoder,
      pacer: this.#pacer,
      pollWait: pollWait === 0 ? 0 : Math.min(checkPositive("pollWait", pollWait), LONGEST_TIMER),
      heartbeat: Math.min(checkPositive("heartbeat", settings.heartbeat ?? 5000), LONGEST_TIMER),
      maxHeldRequests: checkPositive("maxHeldRequests", settings.maxHeldRequests ?? 5000),
      isLoggedIn: async (session) => Boolean(await sessions.get(session)),
      onError,
    });
  }

  /** The body is encoded before this returns. */
  async publish(name: unknown, body: unknown, options: GatewayPublishOptions, original: Fields = {}): Promise<void> {
    const destination = this.#destination(name);
    const subtopic = destination.publishedSubtopicIn(options.subtopic ?? options.headers?.DSSubtopic);
    const passed = Object.entries(options.headers ?? {}).filter(([header]) => !PRIVATE_HEADER.test(header));
    const headers = { ...Object.fromEntries(passed), ...(subtopic && { DSSubtopic: subtopic }) };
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
    await this.queues.publish(message, destination.groupsFor(subtopic), destination.testFor(subtopic, headers));
    await this.#pacer.afterPublishing(bytes.length);
  }

  async publishFor(peer: Peer, message: Fields): Promise<void> {
    const destination = this.#destination(message.destination);
    const headers = fieldsOf(message.headers);
    await peer.authorize("publish", destination.name, {
      subtopic: destination.publishedSubtopicIn(headers.DSSubtopic),
    });
    const { timeToLive: asked } = message;
    const timeToLive = typeof asked === "number" && asked > 0 ? asked : undefined;
    await this.publish(destination.name, message.body, { headers, timeToLive }, message);
  }

  /** Answers a subscribe or a multi-subscribe. */
  async subscribe(peer: Peer, message: Fields): Promise<{ clientId: string; queueId: string }> {
    const destination = this.#destination(message.destination);
    const headers = fieldsOf(message.headers);
    const isMultiple = message.operation === CommandOperation.multiSubscribe;
    const wanted = isMultiple
      ? filtersIn(headers.DSAddSub, destination)
      : [filterOf(headers.DSSubtopic, headers.DSSelector, destination)];
    for (const filter of wanted) await peer.authorize("subscribe", destination.name, filter);
    const { queue } = peer;
    if (queue === undefined) throw new RemotingFault("A subscription needs the DSId that this gateway's ping gave.");
    const clientId = (message.clientId ?? "") === "" ? newId() : labelIn(message.clientId);
    if (!clientId) throw new RemotingFault("A clientId is one line of at most 256 characters.");
    const topicsOf = (filters: Filter[]): string[] => filters.map((filter) => destination.topicFor(filter));
    const add = topicsOf(wanted);
    const remove = isMultiple ? topicsOf(filtersIn(headers.DSRemSub, destination)) : "others";
    const login = await peer.login();
    const outcome = await this.queues.subscribe({ queue, subscription: clientId, login, add, remove });
    if ("refusal" in outcome) throw new RemotingFault(REFUSALS[outcome.refusal]);
    return { clientId, queueId: outcome.queueId };
  }

  async unsubscribe({ queue }: Peer, message: Fields): Promise<void> {
    const clientId = labelIn(message.clientId);
    if (queue && clientId) await this.queues.unsubscribe(queue, clientId);
  }

  #destination(name: unknown): Destination {
    const destination = this.#destinations.get(name as string);
    if (destination) return destination;
    throw new RemotingFault(`There is no messaging destination ${shown(stringIn(name) ?? "")}.`);
  }

  #encode(fields: Parameters<DeliveryEncoder["store"]>[0]): Bytes {
    const maxOutputBytes = this.#maxMessageBytes;
    try {
      return this.encoder.store(fields, { maxOutputBytes, arrayCollections: this.#arrayCollections });
    } catch (error) {
      if (!(error instanceof AmfError) || error.code !== "LIMIT_EXCEEDED") throw error;
      const text = `The message was not published: it nests too deep, or passes maxMessageBytes (${maxOutputBytes}).`;
      throw new RemotingFault(text);
    }
  }
}

function filterOf(subtopic: unknown, selector: unknown, destination: Destination): Filter {
  const text = stringIn(selector ?? "");
  if (text === undefined) throw new RemotingFault("A selector must be a string.");
  return { subtopic: destination.subtopicIn(subtopic), selector: text };
}

function filtersIn(list: unknown, destination: Destination): Filter[] {
  const items = list ?? [];
  if (!Array.isArray(items) || items.length > MOST_TOPICS_IN_A_MESSAGE) {
    throw new RemotingFault(`DSAddSub and DSRemSub are arrays of at most ${MOST_TOPICS_IN_A_MESSAGE} strings.`);
  }
  return Array.from(items, (item) => {
    const split = typeof item === "string" ? item.indexOf(TOPIC_SEPARATOR) : -1;
    if (split < 0) throw new RemotingFault(`A topic is a subtopic, "${TOPIC_SEPARATOR}" and a selector.`);
    return filterOf(item.slice(0, split), item.slice(split + TOPIC_SEPARATOR.length), destination);
  });
}
