import { type ClassRegistry, decode, encode } from "@amfkit/amf";
import { fromBase64, toBase64 } from "@amfkit/bytes/core";
import { timesOf } from "../gateway/memory-store.ts";
import type { SessionStore } from "../gateway/options.ts";
import {
  Connection,
  finite,
  type RedisClient,
  type RedisGroupClient,
  type RedisOptions,
  Script,
} from "./connection.ts";

/** Options of {@link createRedisSessionStore}. */
export interface RedisSessionOptions extends RedisOptions {
  /** A session ends after this many milliseconds without a call. Default 30 minutes. */
  idleTimeout?: number;
  /** A session ends this many milliseconds after its start, even if it is in use. Default 24 hours. */
  lifetime?: number;
  /** The classes of users and session data, in place of those given to `registerClassAlias`. */
  registry?: ClassRegistry;
}

const USER = "user";
/** The prefix of each hash field that holds session data. */
const DATA = "data:";
/** A session without this field was stored by @amfkit/remoting 0.2, which did not add the client's `keyPrefix`. */
const LAYOUT = "layout";

/**
 * Reads and writes one session, which is a Redis hash. The arguments are the idle timeout, the lifetime, the field to
 * read (`*` for all, empty for none), and then pairs of a field and a value to write. An empty value deletes the field.
 */
const SOURCE = `
local key, idleTimeout, lifetime, wanted = KEYS[1], tonumber(ARGV[1]), tonumber(ARGV[2]), ARGV[3]
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
if #ARGV > 3 then redis.call('HSETNX', key, 'started', now) end
local started = redis.call('HGET', key, 'started')
if not started or started + lifetime <= now then return {} end
for at = 4, #ARGV, 2 do
  if ARGV[at + 1] == '' then redis.call('HDEL', key, ARGV[at]) else redis.call('HSET', key, ARGV[at], ARGV[at + 1]) end
end
redis.call('PEXPIRE', key, math.max(math.min(idleTimeout, redis.call('HGET', key, 'started') + lifetime - now), 1))
redis.call('HSET', key, '${LAYOUT}', 2)
if wanted == '*' then return redis.call('HGETALL', key) end
return { redis.call('HGET', key, wanted) or '' }
`;

/** Returns the fields and values of a session that has no layout field. */
const READ_OLD = `
if redis.call('HEXISTS', KEYS[1], '${LAYOUT}') == 1 then return {} end
return redis.call('HGETALL', KEYS[1])
`;

/**
 * Creates a session store that all gateways share. Users and session data are stored as AMF3, so dates and registered
 * classes survive. The number of sessions has no limit: only their expiry bounds the store's size.
 *
 * @example
 * ```ts
 * import { createGateway } from "@amfkit/remoting";
 * import { createRedisSessionStore } from "@amfkit/remoting/redis";
 * import { createClient } from "redis";
 *
 * const redis = await createClient().on("error", console.error).connect();
 * const gateway = createGateway({ services: {}, sessions: createRedisSessionStore(redis, { prefix: "shop:" }) });
 * ```
 */
export function createRedisSessionStore<User = unknown>(
  client: RedisClient | RedisGroupClient,
  options: RedisSessionOptions = {},
): SessionStore<User> {
  const connection = new Connection(client, options);
  const script = new Script(connection, SOURCE);
  const { idleTimeout, lifetime } = timesOf(options);
  const times = [idleTimeout, lifetime].map((time) => String(finite(time)));
  const codec = { registry: options.registry };
  const keyOf = (id: string): string => `${connection.prefix}session:${id}`;
  const use = async (id: string, wanted: string, writes: string[] = []): Promise<string[]> =>
    (await script.run([keyOf(id)], () => [...times, wanted, ...writes])).map(String);
  /** Reads a session. One that version 0.2 stored without the `keyPrefix` is first moved to its prefixed key. */
  const read = async (id: string, wanted: string): Promise<string[]> => {
    const [found, oldKey] = [await use(id, wanted), `${connection.ownPrefix}session:${id}`];
    if (found.length > 0 || oldKey === keyOf(id)) return found;
    const fields = (await connection.send(oldKey, ["EVAL", READ_OLD, "1", oldKey])) as unknown[];
    const moved = await use(id, wanted, fields.map(String));
    if (fields.length > 0) await connection.send(oldKey, ["DEL", oldKey]);
    return moved;
  };
  const pack = (value: unknown): string => (value === undefined ? "" : toBase64(encode(value, codec)));
  const unpack = (text: string): unknown => decode(fromBase64(text) ?? new Uint8Array(0), codec);
  return {
    async get(id) {
      const [user] = await read(id, USER);
      return user ? (unpack(user) as User) : undefined;
    },
    set: (id, user) => use(id, "", [USER, pack(user)]),
    async delete(id) {
      if (connection.prefix !== connection.ownPrefix) await read(id, "");
      await connection.send(keyOf(id), ["DEL", keyOf(id)]);
    },
    async getData(id) {
      const flat = await read(id, "*");
      const entries: [string, unknown][] = [];
      for (let at = 0; at < flat.length; at += 2) {
        if (flat[at].startsWith(DATA)) entries.push([flat[at].slice(DATA.length), unpack(flat[at + 1])]);
      }
      return flat.length > 0 ? Object.fromEntries(entries) : undefined;
    },
    setData(id, changes) {
      const writes = Object.entries(changes).flatMap(([name, value]) => [DATA + name, pack(value)]);
      return use(id, "", writes);
    },
  };
}
