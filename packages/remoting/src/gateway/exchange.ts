import { AmfError, type AsyncMessage, type Packet, type PacketHeader } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import { channelOf } from "../messaging/channels.ts";
import { clientKeyOf, isIssued, issueClientId } from "../messaging/client-ids.ts";
import type { Authorize, Hub } from "../messaging/hub.ts";
import { notSubscribed } from "../messaging/poll.ts";
import type { Address } from "../messaging/reader.ts";
import { afterLogin, disconnect, unsubscribe } from "../messaging/subscriptions.ts";
import type { Bytes } from "../wire/body.ts";
import { CREDENTIALS_HEADER, fromCredentialsHeader, fromLoginMessage } from "../wire/credentials.ts";
import { contentTypeOf, type Encoding, encodeBody, type WireOptions } from "../wire/encoding.ts";
import { newId } from "../wire/ids.ts";
import { type Fields, fieldsOf, NO_ID, QUEUE_HEADER } from "../wire/messages.ts";
import { encodePart, joinParts, partAround, withoutNamespace } from "../wire/parts.ts";
import { type Action, type CallerContext, callerFor } from "./caller.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import { faultForException, isDeliberate, maskedFault, printable, shown } from "./faults.ts";
import { Identity, loginFault } from "./identity.ts";
import { type Call, type Incoming, labelIn, readIncoming } from "./incoming.ts";
import type { Warning } from "./logging.ts";
import { operationOf } from "./operations.ts";
import type { Caller, GatewayOptions, ReplyHeaders, SessionStore } from "./options.ts";
import { faultReply, resultAddress, resultReply } from "./replies.ts";
import type { Reply } from "./responses.ts";

/** The options with the defaults that an exchange needs. */
export interface Settings<User> extends GatewayOptions<User> {
  sessions: SessionStore<User>;
  maxResponseBytes: number;
  onError: (error: unknown, request: Request) => void;
  onWarning: (warning: Warning, request: Request) => void;
  hub: Hub | undefined;
  onLoginMoved?(from: string, to: string): Promise<void>;
}

/** One message on its way to a reply. */
interface Turn extends Incoming {
  reply: ReplyHeaders;
}

/** The members of an acknowledgement, of which a plain call gets only the body. Or a whole part, for a poll. */
type Outcome = Partial<AsyncMessage> | { part: Bytes };

/** Spreading many more overflows the stack. */
const MOST_ARGUMENTS = 1000;
/** They describe the body, which is not a service's. */
const FRAMING_HEADER = /^(content-(length|encoding)|transfer-encoding|set-cookie)$/;

/** Answers the messages of one request, in order, so that a login counts for the calls after it. */
export class Exchange<User> {
  readonly #settings: Settings<User>;
  readonly #request: Request;
  readonly #identity: Identity<User>;
  readonly #context: CallerContext<User>;
  readonly #incoming: Incoming[];
  readonly #dialect: Dialect;
  readonly #replyHeaders = new Map<string, PacketHeader>();
  #httpHeaders: Headers | undefined;
  #bytesLeft: number;

  constructor(settings: Settings<User>, request: Request, packet: Packet, encoding: Encoding) {
    const header = packet.headers.findLast(({ name }) => name === CREDENTIALS_HEADER);
    this.#identity = new Identity(request, settings, fromCredentialsHeader(header?.value));
    this.#settings = settings;
    this.#request = request;
    this.#incoming = packet.messages.map((message) => readIncoming(message, settings.registry));
    const isClassless = this.#incoming.some((each) => each.isClassless);
    this.#dialect = dialectOf(encoding, request, isClassless, settings);
    this.#bytesLeft = settings.maxResponseBytes;
    let given: Fields | undefined;
    const packetHeaders = (): Fields => {
      const passed = given ? [] : packet.headers.filter(({ name }) => name !== CREDENTIALS_HEADER);
      given ??= Object.fromEntries(passed.map(({ name, value }) => [name, value]));
      return given;
    };
    this.#context = { request, identity: this.#identity, packetHeaders, onLogin: (headers) => this.#onLogin(headers) };
  }

  async answer(): Promise<Reply> {
    const parts: Bytes[] = [];
    for (const incoming of this.#incoming) {
      const turn = { ...incoming, reply: this.#newReplyHeaders() };
      let outcome: Outcome | RemotingFault;
      try {
        outcome = await this.#perform(turn);
      } catch (error) {
        outcome = isDeliberate(error) ? error : this.#report(error, maskedFault());
      }
      const part = "part" in outcome ? outcome.part : this.#encodeReply(turn, outcome);
      this.#bytesLeft = Math.max(this.#bytesLeft - part.length, 0);
      parts.push(part);
    }
    const { encoding } = this.#dialect;
    const packet = joinParts([...this.#replyHeaders.values()], parts, encoding, this.#wireOptions());
    const headers: Reply["headers"] = { "cache-control": "no-store" };
    this.#httpHeaders?.forEach((value, name) => {
      if (!FRAMING_HEADER.test(name)) headers[name] = value;
    });
    headers["content-type"] = contentTypeOf(encoding);
    const cookies = [...this.#identity.cookies, ...(this.#httpHeaders?.getSetCookie() ?? [])];
    return { status: 200, headers, cookies, body: encoding === "amfx" ? withoutNamespace(packet) : packet };
  }

  async #perform(turn: Turn): Promise<Outcome> {
    if (this.#bytesLeft === 0) {
      throw new RemotingFault("The call was not made, because the reply is already too large.");
    }
    const { request, message = {} } = turn;
    const headers = fieldsOf(message.headers);
    if (request.kind === "call") return { body: await this.#call(turn, request) };
    const address = this.#addressIn(headers);
    switch (request.kind) {
      case "ping":
        this.#greet(turn);
        return {};
      case "login":
        this.#greet(turn);
        await this.#identity.loginWith(fromLoginMessage(message));
        await this.#onLogin(headers);
        return { body: "success" };
      case "logout":
        await this.#identity.logout();
        if (address) await this.#hub.queues.close(address.client);
        return { body: "success" };
      case "disconnect":
        if (address) await disconnect(this.#hub.queues, address);
        return {};
      case "publish":
        await this.#hub.publishFor(message, this.#authorizer(turn));
        return {};
      case "subscribe": {
        const { clientId, queueId } = await this.#hub.subscribe(message, address, this.#authorizer(turn));
        return { clientId, headers: { [QUEUE_HEADER]: queueId } };
      }
      case "unsubscribe": {
        const [{ queues }, clientId] = [this.#hub, labelIn(message.clientId)];
        if (address && clientId) await unsubscribe(queues, address, clientId);
        return {};
      }
      case "poll":
        return { part: await this.#poll(turn, address) };
      default:
        throw new RemotingFault("This gateway does not support that kind of message or command.");
    }
  }

  /**
   * Sets the headers that answer a handshake. They go on a fault too, since Flex takes its DSId from no later reply.
   * Without destinations the DSId is only a label.
   */
  #greet({ message, isClassless, reply }: Turn): void {
    const { DSId: given } = fieldsOf(message?.headers);
    let id = given === NO_ID ? undefined : labelIn(given);
    if (this.#settings.hub && !isIssued(id)) {
      id = issueClientId({ streamEncoding: this.#dialect.encoding === "amfx" ? "amfx" : "amf3", isClassless });
      this.#identity.offerClientSecret();
    }
    // The version makes Flex turn to small messages.
    Object.assign(reply.headers, !isClassless && { DSMessagingVersion: 1 }, { DSId: id || newId() });
  }

  async #onLogin(headers: Fields): Promise<void> {
    const address = this.#addressIn(headers);
    if (address) await afterLogin(this.#hub.queues, address);
  }

  async #call(turn: Turn, { services: names, operation, args }: Call): Promise<unknown> {
    const { services, maskErrors } = this.#settings;
    const name = names.find((each) => Object.hasOwn(services, each));
    if (name === undefined) {
      throw new RemotingFault(`There is no destination ${names.map(shown).join(" or ") || '""'}.`);
    }
    if (args.length > MOST_ARGUMENTS) throw new RemotingFault(`A call takes at most ${MOST_ARGUMENTS} arguments.`);
    const caller = await this.#authorize(turn, { kind: "call", service: name, operation });
    try {
      const declared = services[name];
      const service: object = typeof declared === "function" ? await declared(caller) : declared;
      const run = operationOf(service, operation);
      if (run) return await Reflect.apply(run, service, args);
    } catch (error) {
      throw isDeliberate(error) ? error : this.#report(error, maskErrors ? maskedFault() : faultForException(error));
    }
    const faultCode = "Server.ResourceUnavailable";
    throw new RemotingFault(`The destination ${shown(name)} has no operation ${shown(operation)}.`, { faultCode });
  }

  async #authorize({ message, reply }: Turn, action: Action): Promise<Caller<User>> {
    const { authorize, authenticate } = this.#settings;
    const caller = callerFor(action, await this.#identity.user(), fieldsOf(message?.headers), reply, this.#context);
    if (authorize ? (await authorize(caller)) === true : !authenticate || caller.user !== undefined) return caller;
    if (authenticate && caller.user === undefined) throw loginFault("Login required.");
    throw new RemotingFault("Access denied.", { faultCode: "Client.Authorization" });
  }

  get #hub(): Hub {
    if (this.#settings.hub) return this.#settings.hub;
    throw new RemotingFault("This gateway declares no destinations, so publish and subscribe are not supported.");
  }

  /** Undefined if the gateway has no destinations, or the DSId cannot name a client. */
  #addressIn({ DSId, DSEndpoint }: Fields): Address | undefined {
    const client = this.#settings.hub && clientKeyOf(DSId, this.#identity.clientSecret);
    return client ? { client, channel: channelOf(this.#request.url, DSEndpoint), viewer: this.#identity } : undefined;
  }

  #authorizer(turn: Turn): Authorize {
    return async (kind, service, { subtopic, selector }) => {
      const filter = { subtopic: subtopic || undefined, selector: selector || undefined };
      await this.#authorize(turn, { kind, service, operation: kind, ...filter });
    };
  }

  async #poll(turn: Turn, address: Address | undefined): Promise<Bytes> {
    const { connections, encoder } = this.#hub;
    if (!address) throw notSubscribed();
    const { encoding } = this.#dialect;
    const result = await connections.poll(address, this.#request, this.#incoming.length === 1, this.#bytesLeft);
    if (!("batch" in result))
      return encodePart({ ...resultAddress(turn), value: result }, encoding, this.#dialect.options);
    const report = (error: unknown): void => this.#settings.onError(error, this.#request);
    return partAround(
      resultAddress(turn),
      encoder.reply(result.batch, result.headers, this.#dialect, report),
      encoding,
    );
  }

  #newReplyHeaders(): ReplyHeaders {
    const httpHeaders = (): Headers => {
      this.#httpHeaders ??= new Headers();
      return this.#httpHeaders;
    };
    return {
      headers: {},
      packetHeaders: {},
      get httpHeaders() {
        return httpHeaders();
      },
    };
  }

  #encodeReply(turn: Turn, outcome: Partial<AsyncMessage> | RemotingFault): Bytes {
    const { encoding } = this.#dialect;
    const { headers, packetHeaders } = turn.reply;
    const reply =
      outcome instanceof RemotingFault ? faultReply(turn, outcome, headers) : resultReply(turn, outcome, headers);
    const options = this.#wireOptions(this.#bytesLeft || undefined);
    try {
      this.#addPacketHeaders(packetHeaders, options);
      if (turn.message) options.arrayCollections = this.#settings.arrayCollections;
      return encodePart(reply, encoding, options);
    } catch (error) {
      if (error instanceof AmfError && error.code === "LIMIT_EXCEEDED") this.#bytesLeft = 0;
      const isExplained = error instanceof AmfError && error.code !== "CLASS_FAILED" && !this.#settings.maskErrors;
      const reason = isExplained ? `: ${printable(error.message)}` : ".";
      const fault = this.#report(error, new RemotingFault(`The call was made, but its result cannot be sent${reason}`));
      return encodePart(faultReply(turn, fault, {}), encoding, this.#dialect.options);
    }
  }

  /** They are tried out here, so that one which cannot be written fails its own call and not the whole request. */
  #addPacketHeaders(values: Fields, options: WireOptions): void {
    const headers = Object.entries(values).map(([name, value]) => ({ name, mustUnderstand: false, value }));
    if (headers.length > 0) encodeBody({ headers, messages: [] }, this.#dialect.encoding, options);
    for (const header of headers) this.#replyHeaders.set(header.name, header);
  }

  #wireOptions(maxOutputBytes?: number): WireOptions {
    const { registry, maxDepth } = this.#settings;
    const onWarning = (warning: Warning): void => this.#settings.onWarning(warning, this.#request);
    return { registry, maxDepth, maxOutputBytes, onWarning, ...this.#dialect.options };
  }

  #report(error: unknown, fault: RemotingFault): RemotingFault {
    this.#settings.onError(error, this.#request);
    return fault;
  }
}
