import { AmfError, type Packet, type PacketMessage } from "@amfkit/amf";
import { RemotingFault } from "../errors.ts";
import type { Bytes } from "../wire/body.ts";
import { CREDENTIALS_HEADER, fromCredentialsHeader, fromLoginMessage } from "../wire/credentials.ts";
import { type Encoding, encodeBody, joinBodies } from "../wire/encoding.ts";
import { fieldsOf } from "../wire/messages.ts";
import { faultForException, isDeliberate, maskedFault, printable } from "./faults.ts";
import { Identity, loginFault } from "./identity.ts";
import { type Call, type Incoming, readIncoming } from "./incoming.ts";
import { operationOf } from "./operations.ts";
import type { Caller, GatewayOptions, SessionStore } from "./options.ts";
import { faultReply, resultReply } from "./replies.ts";

/** The options with the defaults that an exchange needs. */
export interface Settings<User> extends GatewayOptions<User> {
  sessions: SessionStore<User>;
  maxResponseBytes: number;
  onError: (error: unknown, request: Request) => void;
}

/** Spreading many more overflows the stack. */
const MOST_ARGUMENTS = 1000;

/** Answers the messages of one request, in order, so that a login counts for the calls after it. */
export class Exchange<User> {
  readonly identity: Identity<User>;
  readonly #settings: Settings<User>;
  readonly #request: Request;
  readonly #packet: Packet;
  readonly #encoding: Encoding;
  readonly #references: boolean;
  #bytesLeft: number;
  #packetHeaders: object | undefined;

  constructor(settings: Settings<User>, request: Request, packet: Packet, encoding: Encoding) {
    const header = packet.headers.findLast(({ name }) => name === CREDENTIALS_HEADER);
    this.identity = new Identity(request, settings, settings.sessions, fromCredentialsHeader(header?.value));
    this.#settings = settings;
    this.#request = request;
    this.#packet = packet;
    this.#encoding = encoding;
    this.#references = settings.amfxReferences ?? !/^text\/xml/i.test(request.headers.get("content-type") ?? "");
    this.#bytesLeft = settings.maxResponseBytes;
  }

  async answer(): Promise<Bytes> {
    const { registry, maxDepth } = this.#settings;
    const parts: Bytes[] = [];
    for (const message of this.#packet.messages) {
      const incoming = readIncoming(message, registry);
      let reply: PacketMessage;
      try {
        reply = resultReply(incoming, await this.#perform(incoming));
      } catch (error) {
        reply = faultReply(incoming, isDeliberate(error) ? error : this.#report(error, maskedFault()));
      }
      parts.push(this.#encodeReply(incoming, reply));
    }
    const options = { registry, maxDepth, references: this.#references, maxOutputBytes: Infinity };
    return joinBodies([], parts, this.#encoding, options);
  }

  async #perform({ request, message = {} }: Incoming): Promise<unknown> {
    if (this.#bytesLeft === 0)
      throw new RemotingFault("The call was not made, because the reply is already too large.");
    switch (request.kind) {
      case "call":
        return this.#call(request, fieldsOf(message.headers));
      case "ping":
      case "disconnect":
        return null;
      case "login":
        await this.identity.login(fromLoginMessage(message));
        return "success";
      case "logout":
        await this.identity.logout();
        return "success";
      case "messaging":
        throw new RemotingFault("This gateway answers remoting calls only: publish and subscribe are not supported.");
      default:
        throw new RemotingFault("This gateway does not support that kind of message or command.");
    }
  }

  async #call({ services: names, operation, args }: Call, messageHeaders: object): Promise<unknown> {
    const { services, maskErrors } = this.#settings;
    const name = names.find((each) => Object.hasOwn(services, each));
    if (name === undefined)
      throw new RemotingFault(`There is no destination ${names.map(shown).join(" or ") || '""'}.`);
    if (args.length > MOST_ARGUMENTS) throw new RemotingFault(`A call takes at most ${MOST_ARGUMENTS} arguments.`);
    const caller = this.#callerOf(await this.identity.user(), name, operation, messageHeaders);
    await this.#authorize(caller);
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

  #callerOf(user: User | undefined, service: string, operation: string, messageHeaders: object): Caller<User> {
    const mergeHeaders = (): Caller["headers"] => {
      const passed = this.#packetHeaders ? [] : this.#packet.headers.filter(({ name }) => name !== CREDENTIALS_HEADER);
      this.#packetHeaders ??= Object.fromEntries(passed.map(({ name, value }) => [name, value]));
      return { ...this.#packetHeaders, ...messageHeaders };
    };
    let headers: Caller["headers"] | undefined;
    return {
      user,
      service,
      operation,
      request: this.#request,
      // On demand, since a request can have many headers and many messages.
      get headers() {
        headers ??= mergeHeaders();
        return headers;
      },
    };
  }

  async #authorize(caller: Caller<User>): Promise<void> {
    const { authorize, authenticate } = this.#settings;
    if (authorize ? (await authorize(caller)) === true : !authenticate || caller.user !== undefined) return;
    if (authenticate && caller.user === undefined) throw loginFault("Login required.");
    throw new RemotingFault("Access denied.", { faultCode: "Client.Authorization" });
  }

  #encodeReply(incoming: Incoming, reply: PacketMessage): Bytes {
    const isFull = this.#bytesLeft === 0;
    try {
      const bytes = this.#encode(reply, isFull ? undefined : this.#bytesLeft, this.#settings.maxDepth);
      this.#bytesLeft = Math.max(this.#bytesLeft - bytes.length, 0);
      return bytes;
    } catch (error) {
      if (error instanceof AmfError && error.code === "LIMIT_EXCEEDED") this.#bytesLeft = 0;
      const isExplained = error instanceof AmfError && error.code !== "CLASS_FAILED" && !this.#settings.maskErrors;
      const reason = isExplained ? `: ${printable(error.message)}` : ".";
      const fault = this.#report(error, new RemotingFault(`The call was made, but its result cannot be sent${reason}`));
      return this.#encode(faultReply(incoming, fault));
    }
  }

  #encode(reply: PacketMessage, maxOutputBytes?: number, maxDepth?: number): Bytes {
    const options = { registry: this.#settings.registry, maxDepth, maxOutputBytes, references: this.#references };
    return encodeBody({ headers: [], messages: [reply] }, this.#encoding, options);
  }

  #report(error: unknown, fault: RemotingFault): RemotingFault {
    this.#settings.onError(error, this.#request);
    return fault;
  }
}

function shown(name: string): string {
  return `"${printable(name.slice(0, 100))}"`;
}
