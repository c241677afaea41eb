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
  Topic,
} from "./client/options.ts";
export type { Subscription } from "./client/subscription.ts";
export { type FaultDetails, RemotingError, type RemotingErrorCode, RemotingFault } from "./errors.ts";
export type { CorsOptions, CrossDomainOptions } from "./gateway/cross-origin.ts";
export { createGateway } from "./gateway/gateway.ts";
export { createMemorySessionStore, type MemorySessionOptions } from "./gateway/memory-store.ts";
export type {
  Caller,
  CallReport,
  Gateway,
  GatewayOptions,
  GatewayPublishOptions,
  ReplyHeaders,
  Service,
  SessionCookieOptions,
  SessionData,
  SessionStore,
  StoredData,
  UpstreamCaller,
  UpstreamOptions,
} from "./gateway/options.ts";
export { toRecordSet } from "./gateway/record-set.ts";
export type { Broker, BrokerOptions, BrokerStats } from "./messaging/broker.ts";
export type { DestinationOptions } from "./messaging/destination.ts";
export { createMemoryBroker } from "./messaging/memory-broker.ts";
export type { Credentials } from "./wire/credentials.ts";
export type { Encoding } from "./wire/encoding.ts";
