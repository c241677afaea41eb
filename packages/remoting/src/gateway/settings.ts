// A gateway's options, checked once and with their defaults.
import { encode } from "@amfkit/amf";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { Hub } from "../messaging/hub.ts";
import { Upstream } from "../upstream/upstream.ts";
import { sparingMessages } from "../wire/encoding.ts";
import { checkPositive, DEFAULT_MAX_MEMORY_BYTES } from "../wire/limits.ts";
import { sessionCookie } from "./identity.ts";
import { contained, logFirstOfEachCode, type Warning } from "./logging.ts";
import { createMemorySessionStore } from "./memory-store.ts";
import type { GatewayOptions, SessionStore } from "./options.ts";

export interface Settings<User> extends Omit<GatewayOptions<User>, "upstream"> {
  sessions: SessionStore<User>;
  maxRequestBytes: number;
  maxResponseBytes: number;
  maxMessages: number;
  onError: (error: unknown, request: Request) => void;
  onWarning: (warning: Warning, request: Request) => void;
  hub: Hub | undefined;
  upstream: Upstream | undefined;
  onLoginMoved?(from: string, to: string): Promise<void>;
}

const DEFAULT_MAX_REQUEST_BYTES = 32 * 1024 * 1024;
const DEFAULT_MAX_OBJECTS = 500_000;
const MOST_MESSAGES_IN_A_PACKET = 0xffff;

export function settingsFor<User>(options: GatewayOptions<User>): Settings<User> {
  if (typeof options?.services !== "object" || options.services === null) {
    throw new TypeError("createGateway() needs { services }, an object of services by destination.");
  }
  for (const [name, service] of Object.entries(options.services)) {
    if (Object(service) !== service) throw new TypeError(`The service "${name}" is not an object or a function.`);
  }
  // A bad cookie name or path throws here and not at the first login.
  sessionCookie("", options.cookie);
  // A bad codec option also throws here, and not at the first request.
  encode(null, { version: 0, amf0References: options.amf0References, maxDepth: options.maxDepth });
  const settings = {
    ...options,
    replacer: sparingMessages(options),
    sessions: options.sessions ?? createMemorySessionStore<User>(),
    maxRequestBytes: checkPositive("maxRequestBytes", options.maxRequestBytes ?? DEFAULT_MAX_REQUEST_BYTES),
    maxResponseBytes: checkPositive("maxResponseBytes", options.maxResponseBytes ?? DEFAULT_MAX_OUTPUT_BYTES),
    maxMessages: Math.min(checkPositive("maxMessages", options.maxMessages ?? 1000), MOST_MESSAGES_IN_A_PACKET),
    maxObjects: checkPositive("maxObjects", options.maxObjects ?? DEFAULT_MAX_OBJECTS),
    maxMemoryBytes: checkPositive("maxMemoryBytes", options.maxMemoryBytes ?? DEFAULT_MAX_MEMORY_BYTES),
    onError: contained(options.onError ?? ((error: unknown, _: Request) => console.error(error))),
    onWarning: contained<[Warning, Request]>(options.onWarning ?? logFirstOfEachCode()),
    onCall: options.onCall && contained(options.onCall),
  };
  const hub = Hub.for(settings);
  const upstream = options.upstream && new Upstream(options.upstream, settings);
  return { ...settings, hub, upstream, onLoginMoved: hub && ((from, to) => hub.queues.moveLogin(from, to)) };
}
