import type { Relay } from "../upstream/relay.ts";
import { CREDENTIALS_HEADER, type Credentials, fromRemoteCredentials } from "../wire/credentials.ts";
import { type Fields, fieldsOf } from "../wire/messages.ts";
import type { Identity } from "./identity.ts";
import type { Inbound } from "./inbound.ts";
import type { Incoming, Received } from "./incoming.ts";
import type { Action, Caller, ReplyHeaders } from "./options.ts";

/** What the callers of one request share. */
export interface CallerContext<User> {
  inbound: Inbound;
  received: Received;
  identity: Identity<User>;
  relay: Relay | undefined;
  /** Called after a login, with the headers of the message that logged in. */
  onLogin(messageHeaders: Fields): Promise<void>;
  /** The packet's headers without the credentials, once a caller has asked for them. */
  packetHeaders?: Fields;
}

/** Builds a `Caller`. Most members are lazy, since a request can have many headers and many messages. */
export function callerFor<User>(
  action: Action,
  user: User | undefined,
  incoming: Incoming,
  reply: ReplyHeaders,
  context: CallerContext<User>,
): Caller<User> {
  const { inbound, identity, relay } = context;
  const messageHeaders = fieldsOf(incoming.message?.headers);
  let headers: Fields | undefined;
  const caller: Caller<User> = {
    user,
    kind: action.kind,
    service: action.service,
    operation: action.operation,
    subtopic: action.subtopic,
    selector: action.selector,
    reply,
    upstream: {
      async call<Result>(destination: string, operation: string, ...args: unknown[]) {
        if (!relay) throw new TypeError("caller.upstream needs the gateway's upstream option.");
        return (await relay.call(incoming, destination, operation, args)) as Result;
      },
    },
    get request(): Request {
      return inbound.request;
    },
    get headers(): Fields {
      context.packetHeaders ??= packetHeadersOf(context.received);
      headers ??= { ...context.packetHeaders, ...messageHeaders };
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
      await context.onLogin(messageHeaders);
    },
    async logout() {
      await identity.logout();
      caller.user = undefined;
    },
  };
  return caller;
}

function packetHeadersOf({ headers }: Received): Fields {
  const passed = headers.filter(({ name }) => name !== CREDENTIALS_HEADER);
  return Object.fromEntries(passed.map(({ name, value }) => [name, value]));
}
