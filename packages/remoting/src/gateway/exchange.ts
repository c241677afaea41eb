import { AmfError, type AsyncMessage, type Packet, type PacketHeader } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import { isIssued, issueClientId, queueKeyOf } from "../messaging/client-ids.ts";
import type { Hub, Peer } from "../messaging/hub.ts";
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
    this.#context = { request, identity: this.#identity, packetHeaders };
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
    switch (request.kind) {
      case "call":
        return { body: await this.#call(turn, request) };
      case "ping":
        return { headers: this.#greet(message) };
      case "login":
        await this.#identity.loginWith(fromLoginMessage(message));
        return { body: "success", headers: this.#greet(message) };
      case "logout":
        await this.#identity.logout();
        await this.#closeQueue(turn);
        return { body: "success" };
      case "disconnect":
        await this.#closeQueue(turn);
        return {};
      case "publish":
        await this.#hub.publishFor(this.#peer(turn), message);
        return {};
      case "subscribe": {
        const { clientId, queueId } = await this.#hub.subscribe(this.#peer(turn), message);
        return { clientId, headers: { [QUEUE_HEADER]: queueId } };
      }
      case "unsubscribe":
        await this.#hub.unsubscribe(this.#peer(turn), message);
        return {};
      case "poll":
        return { part: await this.#poll(turn) };
      default:
        throw new RemotingFault("This gateway does not support that kind of message or command.");
    }
  }

  /** Flex wants a DSId. Without destinations it is only a label. */
  #greet(message: Fields): Fields {
    const { DSId: given } = fieldsOf(message.headers);
    let id = given === NO_ID ? undefined : labelIn(given);
    if (this.#settings.hub && !isIssued(id)) {
      id = issueClientId(this.#dialect.encoding);
      this.#identity.offerClientSecret();
    }
    return { DSMessagingVersion: 1, DSId: id || newId() };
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

  #peer(turn: Turn): Peer {
    return {
      queue: queueKeyOf(fieldsOf(turn.message?.headers).DSId, this.#identity.clientSecret),
      login: () => this.#identity.loginSession(),
      authorize: async (kind, service, { subtopic, selector }) => {
        const filter = { subtopic: subtopic || undefined, selector: selector || undefined };
        await this.#authorize(turn, { kind, service, operation: kind, ...filter });
      },
    };
  }

  async #poll(turn: Turn): Promise<Bytes> {
    const { connections, encoder } = this.#hub;
    const { encoding } = this.#dialect;
    const isAlone = this.#incoming.length === 1;
    const result = await connections.poll(this.#peer(turn).queue, this.#request, isAlone, this.#bytesLeft);
    if (!("batch" in result))
      return encodePart({ ...resultAddress(turn), value: result }, encoding, this.#dialect.options);
    const report = (error: unknown): void => this.#settings.onError(error, this.#request);
    return partAround(
      resultAddress(turn),
      encoder.reply(result.batch, result.headers, this.#dialect, report),
      encoding,
    );
  }

  async #closeQueue(turn: Turn): Promise<void> {
    const { queue } = this.#peer(turn);
    if (queue) await this.#settings.hub?.queues.close(queue);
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
