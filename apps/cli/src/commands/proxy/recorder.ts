// One exchange as an entry of HAR 1.2. Fields that the format lacks start with an underscore, as it prescribes.
import type { IncomingMessage } from "node:http";
import type { Transform } from "node:stream";
import { pipeline } from "node:stream/promises";
import zlib from "node:zlib";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import type { HarFile } from "./har-file.ts";
import { Spool } from "./spool.ts";

/** Decompressors by Content-Encoding. The one for zstd is undefined before Node 22.15. */
const DECOMPRESSORS = new Map<string | undefined, (() => Transform) | undefined>([
  ["gzip", zlib.createUnzip],
  ["x-gzip", zlib.createUnzip],
  ["deflate", zlib.createUnzip],
  ["br", zlib.createBrotliDecompress],
  ["zstd", zlib.createZstdDecompress],
]);
const NOT_IN_A_URI = /[^\w.~:/?@!$&'()*+,;=%-]|%(?![\da-f]{2})/gi;

export class Recorder {
  readonly sent: Spool;
  readonly received: Spool;
  /** Why the reply is missing or not whole. */
  cutShort: string | undefined;
  readonly #har: HarFile;
  readonly #request: IncomingMessage;
  readonly #url: string;
  readonly #clientAddress: string;
  readonly #startedAt = new Date();
  readonly #start = performance.now();
  #reply: IncomingMessage | undefined;
  #waited: number | undefined;

  constructor(har: HarFile, request: IncomingMessage, url: string) {
    this.#har = har;
    this.#request = request;
    this.#clientAddress = request.socket.remoteAddress ?? "";
    // Browsers send some characters that a URI must have escaped. An IPv6 host keeps its brackets.
    const pathStart = url.indexOf("/", "https://".length);
    this.#url = url.slice(0, pathStart) + url.slice(pathStart).replace(NOT_IN_A_URI, encodeURIComponent);
    this.sent = new Spool(har.path);
    this.received = new Spool(har.path);
  }

  startReply(reply: IncomingMessage): void {
    this.#reply = reply;
    this.#waited = this.#elapsed();
  }

  async save(): Promise<void> {
    const time = this.#elapsed();
    const wait = this.#waited ?? time;
    const plain = new Spool(this.#har.path);
    try {
      const content = (await this.#decompressInto(plain)) ? plain : this.received;
      this.#har.append({
        startedDateTime: this.#startedAt.toISOString(),
        time,
        request: this.#requestJson(),
        response: this.#responseJson(content),
        cache: {},
        timings: { send: 0, wait, receive: time - wait },
        _clientAddress: this.#clientAddress,
      });
    } finally {
      for (const spool of [this.sent, this.received, plain]) spool.close();
    }
  }

  #elapsed(): number {
    return Math.round(performance.now() - this.#start);
  }

  /**
   * Decompresses the reply, as HAR requires. Returns false if that is not needed or not possible, and the reply is then
   * stored as it arrived.
   */
  async #decompressInto(plain: Spool): Promise<boolean> {
    const create = DECOMPRESSORS.get(this.#reply?.headers["content-encoding"]?.toLowerCase());
    if (!create) return false;
    try {
      await pipeline(this.received.pieces(), create(), async (chunks: AsyncIterable<Buffer>) => {
        for await (const chunk of chunks) {
          plain.add(chunk);
          if (plain.length > DEFAULT_MAX_OUTPUT_BYTES) throw new RangeError("The reply expands too far.");
        }
      });
      return true;
    } catch {
      return false;
    }
  }

  #requestJson(): object {
    const { method, httpVersion, headers, rawHeaders } = this.#request;
    const { sent } = this;
    // HAR defines no way to store a binary request. Like other tools, this borrows `encoding` from a reply's content.
    const postData = { mimeType: headers["content-type"] ?? "", text: sent, encoding: "base64" };
    return {
      method,
      url: this.#url,
      httpVersion: `HTTP/${httpVersion}`,
      cookies: (headers.cookie?.split(";") ?? []).map(cookieJson),
      headers: pairsOf(rawHeaders),
      queryString: [...new URL(this.#url).searchParams].map(([name, value]) => ({ name, value })),
      postData: sent.length > 0 ? postData : undefined,
      headersSize: -1,
      bodySize: sent.length,
    };
  }

  /** With no reply the status is 0, as browsers write it. */
  #responseJson(content: Spool): object {
    const {
      statusCode = 0,
      statusMessage = "",
      httpVersion = "1.1",
      headers = {},
      rawHeaders = [],
    } = this.#reply ?? ({} as Partial<IncomingMessage>);
    return {
      status: statusCode,
      statusText: statusMessage,
      httpVersion: `HTTP/${httpVersion}`,
      cookies: (headers["set-cookie"] ?? []).map(cookieJson),
      headers: pairsOf(rawHeaders),
      content: { size: content.length, mimeType: headers["content-type"] ?? "", text: content, encoding: "base64" },
      redirectURL: headers.location ?? "",
      headersSize: -1,
      bodySize: this.received.length,
      _error: this.cutShort,
    };
  }
}

export function pairsOf(rawHeaders: string[]): { name: string; value: string }[] {
  return rawHeaders.flatMap((name, at) => (at % 2 === 0 ? { name, value: rawHeaders[at + 1] } : []));
}

function cookieJson(text: string): object {
  const [name, ...value] = text.split(";", 1)[0].trim().split("=");
  return { name, value: value.join("=") };
}
