// A redis-server of the tests' own, on loopback and in a temporary folder.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "redis";
import { afterAll } from "vitest";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** It keeps its data from `stop` to `start`, and is removed after the file's tests. */
export async function startRedis() {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-redis-"));
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const clients = [];
  const redis = {
    url,
    start: () =>
      new Promise((resolve, reject) => {
        const flags = { bind: "127.0.0.1", port, dir: folder, save: "", appendonly: "yes" };
        redis.process = spawn(
          "redis-server",
          Object.entries(flags).flatMap(([name, value]) => [`--${name}`, `${value}`]),
        );
        let log = "";
        redis.process.stdout.on("data", (text) => {
          log += text;
          if (log.includes("Ready to accept connections")) resolve();
        });
        redis.process.on("error", () =>
          reject(new Error("redis-server is not on PATH. On Debian: apt-get install redis-server")),
        );
        redis.process.on("exit", () => reject(new Error(log)));
      }),
    async stop() {
      if (redis.process.kill()) await once(redis.process, "exit");
    },
    async connect() {
      const client = createClient({ url }).on("error", () => {});
      clients.push(client);
      return client.connect();
    },
  };
  afterAll(async () => {
    for (const client of clients) if (client.isOpen) client.destroy();
    await redis.stop();
    rmSync(folder, { recursive: true });
  });
  await redis.start();
  return redis;
}
