// A request or response as a proxy, a packet capture or `curl -i` saves it (RFC 9112).
import { concatBytes, encodeUtf8 } from "@amfkit/bytes/core";
import { damaged } from "../error.ts";
import type { Layer, Peel, PeelOptions } from "../peel.ts";
import { asciiOf } from "../text/encoding.ts";
import { readChunks, writeChunks } from "./chunks.ts";

const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];
const LONGEST_HEAD = 1 << 18;
const LONGEST_LINE = 1 << 13;
const START_LINE = /^(HTTP\/\d(\.\d)? \d{3}\b|[A-Z]+ [^ \r\n]+ HTTP\/\d(\.\d)?\r?\n)/;
/** A CGI script prints headers with no start line. */
const BARE_HEADERS = /^([\w-]+:.*\r?\n)*?content-type:/i;
const CONTENT_LENGTH = /^(content-length:[ \t]*)(\d+)/im;

interface Body {
  content: Uint8Array;
  /** What follows the message. */
  tail: Uint8Array;
  /** Returns the headers and the framed body for new content. */
  frame(content: Uint8Array): Uint8Array[];
}

export const peelHttp: Peel = (bytes, options) => {
  if (!startsMessage(bytes) && !BARE_HEADERS.test(asciiOf(bytes.subarray(0, LONGEST_LINE)))) return undefined;
  const headers = headOf(bytes);
  if (!headers) throw damaged("The HTTP headers do not end with an empty line, so there is no body.");
  const head = bytes.subarray(0, headers.length);
  const rest = bytes.subarray(head.length);
  // An interim reply, a redirect, or a request that had no body.
  if (startsMessage(rest))
    return { name: "HTTP headers", content: rest, wrap: (content) => concatBytes([head, content]) };
  return lastMessage(head, rest, options);
};

/** The start line and the headers, with the empty line after them and with one character for each byte. */
export function headOf(message: Uint8Array): string | undefined {
  const near = message.subarray(0, LONGEST_HEAD);
  for (let at = near.indexOf(LINE_FEED); at >= 0; at = near.indexOf(LINE_FEED, at + 1)) {
    const end = at + (near[at + 1] === CARRIAGE_RETURN ? 2 : 1);
    if (near[end] === LINE_FEED) return asciiOf(near.subarray(0, end + 1));
  }
  return undefined;
}

function lastMessage(head: Uint8Array, rest: Uint8Array, { warn }: PeelOptions): Layer {
  const headers = asciiOf(head);
  const isChunked = /^transfer-encoding:.*chunked/im.test(headers);
  const { content, tail, frame } = (isChunked && chunkedBody(head, rest)) || plainBody(head, rest);
  if (content.length === 0) throw damaged(`The HTTP message has no body (${headers.split(/\r?\n/)[0].slice(0, 80)}).`);
  if (!isBlank(tail)) {
    warn({ code: "IGNORED_BYTES", message: `Only the first HTTP body is read. ${tail.length} more bytes follow it.` });
  }
  const coding = /^content-encoding:[ \t]*([\w-]+)/im.exec(headers)?.[1].toLowerCase();
  return { name: "HTTP headers", content, coding, wrap: (edited) => concatBytes([...frame(edited), tail]) };
}

function chunkedBody(head: Uint8Array, rest: Uint8Array): Body | undefined {
  const chunks = readChunks(rest);
  if (!chunks) return undefined;
  const tail = rest.subarray(chunks.end);
  return { content: chunks.content, tail, frame: (content) => [head, ...writeChunks(content), chunks.closing] };
}

function plainBody(head: Uint8Array, rest: Uint8Array): Body {
  const field = CONTENT_LENGTH.exec(asciiOf(head));
  const length = Number(field?.[2]);
  const tail = rest.subarray(length);
  // A tool that decompresses the body leaves the old length in the header.
  if (!field || length > rest.length || !(isBlank(tail) || startsMessage(withoutLineEnds(tail)))) {
    return { content: rest, tail: new Uint8Array(), frame: (content) => [head, content] };
  }
  const [before, after] = [
    head.subarray(0, field.index + field[1].length),
    head.subarray(field.index + field[0].length),
  ];
  const frame = (content: Uint8Array): Uint8Array[] => [before, encodeUtf8(String(content.length)), after, content];
  return { content: rest.subarray(0, length), tail, frame };
}

function startsMessage(bytes: Uint8Array): boolean {
  return START_LINE.test(asciiOf(bytes.subarray(0, LONGEST_LINE)));
}

function withoutLineEnds(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte !== LINE_FEED && byte !== CARRIAGE_RETURN);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

function isBlank(bytes: Uint8Array): boolean {
  return withoutLineEnds(bytes).length === 0;
}
