// Sends and receives RTMP messages over a socket. The server and the client both use this class.
import type { Socket } from "node:net";
import {
  ChunkDecoder,
  ChunkEncoder,
  type Connection,
  decodeMessage,
  encodeMessage,
  type HandshakeResult,
  type Message,
  MessageType,
  type OutgoingMessage,
  UserControlEvent,
} from "@amfkit/rtmp";

export class Peer {
  readonly #socket: Socket;
  readonly #pieces: AsyncIterator<Uint8Array>;
  readonly #encoder = new ChunkEncoder();
  #window = Number.POSITIVE_INFINITY;

  constructor(socket: Socket) {
    this.#socket = socket;
    this.#pieces = socket.iterator({ destroyOnReturn: false });
    // Socket errors are reported by the read or write that fails, so the event can be ignored.
    socket.on("error", () => {});
  }

  /**
   * Performs the handshake, and returns the messages that follow. Control messages are handled here and not returned.
   */
  async open(handshake: (connection: Connection) => Promise<HandshakeResult>): Promise<AsyncGenerator<Message>> {
    const { rest } = await handshake({ read: () => this.#pieces.next(), write: (bytes) => this.#write(bytes) });
    return this.#messages(rest);
  }

  send(message: OutgoingMessage): Promise<void> {
    return this.#write(this.#encoder.encode(message));
  }

  command(stream: number, ...values: unknown[]): Promise<void> {
    return this.send({ ...encodeMessage({ kind: "command", values }), stream });
  }

  async *#messages(first: Uint8Array): AsyncGenerator<Message> {
    const decoder = new ChunkDecoder();
    let acknowledged = 0;
    for (let piece: Uint8Array | undefined = first; piece; piece = (await this.#pieces.next()).value) {
      for (const message of decoder.push(piece)) {
        if (message.type <= MessageType.PEER_BANDWIDTH) this.#control(message);
        else yield message;
      }
      if (this.#socket.bytesRead - acknowledged >= this.#window) {
        acknowledged = this.#socket.bytesRead;
        this.#answer(encodeMessage({ kind: "acknowledgement", received: acknowledged >>> 0 }));
      }
    }
    yield* decoder.end();
  }

  #control(message: Message): void {
    const body = decodeMessage(message);
    if (body.kind === "windowSize") this.#window = body.size;
    if (body.kind === "userControl" && body.event === UserControlEvent.PING_REQUEST)
      this.#answer(encodeMessage({ ...body, event: UserControlEvent.PING_RESPONSE }));
  }

  /**
   * Answers only if the socket is still writable. A write error must not stop us from reading what the peer already
   * sent.
   */
  #answer(message: OutgoingMessage): void {
    if (this.#socket.writable) this.#socket.write(this.#encoder.encode(message));
  }

  #write(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => this.#socket.write(bytes, (error) => (error ? reject(error) : resolve())));
  }
}

/** A command's values; none for any other message. */
export function commandIn(message: Message): unknown[] {
  if (message.type !== MessageType.COMMAND && message.type !== MessageType.COMMAND_AMF3) return [];
  const body = decodeMessage(message);
  return body.kind === "command" ? body.values : [];
}
