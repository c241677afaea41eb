/**
 * Flex and Flash remoting over AMF0, AMF3 and AMFX: a client on `fetch`, and a gateway for any web-standard server.
 * @module
 */
export { RemotingClient } from "./client/client.ts";
export type {
  CallOptions,
  ClientOptions,
  PublishOptions,
  RemoteService,
  RequestOptions,
  SubscribeOptions,
} from "./client/options.ts";
export type { Subscription } from "./client/subscription.ts";
export { type FaultDetails, RemotingError, type RemotingErrorCode, RemotingFault } from "./errors.ts";
export { createGateway } from "./gateway/gateway.ts";
export { createMemorySessionStore, type MemorySessionOptions } from "./gateway/memory-store.ts";
export type { Caller, GatewayOptions, Service, SessionCookieOptions, SessionStore } from "./gateway/options.ts";
export type { Credentials } from "./wire/credentials.ts";
export type { Encoding } from "./wire/encoding.ts";
