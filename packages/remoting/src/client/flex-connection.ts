import { type AbstractMessage, CommandMessage, CommandOperation } from "@amfkit/amf";
import { RemotingError, RemotingFault } from "../errors.ts";
import { type Credentials, toLoginFields } from "../wire/credentials.ts";
import { newId } from "../wire/ids.ts";
import { type Fields, fieldsOf, NO_ID, stringIn } from "../wire/messages.ts";
import { SharedWork } from "./cancellation.ts";
import type { Channel } from "./channel.ts";
import type { ClientOptions } from "./options.ts";

/** BlazeDS's answer to a DSId whose session is gone. */
const STALE_ID = "Server.Processing.DuplicateSessionDetected";

export function command(operation: number, fields?: Partial<CommandMessage>): CommandMessage {
  return new CommandMessage({ operation, body: {}, destination: "", correlationId: "", ...fields });
}

/** Flex messaging over a channel: the handshake that comes first, and the DSId that it brings. */
export class FlexConnection {
  /** The server's id for this client. */
  id: string | undefined;
  isConnected = false;
  readonly #channel: Channel;
  readonly #channelId: string | undefined;
  /** What a handshake logs in with. */
  #credentials: Credentials | undefined;
  #handshake: SharedWork<void> | undefined;

  constructor(channel: Channel, options: ClientOptions) {
    this.#channel = channel;
    this.#channelId = options.channel;
    this.#credentials = options.credentials;
  }

  /** Sends `message`, after a handshake if there has been none, and gives the message that answers it. */
  async send(message: AbstractMessage, signal: AbortSignal, options: { batchable?: boolean } = {}): Promise<Fields> {
    if (!this.isConnected) {
      [message.body] = this.#channel.snapshot([message.body]) as unknown[];
      await this.#connect(signal);
    }
    return this.#exchange(message, signal, options.batchable);
  }

  async ping(signal: AbortSignal): Promise<void> {
    await (this.isConnected ? this.#greet(undefined, signal) : this.#connect(signal));
  }

  async login(credentials: Credentials, signal: AbortSignal): Promise<void> {
    this.#credentials = undefined;
    await this.send(command(CommandOperation.login, toLoginFields(credentials)), signal);
  }

  async logout(signal: AbortSignal): Promise<void> {
    this.#credentials = undefined;
    await this.send(command(CommandOperation.logout), signal);
  }

  async disconnect(signal: AbortSignal): Promise<void> {
    if (!this.isConnected) return;
    const reply = this.#exchange(command(CommandOperation.disconnect), signal);
    this.#forget();
    await reply;
  }

  #connect(signal: AbortSignal): Promise<void> {
    if (!this.#handshake || this.#handshake.isAbandoned) {
      const handshake: SharedWork<void> = new SharedWork((shared) =>
        this.#greet(this.#credentials, shared).finally(() => {
          if (this.#handshake === handshake) this.#handshake = undefined;
        }),
      );
      this.#handshake = handshake;
    }
    return this.#handshake.join(signal);
  }

  /** Flex sends a login in place of the ping when it has credentials. */
  async #greet(credentials: Credentials | undefined, signal: AbortSignal): Promise<void> {
    const message = credentials
      ? command(CommandOperation.login, toLoginFields(credentials))
      : command(CommandOperation.ping);
    message.headers = { ...message.headers, DSMessagingVersion: 1 };
    await this.#exchange(message, signal);
    this.isConnected = true;
  }

  async #exchange(message: AbstractMessage, signal: AbortSignal, batchable?: boolean): Promise<Fields> {
    signal.throwIfAborted();
    const sentId = this.id;
    const messageId = newId();
    message.messageId = messageId;
    message.headers = { ...message.headers, DSId: sentId ?? NO_ID };
    if (this.#channelId !== undefined) message.headers.DSEndpoint = this.#channelId;
    const framed =
      this.#channel.encoding === "amfx" ? { target: "", value: message } : { target: "null", value: [message] };
    try {
      const reply = fieldsOf(await this.#channel.send({ ...framed, messageId, batchable }, signal));
      if (!("body" in reply || "correlationId" in reply)) throw notFlex();
      const id = stringIn(fieldsOf(reply.headers).DSId);
      if (id && id !== NO_ID && this.id === sentId) this.id = id;
      return reply;
    } catch (error) {
      // This call fails, and the next one starts with a new handshake.
      if (error instanceof RemotingFault && error.faultCode === STALE_ID && this.id === sentId) this.#forget();
      throw error;
    }
  }

  #forget(): void {
    this.id = undefined;
    this.isConnected = false;
  }
}

function notFlex(): RemotingError {
  const message = 'The reply is not a Flex message. If the server takes only plain calls, use the "plain" style.';
  return new RemotingError("BAD_REPLY", message);
}
