// A subscription belongs to the login that made it. It ends with that login, and no other user reads it.
import type { Identity, Relation } from "../gateway/identity.ts";
import type { Queues, SubscriptionState } from "./broker.ts";

/** The identity of the request that wants to read or change subscriptions. */
export type Viewer = Pick<Identity<unknown>, "currentLogin" | "relationTo">;

export type Relations = Map<string, Relation>;

/** Finds how each subscription's login relates to the viewer, and ends the subscriptions of logins that are over. */
export async function checkLogins(
  queues: Queues,
  subscriptions: SubscriptionState[],
  viewer: Viewer,
): Promise<Relations> {
  const relations: Relations = new Map([["", "own"]]);
  for (const { login } of subscriptions) {
    if (relations.has(login)) continue;
    const relation = await viewer.relationTo(login);
    if (relation === "over") await queues.moveLogin(login, "");
    relations.set(login, relation);
  }
  return relations;
}

/** Ends and returns other users' subscriptions, since the viewer is now the user of their client. */
export async function endOtherUsers(
  queues: Queues,
  subscriptions: SubscriptionState[],
  relations: Relations,
): Promise<SubscriptionState[]> {
  const others = subscriptions.filter(({ login, isEnded }) => !isEnded && relations.get(login) === "other user");
  for (const { id } of others) await queues.end(id);
  return others;
}

/**
 * Moves the same user's subscriptions to the viewer's login, and ends other users'. Runs after a login and before a
 * subscription.
 */
export async function takeOver(queues: Queues, subscriptions: SubscriptionState[], viewer: Viewer): Promise<void> {
  const relations = await checkLogins(queues, subscriptions, viewer);
  await endOtherUsers(queues, subscriptions, relations);
  for (const [login, relation] of relations) {
    if (relation === "same user") await queues.moveLogin(login, await viewer.currentLogin());
  }
}
