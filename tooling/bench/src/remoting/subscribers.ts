// Subscribers on bare sockets, which only count. With fetch and decoding, they would be slower than the server.
import { once } from "node:events";
import { connect, type Socket } from "node:net";

/** In each message once, in any encoding. */
const MARK = Buffer.from("ACME Corporation");

export function quoteOf(id: number): object {
  return { id, name: MARK.toString(), bid: 101.25 + id, ask: 101.5 + id, volume: 1200, open: true };
}

export class Subscribers {
  readonly #sockets: Socket[] = [];
  readonly #counts: number[] = [];
  #awaited = 0;
  #onAll: (() => void) | undefined;

  /** Resolves once the stream has begun. */
  async add(port: number, path: string, body: string): Promise<void> {
    const index = this.#counts.push(0) - 1;
    const socket = connect(port, "127.0.0.1");
    this.#sockets.push(socket);
    socket.write(`POST ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
    const head = String(await once(socket, "data"));
    if (!head.startsWith("HTTP/1.1 200")) throw new Error(`Unexpected reply: ${head}`);
    let tail: Buffer = Buffer.alloc(0);
    socket.on("data", (chunk: Buffer) => {
      const bytes = Buffer.concat([tail, chunk]);
      tail = bytes.subarray(1 - MARK.length);
      for (let at = bytes.indexOf(MARK); at >= 0; at = bytes.indexOf(MARK, at + 1)) {
        this.#counts[index]++;
        if (--this.#awaited === 0) this.#onAll?.();
      }
    });
  }

  /** Runs `publish`, waits for `count` messages to each, and gives how many each has had. */
  async receive(count: number, publish: () => Promise<unknown>): Promise<number[]> {
    this.#counts.fill(0);
    this.#awaited = count * this.#counts.length;
    const all = new Promise<void>((resolve) => {
      this.#onAll = resolve;
    });
    await Promise.all([all, publish()]);
    return this.#counts;
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroy();
  }
}
