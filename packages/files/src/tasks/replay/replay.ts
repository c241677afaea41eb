// Replays recorded exchanges in order: builds each request, and compares the reply to each call in it.

import type { PacketMessage } from "@amfkit/amf";
import type { PathStep } from "@amfkit/amf/document";
import type { HttpHeader, Part } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { flexMessageIn } from "../../formats/amf/flex-message.ts";
import { PartOpener } from "../../formats/container/part-opener.ts";
import { gapFor } from "../../formats/container/parts.ts";
import { nameOfCall } from "../../formats/har/summary.ts";
import { OpenerError } from "../../opener/error.ts";
import { type Notice, noticeOf } from "../../text/notice.ts";
import type { Difference } from "../outline/compare.ts";
import type { PathPattern } from "../outline/path-pattern.ts";
import { type Call, trafficOf } from "../types/calls.ts";
import { Clients, type Session } from "./clients.ts";
import { isConnectionHeader } from "./connection-headers.ts";
import { flexIdOf, Ids } from "./ids.ts";
import { type Exchange, isPoll, LEFT_OUT, packetIn, type ReadPacket, type Unread } from "./recording.ts";
import { type FoundReply, type Ignores, outcomeOf, repliesTo, replyDifferences } from "./replies.ts";

/** Headers about the recorded page, session and route, or about a body that is sent without its compression. */
const NOT_REPEATED =
  /^(:|sec-|x-forwarded-|(cookie|origin|referer|forwarded|accept-encoding|content-(length|encoding))$)/i;
/** A pattern that starts in one of these ways is a whole path. Any other starts at a call's result. */
const FROM_HAR = /^entries\[[^\]]+\]\.response\b/;
const FROM_PACKET = /^messages\[[^\]]+\]\.value\b/;

export interface Outgoing {
  url: URL;
  headers: HttpHeader[];
  body: Uint8Array;
}

export interface Answer {
  status: number;
  setCookies: string[];
  body: Uint8Array;
}

export interface ReplayOptions extends FileOptions {
  url: URL;
  /** Posts once. What it throws is the reason why the request's calls failed. */
  send(request: Outgoing): Promise<Answer>;
  ignore: readonly PathPattern[];
}

export interface Verdict {
  operation: string;
  /** The differences, with paths from the HAR's root. Empty if the replies are the same or could not be compared. */
  differences: Difference[];
  /** Why the replies could not be compared. */
  failure?: Notice;
}

/** A reply's body, and the reply in it to each call. */
interface Side {
  status: number;
  body: ReadPacket | Unread;
  read: ReadPacket | undefined;
  replies: Map<Call, FoundReply>;
}

export class Replay {
  /** How many polls were skipped. They are not compared, since what they return depends on timing. */
  pollCount = 0;
  /** The patterns that have matched no value so far. */
  readonly unusedPatterns: Set<PathPattern>;
  readonly #options: ReplayOptions;
  readonly #clients: Clients;
  readonly #ids = new Ids();

  constructor(exchanges: readonly Exchange[], options: ReplayOptions) {
    this.#options = options;
    this.#clients = new Clients(exchanges);
    this.unusedPatterns = new Set(options.ignore);
  }

  /** Sends one recorded request again, and returns a verdict for each call. Call it for each exchange in order. */
  async repeat(exchange: Exchange): Promise<Verdict[]> {
    const { index, status, label } = exchange;
    const request = packetIn(exchange.request, ["entries", index, "request"], this.#options);
    if (!("packet" in request)) return [failed(label, reasonOf("Not sent: the request", request))];
    const { messages } = request.packet;
    const calls = messages.map(callOf);
    const recorded = this.#sideOf(status, exchange.response, ["entries", index, "response"], calls);
    const flexIds = [...calls, ...recorded.replies.values()].flatMap(({ message }) => flexIdOf(message) ?? []);
    const session = this.#clients.sessionOf(exchange, recorded.read?.packet, flexIds);

    const judged = calls.flatMap((call, at) => (isPoll(messages[at]) ? [] : { call, name: nameOfCall(messages[at]) }));
    this.pollCount += calls.length - judged.length;
    // Skip a request that has only polls, since the server would hold it. A poll beside a call is answered at once.
    if (judged.length === 0) return [];
    try {
      const answer = await this.#send(exchange, request, session);
      const replayed = this.#sideOf(answer.status, this.#open(answer.body), ["reply"], calls);
      session.keep(answer.setCookies, replayed.read?.packet);
      this.#ids.learnHeaders(recorded.read?.packet, replayed.read?.packet);
      for (const call of calls) {
        this.#ids.learn(call.message, recorded.replies.get(call)?.message, replayed.replies.get(call)?.message);
      }
      return judged.map(({ call, name }) => this.#judge(name, call, index, recorded, replayed));
    } catch (error) {
      return judged.map(({ name }) => failed(name, noticeOf(error)));
    }
  }

  #send(exchange: Exchange, request: ReadPacket, session: Session): Promise<Answer> {
    const part = exchange.request as Part;
    const headers = exchange.requestHeaders.filter(([name]) => !isConnectionHeader(name) && !NOT_REPEATED.test(name));
    if (!headers.some(([name]) => name.toLowerCase() === "content-type")) {
      headers.push(["Content-Type", part.format === "amfx" ? "application/xml" : "application/x-amf"]);
    }
    if (session.cookie) headers.push(["Cookie", session.cookie]);
    const body = this.#ids.translate(part, request);
    return this.#options.send({ url: session.urlFor(this.#options.url), headers, body });
  }

  #open(body: Uint8Array): Part | Unread {
    const opened = new PartOpener(this.#options).open(body);
    return opened instanceof OpenerError ? gapFor(opened) : { kind: "part", ...opened, replace: (bytes) => bytes };
  }

  #sideOf(status: number, stored: Part | Unread | undefined, path: PathStep[], calls: Call[]): Side {
    const body = packetIn(stored ?? LEFT_OUT, path, this.#options);
    const read = "packet" in body ? body : undefined;
    return { status, body, read, replies: read ? repliesTo(calls, read) : new Map() };
  }

  #judge(operation: string, call: Call, index: number, recorded: Side, replayed: Side): Verdict {
    const [before, now] = [recorded.replies.get(call), replayed.replies.get(call)];
    if (!now && replayed.status >= 300) {
      // Two HTTP errors with the same status count as the same, whatever their bodies say.
      if (!before && replayed.status >= 400 && replayed.status === recorded.status)
        return { operation, differences: [] };
      const note = replayed.status < 400 ? " Redirects are not followed." : "";
      return failed(operation, { message: `The server answered with HTTP ${replayed.status}.${note}` });
    }
    if ("reason" in replayed.body) return failed(operation, reasonOf("The reply", replayed.body));
    if (now && !recorded.read && recorded.status >= 300) {
      const first = { type: "HTTP", text: `${recorded.status}`, childCount: 0 };
      const path = ["entries", index, "response"];
      const differences = this.#ignores(path) ? [] : [{ path, addresses: [], first, second: outcomeOf(now) }];
      return { operation, differences };
    }
    if ("reason" in recorded.body) return failed(operation, reasonOf("The recorded reply", recorded.body));
    // AMFPHP answers no call after one that throws, so a missing answer may be as recorded.
    if (!now && before) return failed(operation, { message: "The reply has no answer to this call." });
    const inHar = (path: PathStep[]): PathStep[] => ["entries", index, "response", ...path];
    const ignores: Ignores = (path, inResult) => this.#ignores(inHar(path), inResult);
    const differences = now ? replyDifferences(call, before, now, ignores, this.#options) : [];
    return { operation, differences: differences.map((each) => ({ ...each, path: inHar(each.path) })) };
  }

  #ignores(path: PathStep[], inResult?: PathStep[]): boolean {
    const covering = this.#options.ignore.filter((pattern) => {
      const start = FROM_HAR.test(pattern.text) ? path : FROM_PACKET.test(pattern.text) ? path.slice(3) : inResult;
      return start && pattern.covers(start);
    });
    for (const pattern of covering) this.unusedPatterns.delete(pattern);
    return covering.length > 0;
  }
}

/**
 * Treats any message of a request as a call. Without a target, as in AMFX, a published message would look like a reply.
 */
function callOf(message: PacketMessage): Call {
  const flex = /^(null)?$/.test(message.target) ? flexMessageIn(message.value) : undefined;
  const call = trafficOf(flex ? { ...message, target: "null" } : message);
  return call.kind === "call" ? call : { kind: "call", sequence: message.response, id: undefined };
}

function reasonOf(subject: string, { reason, cause }: Unread): Notice {
  return { ...cause, message: `${subject} ${reason}` };
}

function failed(operation: string, failure: Notice): Verdict {
  return { operation, differences: [], failure };
}
