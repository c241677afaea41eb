import { AmfError } from "@amfkit/amf";
import type { PacketLayout } from "@amfkit/amf/codec";
import { decodeUtf8 } from "@amfkit/bytes/core";
import { RemotingFault } from "../errors.ts";
import { channelOf } from "../messaging/channels.ts";
import { abilitiesOf, clientKeyOf, isIssued } from "../messaging/client-ids.ts";
import type { Hub } from "../messaging/hub.ts";
import { decodeBody } from "../wire/encoding.ts";
import { Cors, policyFile } from "./cross-origin.ts";
import { Exchange } from "./exchange.ts";
import { isDeliberate, printable } from "./faults.ts";
import { Identity } from "./identity.ts";
import { ANSWER, type Answer, type Inbound, WebInbound } from "./inbound.ts";
import { type Received, readIncoming, unreadableRequest } from "./incoming.ts";
import type { Warning } from "./logging.ts";
import type { Gateway, GatewayOptions } from "./options.ts";
import { type Reply, refusal, toResponse } from "./responses.ts";
import { type Settings, settingsFor } from "./settings.ts";

const LONGEST_STREAM_COMMAND = 4096;
const AMF_TYPE = /^\s*(application\/(x-amf|xml)|text\/xml)\s*(;|$)/i;
const STREAM_COMMAND = /[?&]command=(open|close)(?:&|$)/;

/**
 * Creates an HTTP handler for plain and Flex remoting calls, and for publish and subscribe. It answers each request in
 * that request's encoding. Its promise never rejects: a failed call gets a fault, and an unreadable request gets an
 * HTTP 4xx.
 * @throws TypeError or RangeError for a bad option.
 *
 * @example
 * ```ts
 * import { createGateway } from "@amfkit/remoting";
 *
 * const gateway = createGateway({ services: { calculator: { add: (a: number, b: number) => a + b } } });
 * export default { fetch: gateway };
 * ```
 */
export function createGateway<User = unknown>(options: GatewayOptions<User>): Gateway {
  const settings = settingsFor(options);
  const { hub, upstream } = settings;
  const cors = options.cors && new Cors(options.cors);
  const policy = options.crossDomain && policyFile(options.crossDomain);
  let isClosed = false;

  const route = (inbound: Inbound): Reply | Promise<Reply> => {
    const { method, url } = inbound;
    if (cors && method === "OPTIONS") return cors.preflight(inbound);
    if (policy && method === "GET" && new URL(url).pathname === "/crossdomain.xml") {
      return { status: 200, headers: { "content-type": "text/x-cross-domain-policy" }, body: policy };
    }
    const command = (hub || upstream) && method === "POST" && STREAM_COMMAND.exec(url)?.[1];
    return command ? answerStreamCommand(command, inbound, settings) : answerPacket(inbound, settings);
  };
  const answer: Answer = async (inbound) => {
    let reply: Reply;
    try {
      reply = await route(inbound);
    } catch (error) {
      if (!isDeliberate(error)) settings.onError(error, inbound.request);
      reply = isDeliberate(error)
        ? refusal(error.faultCode === "Client.Authentication" ? 403 : 503, error.message)
        : refusal(500, "The server failed to process the request.");
    }
    // A client that polls over a kept-alive connection would never leave it idle for the server to close.
    if (isClosed) reply.headers.connection = "close";
    cors?.allow(inbound, reply);
    return reply;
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
      upstream?.close();
    },
  };
  const handle = async (request: Request): Promise<Response> => toResponse(await answer(new WebInbound(request)));
  return Object.assign(handle, methods, { [ANSWER]: answer });
}

async function answerPacket<User>(inbound: Inbound, settings: Settings<User>): Promise<Reply> {
  const bytes = refuseByHead(inbound) ?? (await receive(inbound, settings.maxRequestBytes));
  if (!ArrayBuffer.isView(bytes)) return bytes;
  const received = decodeRequest(bytes, inbound, settings);
  return "status" in received ? received : new Exchange(settings, inbound, received).answer();
}

/**
 * Opens or closes a stream. Flex sends these commands as a form, which a page on any site could also post. That is
 * safe, because no other page knows the DSId.
 */
async function answerStreamCommand<User>(command: string, inbound: Inbound, settings: Settings<User>): Promise<Reply> {
  const bytes = await receive(inbound, LONGEST_STREAM_COMMAND);
  if (!ArrayBuffer.isView(bytes)) return bytes;
  // On this status, Flex falls back to the next channel of its ChannelSet.
  if (settings.streaming === false) return refusal(400, "This gateway does not stream. Use a polling channel.");
  const clientId = new URLSearchParams(decodeUtf8(bytes)).get("DSId") ?? "";
  const streamId = new URL(inbound.url).searchParams.get("streamId") ?? "";
  if (command === "close" && !streamId) return refusal(400, "Closing a stream needs its streamId.");
  if (settings.upstream && !settings.hub) {
    return settings.upstream
      .sessionFor(inbound)
      .relayStreamCommand(clientId, command === "close" ? streamId : undefined);
  }
  const { connections } = settings.hub as Hub;
  const viewer = new Identity(inbound, settings);
  const client = clientKeyOf(clientId, viewer.clientSecret);
  const abilities = isIssued(clientId) ? abilitiesOf(clientId) : viewer.abilities;
  if (!client || !abilities) return refusal(400, "A stream needs the DSId that this gateway's ping gave.");
  const address = { client, channel: channelOf(inbound.url), viewer };
  if (command === "close") {
    await connections.closeStream(address, streamId);
    return { status: 200, headers: {}, body: null };
  }
  if (abilities.isClassless) return refusal(400, "Ruffle cannot read a stream. Use a polling channel.");
  return connections.openStream(address, abilities.streamEncoding, inbound);
}

function refuseByHead({ method, headers }: Inbound): Reply | undefined {
  if (method !== "POST") return refusal(405, "This is an AMF gateway. It takes POST requests.", { allow: "POST" });
  // Any page can make a browser send other types here, with its cookies and without a CORS preflight.
  if (headers.get("origin") !== null && !AMF_TYPE.test(headers.get("content-type") ?? "")) {
    return refusal(415, "The Content-Type must be application/x-amf, application/xml or text/xml.");
  }
  return undefined;
}

async function receive(inbound: Inbound, maxBytes: number): Promise<Uint8Array | Reply> {
  const body = Number(inbound.headers.get("content-length")) > maxBytes ? "too large" : await inbound.read(maxBytes);
  if (body === "too large") return refusal(413, `The request is larger than ${maxBytes} bytes.`);
  return body === "incomplete" ? refusal(400, "The request's body did not arrive in full.") : body;
}

function decodeRequest<User>(bytes: Uint8Array, inbound: Inbound, settings: Settings<User>): Received | Reply {
  const { registry, maxDepth, maxObjects, maxMemoryBytes, maxMessages, amf0References, upstream } = settings;
  const onWarning = (warning: Warning): void => settings.onWarning(warning, inbound.request);
  const layout: PacketLayout | undefined = upstream && { headers: [], messages: [] };
  try {
    const options = { registry, maxDepth, maxObjects, maxMemoryBytes, amf0References, onWarning };
    const { headers, messages } = decodeBody(bytes, options, layout);
    if (messages.length > maxMessages) return refusal(413, `A request may hold ${maxMessages} messages.`);
    return { bytes, layout, headers, incoming: messages.map((message) => readIncoming(message, registry)) };
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    if (layout && error.code === "UNKNOWN_EXTERNALIZABLE") return unreadableRequest(bytes, layout);
    if (error.code === "LIMIT_EXCEEDED") return refusal(413, printable(error.message));
    if (error.code !== "CLASS_FAILED") return refusal(400, `The request is not valid AMF: ${printable(error.message)}`);
    // The error's message quotes an exception from the application's class, so the client must not see it.
    settings.onError(error, inbound.request);
    return refusal(400, "The request holds an object that its class refused.");
  }
}
