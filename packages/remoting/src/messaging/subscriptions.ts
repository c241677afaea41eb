// How a client's subscriptions begin and end.
import { RemotingFault } from "../errors.ts";
import { loginFault } from "../gateway/identity.ts";
import type { Change, ClientState, Queues, Refusal } from "./broker.ts";
import {
  disconnectedNote,
  isPathShared,
  ownsStream,
  streamNote,
  subscriptionsOn,
  unsubscribedNote,
} from "./channels.ts";
import { takeOver } from "./logins.ts";
import type { Address } from "./reader.ts";

const REFUSALS: Record<Refusal, string> = {
  maxClients: "The broker cannot take another client.",
  maxSubscriptions: "The broker cannot take another subscription.",
  maxSubscriptionsPerClient: "The client has too many subscriptions.",
  taken: "Another client has subscribed with that clientId.",
  ended: "The subscription with that clientId was ended, and has missed messages since. Subscribe again.",
};

/** Returns the id of the client's queue. @throws RemotingFault if the broker refuses. */
export async function subscribe(
  queues: Queues,
  address: Address,
  change: Pick<Change, "subscription" | "add" | "remove">,
): Promise<string> {
  const { client, channel, viewer } = address;
  const [state, login] = [await queues.look(client), await viewer.currentLogin()];
  if (state !== "gone") {
    // `authorize` may have taken so long that this user has logged out, and another is using the client.
    if (login && (await viewer.relationTo(login)) === "over") throw loginFault("Login required.");
    await takeOver(queues, state.subscriptions, viewer);
    await finishDisconnect(queues, address, state, change.subscription);
    if (change.add.length === 0) await noteUnsubscribing(queues, address, state);
  }
  const isStreamed = state !== "gone" && ownsStream(state, channel);
  const origin = { login, channel: channel.name, path: channel.path, isStreamed };
  const outcome = await queues.subscribe({ client, origin, ...change });
  if ("refusal" in outcome) throw new RemotingFault(REFUSALS[outcome.refusal]);
  return outcome.queueId;
}

/** After a login on this client, the subscriptions that other users made on it end. */
export async function afterLogin(queues: Queues, { client, viewer }: Address): Promise<void> {
  const state = await queues.look(client);
  if (state !== "gone") await takeOver(queues, state.subscriptions, viewer);
}

export async function unsubscribe(queues: Queues, address: Address, subscription: string): Promise<void> {
  const state = await queues.look(address.client);
  if (state === "gone") return;
  await noteUnsubscribing(queues, address, state);
  await queues.unsubscribe(address.client, subscription);
}

/**
 * Drops the subscriptions of the channel that disconnects. Flex does not name that channel, and it may be a
 * RemoteObject's at the same URL. So named subscriptions are then only marked, and a further poll removes the mark.
 */
export async function disconnect(queues: Queues, { client, channel }: Address): Promise<void> {
  const state = await queues.look(client);
  if (state === "gone") return;
  const dropped = state.subscriptions.filter((each) => each.channel === channel.name);
  for (const { id } of dropped) await queues.unsubscribe(client, id);
  const isPathInUse = subscriptionsOn(state, { ...channel, name: "" }).some((each) => !dropped.includes(each));
  const streamId = state.notes.get(streamNote(channel));
  if (isPathInUse && channel.name === "") await queues.setNote(client, disconnectedNote(channel), "yes");
  if (!isPathInUse && streamId && (channel.name === "" || dropped.length > 0)) {
    await queues.clearNote(client, streamNote(channel), streamId);
  }
}

/**
 * Completes a disconnect that named no channel. If nobody has read at this path since, its old subscriptions must
 * belong to the channel that left, so they are ended.
 */
async function finishDisconnect(
  queues: Queues,
  { client, channel }: Address,
  state: ClientState,
  renewed: string,
): Promise<void> {
  if (!state.notes.has(disconnectedNote(channel)) || state.notes.has(streamNote(channel))) return;
  for (const { id } of subscriptionsOn(state, channel)) {
    await (id === renewed ? queues.unsubscribe(client, id) : queues.end(id));
  }
  await queues.clearNote(client, disconnectedNote(channel), "yes");
}

async function noteUnsubscribing(queues: Queues, { client, channel }: Address, state: ClientState): Promise<void> {
  if (isPathShared(state, channel)) await queues.setNote(client, unsubscribedNote(channel), String(Date.now()));
}
