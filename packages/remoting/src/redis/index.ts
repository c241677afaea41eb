/**
 * A broker and a session store on Redis, for gateways on several machines. They take a connected node-redis client.
 * @module
 */
export { createRedisBroker, type RedisBrokerOptions } from "./broker.ts";
export type { RedisClient, RedisGroupClient, RedisOptions } from "./connection.ts";
export { createRedisSessionStore, type RedisSessionOptions } from "./session-store.ts";
