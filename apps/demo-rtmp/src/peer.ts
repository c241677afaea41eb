// A socket as RTMP messages in both directions. The server and the client both stand on this.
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
    // A failure reaches the code through the read or the write that meets it.
    socket.on("error", () => {});
  }

  /** Shakes hands, and gives every message after that but the control messages, which it answers itself. */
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

  /** A peer that has gone no longer needs the answer, and what it sent before is still to be read. */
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
