// One gateway in a process of its own: gateway.ts REDIS_URL PREFIX. It prints its port, and ends with its stdin.
import { createGateway } from "@amfkit/remoting";
import { createRedisBroker, createRedisSessionStore } from "@amfkit/remoting/redis";
import { serve } from "@hono/node-server";
import { createClient } from "redis";

const [url, prefix] = process.argv.slice(2);
const redis = createClient({ url, socket: { reconnectStrategy: 50 } });
// The tests stop Redis on purpose.
redis.on("error", () => {});
await redis.connect();

const gateway = createGateway<string>({
  services: { account: ({ user }) => ({ name: () => user }) },
  destinations: { chat: {} },
  authenticate: ({ username }) => username,
  broker: createRedisBroker(redis, { prefix }),
  sessions: createRedisSessionStore(redis, { prefix }),
  // Longer than a test, so that only a notification through Redis can end a wait.
  pollWait: 3_600_000,
  heartbeat: 3_600_000,
});
serve({ hostname: "127.0.0.1", port: 0, fetch: gateway }, ({ port }) => console.log(String(port)));

process.stdin.on("end", () => process.exit()).resume();
