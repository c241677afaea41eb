// Moves the subscriptions and waiting messages that @amfkit/remoting 0.2 left in Redis into today's layout.
//
// That release had a key for each of OLD_KEYS, and did not add the client's `keyPrefix`. Its lists are sorted sets of
// lines. The old keys are deleted last, so a move that is interrupted is simply made again.
import { fromBase64 } from "@amfkit/bytes/core";
import { topicFor } from "../messaging/topics.ts";
import { newId } from "../wire/ids.ts";
import type { BrokerStore } from "./broker-store.ts";
import type { Connection } from "./connection.ts";
import { packMessage, unpackMessage } from "./messages.ts";

const OLD_KEYS =
  "queues expiries lengths backlogs entries messages sizes uses subscriptions owned notices wanted members topics logins totals";
const PAGE = 1000;
/** The gateway that moves the data renews its lock as it goes. The others wait, and take over if it stops. */
const LOCK_TIME = 10_000;
const LOCK_PAUSE = 100;

type Command = (name: string, oldKey: string, ...args: string[]) => Promise<unknown>;

export async function carryOverQueues(connection: Connection, store: BrokerStore): Promise<void> {
  const command: Command = (name, oldKey, ...args) => {
    const key = `${connection.ownPrefix}broker:${oldKey}`;
    return connection.send(key, [name, key, ...args]);
  };
  while (await command("EXISTS", "queues")) {
    if (!(await command("SET", "moving", newId(), "NX", "PX", String(LOCK_TIME)))) {
      await new Promise((resolve) => setTimeout(resolve, LOCK_PAUSE));
      continue;
    }
    const renewal = setInterval(() => command("PEXPIRE", "moving", String(LOCK_TIME)).catch(() => {}), LOCK_TIME / 10);
    try {
      if (await command("EXISTS", "queues")) await store.withoutLimits(() => move(command, store));
      for (const oldKey of OLD_KEYS.split(" ")) await command("UNLINK", oldKey);
    } finally {
      clearInterval(renewal);
      await command("UNLINK", "moving");
    }
  }
}

/**
 * Moves the data. Each subscription first gets a temporary topic, through which its waiting messages are published
 * again, and then its real topics.
 */
async function move(command: Command, store: BrokerStore): Promise<void> {
  const topicsOf = groupByFirst(await linesOf(command, "wanted"));
  const expiredClients = new Set(
    ((await command("ZRANGEBYSCORE", "expiries", "0", String(Date.now()))) as []).map(String),
  );
  const finishers: (() => Promise<unknown>)[] = [];
  for (const [client, subscription] of await linesOf(command, "owned")) {
    const queue = await command("HGET", "queues", client);
    if (!queue || expiredClients.has(client)) continue;
    const { id, login } = JSON.parse(String(queue));
    const origin = { login, channel: "", path: "", isStreamed: false };
    const subscribeTo = (add: string[]): Promise<unknown> =>
      store.run("subscribe", [{ client, subscription, origin, add, remove: "others" }, id]);
    await store.run("unsubscribe", [client, subscription]);
    await subscribeTo([`moving\t${subscription}`]);
    const topics = topicsOf.get(subscription)?.map((topic) => renewed(topic, client));
    finishers.push(() => (topics ? subscribeTo(topics) : store.run("end", [subscription])));
  }
  const ids = new Map(await store.topics("moving\t"));
  const entries = (await linesOf(command, "entries")).map(([, number, subscription]) => [number, subscription]);
  for (const [number, subscriptions] of [...groupByFirst(entries)].sort(([a], [b]) => Number(a) - Number(b))) {
    const { bytes: base64, ...head } = unpackMessage((await command("HGET", "messages", number)) as Uint8Array);
    const message = packMessage({ ...head, bytes: fromBase64(String(base64)) as Uint8Array });
    await store.run("publish", [subscriptions.flatMap((each) => ids.get(`moving\t${each}`) ?? []), []], message);
  }
  for (const finish of finishers) await finish();
}

function renewed(oldTopic: string, client: string): string {
  const [[destination], [subtopic, selector]] = oldTopic.split("\t").map((json) => JSON.parse(json));
  return topicFor(destination, { subtopic, selector }, client);
}

async function linesOf(command: Command, oldKey: string): Promise<string[][]> {
  const lines: string[][] = [];
  for (;;) {
    const page = (await command("ZRANGE", oldKey, String(lines.length), String(lines.length + PAGE - 1))) as unknown[];
    for (const line of page) lines.push(String(line).split("\n"));
    if (page.length < PAGE) return lines;
  }
}

function groupByFirst(pairs: string[][]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [key, item] of pairs) {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
