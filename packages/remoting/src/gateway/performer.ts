// Handles one message of a request, or decides that it must be relayed to the old server.
import type { AsyncMessage } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import { channelOf } from "../messaging/channels.ts";
import { type Abilities, clientKeyOf, isIssued, issueClientId } from "../messaging/client-ids.ts";
import type { Authorize, Hub } from "../messaging/hub.ts";
import { notSubscribed } from "../messaging/poll.ts";
import type { Address } from "../messaging/reader.ts";
import { afterLogin, disconnect, unsubscribe } from "../messaging/subscriptions.ts";
import { readingsOf } from "../upstream/readings.ts";
import type { Relayed } from "../upstream/relay.ts";
import type { Bytes } from "../wire/body.ts";
import { fromLoginMessage } from "../wire/credentials.ts";
import { newId } from "../wire/ids.ts";
import { type Fields, fieldsOf, labelIn, NO_ID, QUEUE_HEADER } from "../wire/messages.ts";
import { encodePart, partAround } from "../wire/parts.ts";
import { type CallerContext, callerFor } from "./caller.ts";
import { faultForException, isDeliberate, maskedFault, shown } from "./faults.ts";
import { loginFault } from "./identity.ts";
import type { Call, Incoming } from "./incoming.ts";
import { missingOperation, operationOf } from "./operations.ts";
import type { Action, Caller, ReplyHeaders } from "./options.ts";
import { resultAddress } from "./replies.ts";
import type { ReplyWriter } from "./reply-writer.ts";
import type { Settings } from "./settings.ts";

/** The state of one message while it is being answered. */
export interface Turn {
  incoming: Incoming;
  reply: ReplyHeaders;
  startedAt: number;
  isRelayed: boolean;
}

/** `authorize` has allowed the message to go to the old server. */
export const TO_BE_RELAYED: unique symbol = Symbol("to be relayed");

/**
 * The result of handling a message: the members of an acknowledgement (a plain call gets only the body), a fault, an
 * already encoded reply, or the decision to relay it.
 */
export type Outcome =
  | Partial<AsyncMessage>
  | RemotingFault
  | { part: Bytes }
  | { relayed: Relayed }
  | typeof TO_BE_RELAYED;

interface Context<User> extends Omit<CallerContext<User>, "onLogin"> {
  settings: Settings<User>;
  writer: ReplyWriter<User>;
}

/** Calling a function with many more arguments than this would overflow the stack. */
const MOST_ARGUMENTS = 1000;
const MESSAGING: readonly string[] = ["publish", "subscribe", "unsubscribe", "poll"];
const SESSION_COMMANDS: readonly string[] = ["ping", "login", "logout", "disconnect"];

export class Performer<User> {
  readonly #context: Context<User> & CallerContext<User>;

  constructor(context: Context<User>) {
    this.#context = Object.assign(context, { onLogin: (headers: Fields) => this.#onLogin(headers) });
  }

  /** False if the message will certainly be relayed or refused. */
  mayRunHere({ request }: Incoming): boolean {
    const { services, hub, inheritedOperations } = this.#context.settings;
    if (request.kind !== "call")
      return (hub && MESSAGING.includes(request.kind)) || SESSION_COMMANDS.includes(request.kind);
    const service = services[request.services.find((name) => Object.hasOwn(services, name)) as string];
    const isMade = typeof service === "function";
    return (
      isMade || (service !== undefined && operationOf(service, request.operation, inheritedOperations) !== undefined)
    );
  }

  /** @throws RemotingFault for a refusal, and whatever a hook or a store throws. */
  async perform(turn: Turn): Promise<Outcome> {
    const { writer, relay } = this.#context;
    const { request } = turn.incoming;
    if (writer.bytesLeft === 0)
      throw new RemotingFault("The call was not made, because the reply is already too large.");
    if (relay && !this.mayRunHere(turn.incoming)) return this.#allowRelay(turn);
    if (request.kind === "call") return this.#call(turn, request);
    if (SESSION_COMMANDS.includes(request.kind)) return this.#sessionCommand(turn);
    if (MESSAGING.includes(request.kind)) return this.#messaging(turn);
    if (request.kind !== "proxy")
      throw new RemotingFault("This gateway does not support that kind of message or command.");
    const advice = "Set useProxy to false, or give the gateway an upstream that has the proxy.";
    throw new RemotingFault(`This gateway has no proxy for HTTPService and WebService. ${advice}`);
  }

  async #call(turn: Turn, { services: names, operation, args }: Call): Promise<Outcome> {
    const { settings, inbound, relay } = this.#context;
    const { services, maskErrors, inheritedOperations } = settings;
    const name = names.find((each) => Object.hasOwn(services, each));
    if (name === undefined) {
      throw new RemotingFault(`There is no destination ${names.map(shown).join(" or ") || '""'}.`);
    }
    if (args.length > MOST_ARGUMENTS) throw new RemotingFault(`A call takes at most ${MOST_ARGUMENTS} arguments.`);
    const action: Action = { kind: "call", service: name, operation };
    const caller = await this.#authorize(turn, action);
    try {
      const declared = services[name];
      const service: object = typeof declared === "function" ? await declared(caller) : declared;
      const run = operationOf(service, operation, inheritedOperations);
      if (run) return { body: await Reflect.apply(run, service, args) };
      if (!relay) throw missingOperation(service, name, operation);
    } catch (error) {
      if (isDeliberate(error)) throw error;
      settings.onError(error, inbound.request);
      throw maskErrors ? maskedFault() : faultForException(error);
    }
    return this.#allowRelay(turn, action);
  }

  async #allowRelay(turn: Turn, allowed?: Action): Promise<typeof TO_BE_RELAYED> {
    for (const action of readingsOf(turn.incoming, this.#context.settings.registry)) {
      const isAllowed =
        action.kind === "call" && action.service === allowed?.service && action.operation === allowed.operation;
      if (!isAllowed) await this.#authorize(turn, action);
    }
    return TO_BE_RELAYED;
  }

  /**
   * Handles ping, login, logout and disconnect. With an upstream, both servers handle the command, and the client gets
   * the old server's answer.
   */
  async #sessionCommand(turn: Turn): Promise<Outcome> {
    const { settings, identity, relay } = this.#context;
    const { message = {}, request } = turn.incoming;
    const address = this.#addressIn(fieldsOf(message.headers));
    if (relay) await this.#allowRelay(turn);
    if (request.kind === "login") return this.#login(turn);
    if (request.kind === "logout") {
      await identity.logout();
      if (address) await settings.hub?.queues.close(address.client);
      return relay ? { relayed: await relay.send([turn.incoming]) } : { body: "success" };
    }
    if (request.kind === "ping") this.#greet(turn);
    else if (address) await disconnect(this.#hub.queues, address);
    // The services that have been ported stay in reach while the old server is down.
    const relayed = await relay?.send([turn.incoming]).catch(() => undefined);
    return relayed && relayed.faultCodeFor(turn.incoming) === undefined ? { relayed } : {};
  }

  /** Without `authenticate`, the old server alone decides, and this gateway has no user. */
  async #login(turn: Turn): Promise<Outcome> {
    const { settings, identity, relay } = this.#context;
    const { incoming, reply } = turn;
    const headers = fieldsOf(incoming.message?.headers);
    this.#greet(turn);
    let user: User | undefined;
    try {
      if (settings.authenticate || !relay) user = await identity.authenticate(fromLoginMessage(incoming.message ?? {}));
    } catch (error) {
      if (relay && (headers.DSId ?? NO_ID) === NO_ID)
        reply.headers.DSId = (await relay.fetchClientId()) ?? reply.headers.DSId;
      throw error;
    }
    const relayed = await relay?.send([incoming]);
    if (user !== undefined && relayed?.faultCodeFor(incoming) === undefined) {
      await identity.login(user);
      await this.#onLogin(headers);
    }
    return relayed ? { relayed } : { body: "success" };
  }

  /**
   * Sets the headers that answer a handshake. They go on a fault too, since Flex takes its DSId from no later reply.
   * Without destinations the DSId is only a label.
   */
  #greet({ incoming: { message, isClassless }, reply }: Turn): void {
    const { settings, identity, writer, relay } = this.#context;
    const { DSId: given } = fieldsOf(message?.headers);
    let id = given === NO_ID ? undefined : labelIn(given);
    if (settings.hub && !isIssued(id)) {
      const abilities: Abilities = {
        streamEncoding: writer.dialect.encoding === "amfx" ? "amfx" : "amf3",
        isClassless,
      };
      id = issueClientId(abilities);
      identity.offerClientCookies(relay && abilities);
    }
    // DSMessagingVersion makes Flex switch to small messages, which Ruffle cannot write.
    Object.assign(reply.headers, !isClassless && { DSMessagingVersion: 1 }, { DSId: id || newId() });
  }

  async #onLogin(headers: Fields): Promise<void> {
    const address = this.#addressIn(headers);
    if (address) await afterLogin(this.#hub.queues, address);
  }

  async #messaging(turn: Turn): Promise<Outcome> {
    const { message = {}, request } = turn.incoming;
    const [hub, address] = [this.#hub, this.#addressIn(fieldsOf(message.headers))];
    const authorize: Authorize = (action) => this.#authorize(turn, action);
    if (request.kind === "poll") return { part: await this.#poll(turn, address) };
    if (request.kind === "subscribe") {
      const { clientId, queueId } = await hub.subscribe(message, address, authorize);
      return { clientId, headers: { [QUEUE_HEADER]: queueId } };
    }
    const clientId = labelIn(message.clientId);
    if (request.kind === "publish") await hub.publishFor(message, authorize);
    else if (address && clientId) await unsubscribe(hub.queues, address, clientId);
    return {};
  }

  async #poll({ incoming }: Turn, address: Address | undefined): Promise<Bytes> {
    const { settings, inbound, received, writer } = this.#context;
    const { connections, encoder } = this.#hub;
    if (!address) throw notSubscribed();
    const { dialect } = writer;
    const result = await connections.poll(address, inbound, received.incoming.length === 1, writer.bytesLeft);
    const replyAddress = resultAddress(incoming);
    if (!("batch" in result)) return encodePart({ ...replyAddress, value: result }, dialect.encoding, dialect.options);
    const report = (error: unknown): void => settings.onError(error, inbound.request);
    return partAround(replyAddress, encoder.reply(result.batch, result.headers, dialect, report), dialect.encoding);
  }

  async #authorize({ incoming, reply }: Turn, action: Action): Promise<Caller<User>> {
    const { authorize, authenticate } = this.#context.settings;
    const caller = callerFor(action, await this.#context.identity.user(), incoming, reply, this.#context);
    if (authorize ? (await authorize(caller)) === true : !authenticate || caller.user !== undefined) return caller;
    if (authenticate && caller.user === undefined) throw loginFault("Login required.");
    throw new RemotingFault("Access denied.", { faultCode: "Client.Authorization" });
  }

  get #hub(): Hub {
    const { hub } = this.#context.settings;
    if (hub) return hub;
    throw new RemotingFault("This gateway declares no destinations, so publish and subscribe are not supported.");
  }

  /** Undefined if the gateway has no destinations, or the DSId cannot name a client. */
  #addressIn({ DSId, DSEndpoint }: Fields): Address | undefined {
    const { settings, inbound, identity } = this.#context;
    const client = settings.hub && clientKeyOf(DSId, identity.clientSecret);
    return client ? { client, channel: channelOf(inbound.url, DSEndpoint), viewer: identity } : undefined;
  }
}
