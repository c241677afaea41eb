import { type Credentials, fromRemoteCredentials } from "../wire/credentials.ts";
import type { Fields } from "../wire/messages.ts";
import type { Identity } from "./identity.ts";
import type { Caller, ReplyHeaders } from "./options.ts";

export type Action = Pick<Caller, "kind" | "service" | "operation" | "subtopic" | "selector">;

/** What the callers of one request share. */
export interface CallerContext<User> {
  request: Request;
  identity: Identity<User>;
  packetHeaders(): Fields;
  /** Told of a login by the message with these headers. */
  onLogin(messageHeaders: Fields): Promise<void>;
}

/** Most members are made on demand, since a request can have many headers and many messages. */
export function callerFor<User>(
  action: Action,
  user: User | undefined,
  messageHeaders: Fields,
  reply: ReplyHeaders,
  { request, identity, packetHeaders, onLogin }: CallerContext<User>,
): Caller<User> {
  let headers: Fields | undefined;
  const caller: Caller<User> = {
    user,
    kind: action.kind,
    service: action.service,
    operation: action.operation,
    subtopic: action.subtopic,
    selector: action.selector,
    request,
    reply,
    get headers(): Fields {
      headers ??= { ...packetHeaders(), ...messageHeaders };
      return headers;
    },
    get remoteCredentials(): Credentials | undefined {
      return fromRemoteCredentials(messageHeaders);
    },
    get session() {
      return identity.sessionData();
    },
    async login(newUser) {
      await identity.login(newUser);
      caller.user = newUser;
      await onLogin(messageHeaders);
    },
    async logout() {
      await identity.logout();
      caller.user = undefined;
    },
  };
  return caller;
}
