import { AmfError, encode, type Packet } from "@amfkit/amf";
import { DEFAULT_MAX_OUTPUT_BYTES, decodeUtf8 } from "@amfkit/bytes/core";
import { RemotingFault } from "../errors.ts";
import { channelOf } from "../messaging/channels.ts";
import { abilitiesOf, clientKeyOf, isIssued } from "../messaging/client-ids.ts";
import { Hub } from "../messaging/hub.ts";
import { readBody } from "../wire/body.ts";
import { decodeBody, encodingOf } from "../wire/encoding.ts";
import { checkPositive, DEFAULT_MAX_MEMORY_BYTES } from "../wire/limits.ts";
import { Cors, policyFile } from "./cross-origin.ts";
import { Exchange, type Settings } from "./exchange.ts";
import { isDeliberate, printable } from "./faults.ts";
import { Identity, sessionCookie } from "./identity.ts";
import { contained, logFirstOfEachCode, type Warning } from "./logging.ts";
import { createMemorySessionStore } from "./memory-store.ts";
import type { Gateway, GatewayOptions } from "./options.ts";
import { type Reply, refusal, toResponse } from "./responses.ts";

interface AllSettings<User> extends Settings<User> {
  maxRequestBytes: number;
  maxMessages: number;
}

const DEFAULT_MAX_REQUEST_BYTES = 32 * 1024 * 1024;
const DEFAULT_MAX_OBJECTS = 500_000;
const MOST_MESSAGES_IN_A_PACKET = 0xffff;
const LONGEST_STREAM_COMMAND = 4096;
const AMF_TYPE = /^\s*(application\/(x-amf|xml)|text\/xml)\s*(;|$)/i;
const STREAM_COMMAND = /[?&]command=(open|close)(?:&|$)/;

/**
 * Makes a handler that answers plain and Flex remoting calls, and publish and subscribe, each request in its own
 * encoding. Its promise never rejects: a failed call is a fault, and a request that cannot be read gets an HTTP 4xx.
 * @throws TypeError or RangeError for a bad option.
 */
export function createGateway<User = unknown>(options: GatewayOptions<User>): Gateway {
  const settings = settingsFor(options);
  const { hub } = settings;
  const cors = options.cors && new Cors(options.cors);
  const policy = options.crossDomain && policyFile(options.crossDomain);
  let isClosed = false;

  const route = (request: Request): Reply | Promise<Reply> => {
    const { method, url } = request;
    if (cors && method === "OPTIONS") return cors.preflight(request);
    if (policy && method === "GET" && new URL(url).pathname === "/crossdomain.xml") {
      return { status: 200, headers: { "content-type": "text/x-cross-domain-policy" }, body: policy };
    }
    const command = hub && method === "POST" && STREAM_COMMAND.exec(url)?.[1];
    return command ? answerStreamCommand(command, request, hub, settings) : answerPacket(request, settings);
  };
  const handle = async (request: Request): Promise<Response> => {
    let reply: Reply;
    try {
      reply = await route(request);
    } catch (error) {
      if (!isDeliberate(error)) settings.onError(error, request);
      reply = isDeliberate(error)
        ? refusal(error.faultCode === "Client.Authentication" ? 403 : 503, error.message)
        : refusal(500, "The server failed to process the request.");
    }
    // A client that polls over a kept-alive connection would never leave it idle for the server to close.
    if (isClosed) reply.headers.connection = "close";
    cors?.allow(request, reply);
    return toResponse(reply);
  };
  const methods: Pick<Gateway, keyof Gateway> = {
    async publish(destination, body, publishOptions = {}) {
      if (!hub) throw new RemotingFault("The gateway declares no destinations.");
      await hub.publish(destination, body, publishOptions);
    },
    endSubscription: async (clientId) => (await hub?.queues.end(clientId)) ?? false,
    stats: async () => (await hub?.queues.stats()) ?? { clients: 0, subscriptions: 0, waitingMessages: 0 },
    close() {
      isClosed = true;
      hub?.connections.close();
    },
  };
  return Object.assign(handle, methods);
}

function settingsFor<User>(options: GatewayOptions<User>): AllSettings<User> {
  if (typeof options?.services !== "object" || options.services === null) {
    throw new TypeError("createGateway() needs { services }, an object of services by destination.");
  }
  for (const [name, service] of Object.entries(options.services)) {
    if (Object(service) !== service) throw new TypeError(`The service "${name}" is not an object or a function.`);
  }
  // A bad cookie name or path throws here and not at the first login.
  sessionCookie("", options.cookie);
  // And so does a bad option for the codecs.
  encode(null, { version: 0, amf0References: options.amf0References, maxDepth: options.maxDepth });
  const settings = {
    ...options,
    sessions: options.sessions ?? createMemorySessionStore<User>(),
    maxRequestBytes: checkPositive("maxRequestBytes", options.maxRequestBytes ?? DEFAULT_MAX_REQUEST_BYTES),
    maxResponseBytes: checkPositive("maxResponseBytes", options.maxResponseBytes ?? DEFAULT_MAX_OUTPUT_BYTES),
    maxMessages: Math.min(checkPositive("maxMessages", options.maxMessages ?? 1000), MOST_MESSAGES_IN_A_PACKET),
    maxObjects: checkPositive("maxObjects", options.maxObjects ?? DEFAULT_MAX_OBJECTS),
    maxMemoryBytes: checkPositive("maxMemoryBytes", options.maxMemoryBytes ?? DEFAULT_MAX_MEMORY_BYTES),
    onError: contained(options.onError ?? ((error) => console.error(error))),
    onWarning: contained(options.onWarning ?? logFirstOfEachCode()),
  };
  const hub = Hub.for(settings);
  return { ...settings, hub, onLoginMoved: hub && ((from, to) => hub.queues.moveLogin(from, to)) };
}

async function answerPacket<User>(request: Request, settings: AllSettings<User>): Promise<Reply> {
  const { maxRequestBytes, maxMessages } = settings;
  const bytes = refuseByHead(request) ?? (await receive(request, maxRequestBytes));
  if (!ArrayBuffer.isView(bytes)) return bytes;
  const packet = decodeRequest(bytes, request, settings);
  if (!("messages" in packet)) return packet;
  if (packet.messages.length > maxMessages) return refusal(413, `A request may hold ${maxMessages} messages.`);
  return new Exchange(settings, request, packet, encodingOf(bytes)).answer();
}

/** Flex sends these as a form, which any page can too. But no other page knows the DSId. */
async function answerStreamCommand<User>(
  command: string,
  request: Request,
  { connections }: Hub,
  settings: Settings<User>,
): Promise<Reply> {
  const bytes = await receive(request, LONGEST_STREAM_COMMAND);
  if (!ArrayBuffer.isView(bytes)) return bytes;
  const clientId = new URLSearchParams(decodeUtf8(bytes)).get("DSId");
  const viewer = new Identity(request, settings);
  const client = clientKeyOf(clientId, viewer.clientSecret);
  if (!client || !isIssued(clientId)) return refusal(400, "A stream needs the DSId that this gateway's ping gave.");
  const address = { client, channel: channelOf(request.url), viewer };
  if (command === "open") {
    const { streamEncoding, isClassless } = abilitiesOf(clientId);
    // On this status, Flex falls back to the next channel of its ChannelSet.
    if (settings.streaming === false) return refusal(400, "This gateway does not stream. Use a polling channel.");
    if (isClassless) return refusal(400, "Ruffle cannot read a stream. Use a polling channel.");
    return connections.openStream(address, streamEncoding, request);
  }
  const streamId = new URL(request.url).searchParams.get("streamId");
  if (!streamId) return refusal(400, "Closing a stream needs its streamId.");
  await connections.closeStream(address, streamId);
  return { status: 200, headers: {}, body: null };
}

function refuseByHead({ method, headers }: Request): Reply | undefined {
  if (method !== "POST") return refusal(405, "This is an AMF gateway. It takes POST requests.", { allow: "POST" });
  // Any page can make a browser send other types here, with its cookies and without a CORS preflight.
  if (headers.has("origin") && !AMF_TYPE.test(headers.get("content-type") ?? "")) {
    return refusal(415, "The Content-Type must be application/x-amf, application/xml or text/xml.");
  }
  return undefined;
}

async function receive(request: Request, maxBytes: number): Promise<Uint8Array | Reply> {
  const tooLarge = (): Reply => refusal(413, `The request is larger than ${maxBytes} bytes.`);
  if (Number(request.headers.get("content-length")) > maxBytes) return tooLarge();
  if (request.bodyUsed) throw new TypeError("The request's body was read before it reached the gateway.");
  try {
    const { bytes, isWhole } = await readBody(request.body, maxBytes);
    if (isWhole) return bytes;
    request.body?.cancel().catch(() => {});
    return tooLarge();
  } catch {
    return refusal(400, "The request's body did not arrive in full.");
  }
}

function decodeRequest<User>(bytes: Uint8Array, request: Request, settings: Settings<User>): Packet | Reply {
  const { registry, maxDepth, maxObjects, maxMemoryBytes, amf0References } = settings;
  const onWarning = (warning: Warning): void => settings.onWarning(warning, request);
  try {
    return decodeBody(bytes, { registry, maxDepth, maxObjects, maxMemoryBytes, amf0References, onWarning });
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    if (error.code === "LIMIT_EXCEEDED") return refusal(413, printable(error.message));
    if (error.code !== "CLASS_FAILED") return refusal(400, `The request is not valid AMF: ${printable(error.message)}`);
    // The message quotes an exception of the application's own.
    settings.onError(error, request);
    return refusal(400, "The request holds an object that its class refused.");
  }
}
