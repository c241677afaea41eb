// A subscription belongs to the login that made it. It ends with that login, and no other user reads it.
import type { Identity, Relation } from "../gateway/identity.ts";
import type { Queues, SubscriptionState } from "./broker.ts";

/** Who is behind a request. */
export type Viewer = Pick<Identity<unknown>, "currentLogin" | "relationTo">;

export type Relations = Map<string, Relation>;

/** How each login of `subscriptions` stands to the viewer. The subscriptions of a login that is over are ended. */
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

/** Ends and returns the subscriptions of other users, since their client is now in the viewer's hands. */
export async function endOtherUsers(
  queues: Queues,
  subscriptions: SubscriptionState[],
  relations: Relations,
): Promise<SubscriptionState[]> {
  const others = subscriptions.filter(({ login, isEnded }) => !isEnded && relations.get(login) === "other user");
  for (const { id } of others) await queues.end(id);
  return others;
}

/** After a login, and before a subscription: the viewer keeps the client's subscriptions that are the same user's. */
export async function takeOver(queues: Queues, subscriptions: SubscriptionState[], viewer: Viewer): Promise<void> {
  const relations = await checkLogins(queues, subscriptions, viewer);
  await endOtherUsers(queues, subscriptions, relations);
  for (const [login, relation] of relations) {
    if (relation === "same user") await queues.moveLogin(login, await viewer.currentLogin());
  }
}
