// Load over bare sockets. With fetch, the client would be slower than the server that it measures.
import { connect, type Socket } from "node:net";

export class Load {
  readonly #sockets: Socket[];

  constructor(port: number, connections: number) {
    this.#sockets = Array.from({ length: connections }, () => connect(port, "127.0.0.1").setNoDelay());
  }

  /** Posts `body` `count` times on each connection, one at a time, and gives each connection's last reply. */
  post(path: string, type: string, body: Uint8Array, count: number): Promise<Uint8Array[]> {
    const head = `POST ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: ${type}\r\nContent-Length: ${body.length}\r\n\r\n`;
    const request = Buffer.concat([Buffer.from(head), body]);
    return Promise.all(this.#sockets.map((socket) => repeat(socket, request, count)));
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroy();
  }
}

function repeat(socket: Socket, request: Uint8Array, count: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    let left = count;
    let received: Buffer | undefined;
    const onClose = (): void => reject(new Error("The server closed a connection."));
    const onData = (chunk: Buffer): void => {
      received = received ? Buffer.concat([received, chunk]) : chunk;
      const headEnd = received.indexOf("\r\n\r\n");
      if (headEnd < 0) return;
      const head = received.toString("latin1", 0, headEnd);
      const length = /^HTTP\/1.1 200 .*\r\ncontent-length: (\d+)/is.exec(head)?.[1];
      if (length === undefined) reject(new Error(`Unexpected reply: ${head}`));
      const body = received.subarray(headEnd + 4);
      if (body.length !== Number(length)) return;
      received = undefined;
      if (--left > 0) {
        socket.write(request);
      } else {
        socket.off("data", onData).off("close", onClose);
        resolve(body);
      }
    };
    socket.on("data", onData).on("close", onClose).write(request);
  });
}
