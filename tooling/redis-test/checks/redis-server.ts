import { afterAll } from "vitest";
import { RedisServer } from "../src/server.ts";

/** A server for all the tests of a file. */
export async function startRedis() {
  const redis = await RedisServer.start();
  afterAll(() => redis.remove());
  return redis;
}
