// A redis-server of our own, on loopback and in a temporary folder.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "@amfkit/runtimes/free-port";
import { createClient, type RedisClientType } from "redis";

/** Lines of redis.conf. `undefined` leaves out one of ours. */
type Settings = Record<string, string | number | undefined>;

export class RedisServer {
  readonly port: number;
  readonly url: string;
  /** The port on which a cluster's nodes talk to each other. */
  readonly busPort: number;
  process: ChildProcessWithoutNullStreams | undefined;
  readonly #folder = mkdtempSync(join(tmpdir(), "amfkit-redis-"));
  readonly #arguments: string[];
  readonly #clients: RedisClientType[] = [];

  static async start(settings: Settings = {}, flags: string[] = []): Promise<RedisServer> {
    const server = new RedisServer(await freePort(), await freePort(), settings, flags);
    await server.start();
    return server;
  }

  private constructor(port: number, busPort: number, settings: Settings, flags: string[]) {
    this.port = port;
    this.busPort = busPort;
    this.url = `redis://127.0.0.1:${port}`;
    const usual = { bind: "127.0.0.1", port, dir: this.#folder, save: '""', appendonly: "yes" };
    const lines = Object.entries({ ...usual, "cluster-port": settings["cluster-enabled"] && busPort, ...settings });
    const configuration = join(this.#folder, "redis.conf");
    writeFileSync(configuration, lines.flatMap((line) => (line[1] === undefined ? [] : line.join(" "))).join("\n"));
    this.#arguments = [configuration, ...flags];
  }

  /** After `stop`, it starts with what it had saved. */
  start(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.process = spawn("redis-server", this.#arguments);
      let log = "";
      this.process.stdout.on("data", (text) => {
        log += text;
        if (/Ready to accept connections|Sentinel ID is/.test(log)) resolve();
      });
      this.process.on("error", () =>
        reject(new Error("redis-server is not on PATH. On Debian: apt-get install redis-server")),
      );
      this.process.on("exit", () => reject(new Error(log)));
    });
  }

  async stop(signal?: NodeJS.Signals): Promise<void> {
    if (this.process?.kill(signal)) await once(this.process, "exit");
  }

  async connect(options?: object): Promise<RedisClientType> {
    const client: RedisClientType = createClient({ url: this.url, ...options });
    this.#clients.push(client);
    // The tests stop Redis on purpose.
    return client.on("error", () => {}).connect();
  }

  async remove(): Promise<void> {
    for (const client of this.#clients) if (client.isOpen) client.destroy();
    await this.stop("SIGKILL");
    rmSync(this.#folder, { recursive: true });
  }
}
