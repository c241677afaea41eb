// Which recorded requests came from one client, and that client's session on the server that is being tried.
//
// A HAR does not name clients. A request is tied to earlier ones by "marks": texts that only one client has, such as a
// session cookie, a `;jsessionid` or a DSId. The recorded marks are never sent. Each client starts with no cookies, and
// keeps those that the new server gives it, whatever their names and whenever they come.

import type { Packet } from "@amfkit/amf";
import type { HttpHeader } from "../../core/members.ts";
import type { Exchange } from "./recording.ts";

const SESSION_NAME = /^[^=]*(sess|sid=|token|auth)/i;
/** A shorter value, as in `hasSession=true`, may be the same for everyone. */
const SHORTEST_SESSION_ID = 8;
const URL_PARAMETER = /([;?&])([\w.-]+=[\w.,!~%+:=-]+)/g;
const URL_HEADERS = ["AppendToGatewayUrl", "ReplaceGatewayUrl"];

/** One client's session on the new server. */
export class Session {
  readonly #cookies = new Map<string, string>();
  #urlParameters: UrlParameter[] = [];

  get cookie(): string {
    return [...this.#cookies.values()].join("; ");
  }

  /** Adds the session's URL parameters to `base`. The server cannot change the URL in any other way. */
  urlFor(base: URL): URL {
    const url = new URL(base);
    for (const { isInPath, pair } of this.#urlParameters) {
      if (isInPath) url.pathname += `;${pair}`;
      else url.search += `${url.search ? "&" : ""}${pair}`;
    }
    return url;
  }

  keep(setCookies: readonly string[], reply: Packet | undefined): void {
    for (const line of setCookies) {
      const pair = pairOf(line);
      const [name] = pair.split("=", 1);
      if (isExpired(line)) this.#cookies.delete(name);
      else this.#cookies.set(name, pair);
    }
    const parameters = urlParametersFrom(reply);
    if (parameters.length > 0) this.#urlParameters = parameters;
  }
}

export class Clients {
  readonly #sessions = new Map<string, Session>();
  /**
   * How many times the old server issued each cookie. One that several clients got, such as a language, is not a mark.
   */
  readonly #issueCounts = new Map<string, number>();
  /** True for a browser's HAR without cookies, which browsers strip by default. Such a HAR is all one user's. */
  readonly #isStripped: boolean;

  constructor(exchanges: readonly Exchange[]) {
    for (const pair of exchanges.flatMap(cookiesIssued)) {
      this.#issueCounts.set(pair, (this.#issueCounts.get(pair) ?? 0) + 1);
    }
    this.#isStripped =
      this.#issueCounts.size === 0 && exchanges.every((each) => !each.isFromProxy && cookiesSent(each).length === 0);
  }

  /**
   * Returns the session of the client that sent `exchange`. Call it for each exchange in order. `flexIds` are the DSIds
   * in the recorded request and reply.
   */
  sessionOf(exchange: Exchange, recordedReply: Packet | undefined, flexIds: readonly string[]): Session {
    const [sent, issued] = [cookiesSent(exchange), cookiesIssued(exchange)];
    const inUrls = [...urlParametersIn(exchange.url), ...urlParametersFrom(recordedReply)];
    const marks = [
      ...this.#marksAmong(sent, issued),
      ...inUrls.map(({ pair }) => `url ${pair}`),
      ...flexIds.map((id) => `DSId ${id}`),
    ];
    const startsSession = issued.some((pair) => SESSION_NAME.test(pair));
    if (marks.length === 0 && !startsSession && (sent.length > 0 || this.#isStripped)) marks.push(`all ${sent.sort()}`);
    const session = marks.map((mark) => this.#sessions.get(mark)).find(Boolean) ?? new Session();
    for (const mark of [...marks, ...issued.filter((pair) => this.#issueCounts.get(pair) === 1)]) {
      this.#sessions.set(mark, session);
    }
    return session;
  }

  /** Picks the sent cookies that most reliably identify one client. */
  #marksAmong(sent: string[], issued: string[]): string[] {
    const issuedOnce = sent.filter((pair) => this.#issueCounts.get(pair) === 1);
    const ownSessions = issuedOnce.filter((pair) => SESSION_NAME.test(pair));
    if (ownSessions.length > 0) return ownSessions;
    // Next, look for session cookies from before the recording. They do not identify a client that is only now getting
    // its session cookie.
    const isNewcomer = issued.some(
      (pair) => SESSION_NAME.test(pair) && !sent.some((other) => other.split("=", 1)[0] === pair.split("=", 1)[0]),
    );
    const olderSessions = sent.filter(
      (pair) =>
        SESSION_NAME.test(pair) &&
        !this.#issueCounts.has(pair) &&
        pair.length - pair.indexOf("=") > SHORTEST_SESSION_ID,
    );
    return olderSessions.length > 0 && !isNewcomer ? olderSessions : issuedOnce;
  }
}

function valuesOf(headers: readonly HttpHeader[], wanted: string): string[] {
  // Some tools join repeated headers with line breaks.
  return headers.flatMap(([name, value]) => (name.toLowerCase() === wanted ? value.split("\n") : []));
}

function cookiesSent({ requestHeaders }: Exchange): string[] {
  const pairs = valuesOf(requestHeaders, "cookie").flatMap((line) => line.split(";"));
  return pairs.map((pair) => pair.trim()).filter(Boolean);
}

/** The cookies that the reply gave, and that the client did not have yet. */
function cookiesIssued(exchange: Exchange): string[] {
  const lines = valuesOf(exchange.responseHeaders, "set-cookie").filter((line) => !/;\s*max-age=(0|-)/i.test(line));
  const sent = cookiesSent(exchange);
  return [...new Set(lines.map(pairOf))].filter((pair) => !sent.includes(pair));
}

function pairOf(setCookie: string): string {
  return setCookie.split(";", 1)[0].trim();
}

/**
 * Max-Age takes precedence over Expires (RFC 6265, section 5.3). @amfkit/remoting has the same rule in
 * upstream/cookies.ts, but does not export it.
 */
function isExpired(setCookie: string): boolean {
  const maxAge = /;\s*max-age=(-?\d+)/i.exec(setCookie)?.[1];
  if (maxAge !== undefined) return Number(maxAge) <= 0;
  return Date.parse(/;\s*expires=([^;]+)/i.exec(setCookie)?.[1] ?? "") <= Date.now();
}

interface UrlParameter {
  /** True for Java's `;jsessionid=`, and false for PHP's `?PHPSESSID=`. */
  isInPath: boolean;
  pair: string;
}

function urlParametersIn(url: string): UrlParameter[] {
  const all = [...url.matchAll(URL_PARAMETER)].map(([, separator, pair]) => ({ isInPath: separator === ";", pair }));
  // A key for an API may be in every client's URL, so fewer names count here than for cookies.
  return all.filter(({ pair }) => /^[^=]*(sess|sid=)/i.test(pair));
}

function urlParametersFrom(reply: Packet | undefined): UrlParameter[] {
  const headers = reply?.headers.filter(({ name }) => URL_HEADERS.includes(name)) ?? [];
  return headers.flatMap(({ value }) => (typeof value === "string" ? urlParametersIn(value) : []));
}
