import { type AbstractMessage, CommandMessage, CommandOperation } from "@amfkit/amf";
import { RemotingError, RemotingFault } from "../errors.ts";
import { type Credentials, toLoginFields } from "../wire/credentials.ts";
import { newId } from "../wire/ids.ts";
import { type Fields, fieldsOf, NO_ID, stringIn } from "../wire/messages.ts";
import { encodeId, fillTemplate, makeTemplate, type Template } from "../wire/template.ts";
import { SharedWork } from "./cancellation.ts";
import { asRequest, type Channel } from "./channel.ts";
import type { ClientOptions } from "./options.ts";

/** BlazeDS's answer to a DSId whose session is gone. */
const STALE_ID = "Server.Processing.DuplicateSessionDetected";
const NO_LOGIN = "Client.Authentication";

/** An encoded message, with a gap for the DSId, which is not known until the handshake has finished. */
interface Prepared {
  target: string;
  messageId: string;
  template: Template;
}

export function command(operation: number, fields?: Partial<CommandMessage>): CommandMessage {
  return new CommandMessage({ operation, body: {}, destination: "", correlationId: "", ...fields });
}

/** Sends Flex messages over a channel. It performs the handshake first, and keeps the DSId from it. */
export class FlexConnection {
  /** The server's id for this client. */
  id: string | undefined;
  isConnected = false;
  readonly #channel: Channel;
  readonly #channelId: string | undefined;
  /** The credentials with which each handshake logs in. */
  #credentials: Credentials | undefined;
  #handshake: SharedWork<void> | undefined;
  #handshakeCount = 0;

  constructor(channel: Channel, options: ClientOptions) {
    this.#channel = channel;
    this.#channelId = options.channel;
    this.#credentials = options.credentials;
  }

  /** Sends `message`, after a handshake if there has been none, and gives the message that answers it. */
  async send(message: AbstractMessage, signal: AbortSignal, options: { batchable?: boolean } = {}): Promise<Fields> {
    const prepared = this.#prepare(message);
    if (!this.isConnected) await this.connect(signal);
    return this.#exchange(prepared, signal, options.batchable);
  }

  async ping(signal: AbortSignal): Promise<void> {
    await (this.isConnected ? this.#greet(undefined, signal) : this.connect(signal));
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
    if (!this.isConnected && this.id === undefined) return;
    const reply = this.#exchange(this.#prepare(command(CommandOperation.disconnect)), signal);
    this.#forget();
    await reply;
  }

  async connect(signal: AbortSignal): Promise<void> {
    if (this.isConnected) return;
    if (!this.#handshake || this.#handshake.isAbandoned) {
      const handshake: SharedWork<void> = new SharedWork((shared) =>
        this.#shakeHands(shared).finally(() => {
          if (this.#handshake === handshake) this.#handshake = undefined;
        }),
      );
      this.#handshake = handshake;
    }
    return this.#handshake.join(signal);
  }

  /**
   * If the server has lost our DSId's session, retries without the DSId. Unlike a call, a handshake is safe to retry.
   */
  async #shakeHands(signal: AbortSignal): Promise<void> {
    const hadId = this.id !== undefined;
    try {
      await this.#greet(this.#credentials, signal);
    } catch (error) {
      if (!hadId || this.id !== undefined) throw error;
      await this.#greet(this.#credentials, signal);
    }
    this.#handshakeCount++;
  }

  /** Flex sends a login in place of the ping when it has credentials. */
  async #greet(credentials: Credentials | undefined, signal: AbortSignal): Promise<void> {
    const message = credentials
      ? command(CommandOperation.login, toLoginFields(credentials))
      : command(CommandOperation.ping);
    message.headers = { ...message.headers, DSMessagingVersion: 1 };
    await this.#exchange(this.#prepare(message), signal);
    this.isConnected = true;
  }

  #prepare(message: AbstractMessage): Prepared {
    const channel = this.#channel;
    const target = channel.encoding === "amfx" ? "" : "null";
    const messageId = newId();
    const template = makeTemplate(1, channel.encoding, ([DSId]) => {
      message.messageId = messageId;
      message.headers = { ...message.headers, DSId };
      if (this.#channelId !== undefined) message.headers.DSEndpoint = this.#channelId;
      return channel.encode(target, target ? [message] : message);
    });
    return { target, messageId, template };
  }

  async #exchange(
    { target, messageId, template }: Prepared,
    signal: AbortSignal,
    batchable?: boolean,
  ): Promise<Fields> {
    signal.throwIfAborted();
    const [sentId, handshakeCount] = [this.id, this.#handshakeCount];
    const pieces = fillTemplate(template, [asRequest(() => encodeId(sentId ?? NO_ID, this.#channel.encoding))]);
    try {
      const reply = fieldsOf(await this.#channel.send({ target, pieces, messageId, batchable }, signal));
      if (!("body" in reply || "correlationId" in reply)) throw notFlex();
      const id = stringIn(fieldsOf(reply.headers).DSId);
      if (id && id !== NO_ID && this.id === sentId) this.id = id;
      return reply;
    } catch (error) {
      // When the session has expired, this call fails and the next one starts with a new handshake.
      const faultCode = error instanceof RemotingFault && error.faultCode;
      if (faultCode === STALE_ID && this.id === sentId) this.#forget();
      if (faultCode === NO_LOGIN && this.#credentials && this.#handshakeCount === handshakeCount)
        this.isConnected = false;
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
  return new RemotingError("BAD_REPLY", message, { option: "style" });
}
