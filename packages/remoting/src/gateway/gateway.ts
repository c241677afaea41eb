import { AmfError, type Packet } from "@amfkit/amf";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { readBody } from "../wire/body.ts";
import { contentTypeOf, decodeBody, encodingOf } from "../wire/encoding.ts";
import { checkPositive } from "../wire/limits.ts";
import { Exchange, type Settings } from "./exchange.ts";
import { printable } from "./faults.ts";
import { sessionCookie } from "./identity.ts";
import { createMemorySessionStore } from "./memory-store.ts";
import type { GatewayOptions } from "./options.ts";

const DEFAULT_MAX_REQUEST_BYTES = 32 * 1024 * 1024;
const DEFAULT_MAX_OBJECTS = 500_000;
const MOST_MESSAGES_IN_A_PACKET = 0xffff;
const AMF_TYPE = /^\s*(application\/(x-amf|xml)|text\/xml)\s*(;|$)/i;

/**
 * Makes a handler that answers plain and Flex remoting calls, each request in its own encoding.
 * Its promise never rejects: a failed call is a fault, and a request that cannot be read gets an HTTP 4xx.
 * @throws TypeError or RangeError for a bad option.
 */
export function createGateway<User = unknown>(options: GatewayOptions<User>): (request: Request) => Promise<Response> {
  const settings = settingsFor(options);
  const maxRequestBytes = checkPositive("maxRequestBytes", options.maxRequestBytes ?? DEFAULT_MAX_REQUEST_BYTES);
  const maxMessages = Math.min(checkPositive("maxMessages", options.maxMessages ?? 1000), MOST_MESSAGES_IN_A_PACKET);
  const maxObjects = checkPositive("maxObjects", options.maxObjects ?? DEFAULT_MAX_OBJECTS);

  return async (request) => {
    try {
      const bytes = refuseByHead(request) ?? (await receive(request, maxRequestBytes));
      if (!ArrayBuffer.isView(bytes)) return bytes;
      const packet = decodeRequest(bytes, request, settings, maxObjects);
      if (!("messages" in packet)) return packet;
      if (packet.messages.length > maxMessages) return refusal(413, `A request may hold ${maxMessages} messages.`);
      const encoding = encodingOf(bytes);
      const exchange = new Exchange(settings, request, packet, encoding);
      const body = await exchange.answer();
      const headers: Record<string, string> = { "content-type": contentTypeOf(encoding), "cache-control": "no-store" };
      if (exchange.identity.setCookie) headers["set-cookie"] = exchange.identity.setCookie;
      return new Response(body, { headers });
    } catch (error) {
      settings.onError(error, request);
      return refusal(500, "The server failed to process the request.");
    }
  };
}

function settingsFor<User>(options: GatewayOptions<User>): Settings<User> {
  if (typeof options?.services !== "object" || options.services === null) {
    throw new TypeError("createGateway() needs { services }, an object of services by destination.");
  }
  for (const [name, service] of Object.entries(options.services)) {
    if (Object(service) !== service) throw new TypeError(`The service "${name}" is not an object or a function.`);
  }
  // A bad cookie name or path throws here and not at the first login.
  sessionCookie("", options.cookie);
  return {
    ...options,
    sessions: options.sessions ?? createMemorySessionStore(),
    maxResponseBytes: checkPositive("maxResponseBytes", options.maxResponseBytes ?? DEFAULT_MAX_OUTPUT_BYTES),
    onError(error, request) {
      if (!options.onError) console.error(error);
      else (async () => options.onError?.(error, request))().catch(console.error);
    },
  };
}

function refuseByHead({ method, headers }: Request): Response | undefined {
  if (method !== "POST") return refusal(405, "This is an AMF gateway. It takes POST requests.", { allow: "POST" });
  // Any page can make a browser send other types here, with its cookies and without a CORS preflight.
  if (headers.has("origin") && !AMF_TYPE.test(headers.get("content-type") ?? "")) {
    return refusal(415, "The Content-Type must be application/x-amf, application/xml or text/xml.");
  }
  return undefined;
}

async function receive(request: Request, maxBytes: number): Promise<Uint8Array | Response> {
  const tooLarge = (): Response => refusal(413, `The request is larger than ${maxBytes} bytes.`);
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

function decodeRequest<User>(
  bytes: Uint8Array,
  request: Request,
  settings: Settings<User>,
  maxObjects: number,
): Packet | Response {
  try {
    return decodeBody(bytes, { registry: settings.registry, maxDepth: settings.maxDepth, maxObjects });
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    if (error.code === "LIMIT_EXCEEDED") return refusal(413, printable(error.message));
    if (error.code !== "CLASS_FAILED") return refusal(400, `The request is not valid AMF: ${printable(error.message)}`);
    // The message quotes an exception of the application's own.
    settings.onError(error, request);
    return refusal(400, "The request holds an object that its class refused.");
  }
}

function refusal(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(`${text}\n`, {
    status,
    headers: { "content-type": "text/plain; charset=utf-8", "x-content-type-options": "nosniff", ...headers },
  });
}
