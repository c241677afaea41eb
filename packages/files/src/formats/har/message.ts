// One side of a HAR's entry (HAR 1.2, "request", "response", "postData" and "content"). Tools leave out any field, or
// give it another type, so nothing is taken for granted.

import type { HttpHeader } from "../../core/members.ts";

export type Side = "request" | "response";

export type JsonRecord = Record<string, unknown>;

/** What the Content-Type of a body says about it. */
export interface BodyType {
  /** True if the Content-Type names AMF. Servers often send AMF with another type, or none. */
  claimsAmf: boolean;
  /**
   * True if the Content-Type does not identify a binary format. This includes the form type, which is Flash's default.
   */
  isUntyped: boolean;
}

export function bodyTypeOf(contentType: string): BodyType {
  return {
    claimsAmf: /amf/i.test(contentType),
    isUntyped: /^$|^text\/|octet-stream|x-www-form-urlencoded/i.test(contentType),
  };
}

export interface Message extends BodyType {
  side: Side;
  /** The key of the object that has the body. */
  bodyKey: "postData" | "content";
  text: string;
  isBase64: boolean;
  /** Playwright's name for a body that is kept beside the HAR. */
  file: string | undefined;
  /** How many bytes the body had, once any Content-Encoding of a response was undone. */
  length: number | undefined;
  /** The position of Content-Length among the headers, or -1. */
  lengthHeader: number;
  /** The Content-Encoding. Most tools undo it before they store the body. */
  coding: string | undefined;
  fields: JsonRecord;
}

export function recordOf(json: unknown): JsonRecord {
  return typeof json === "object" && json !== null ? (json as JsonRecord) : {};
}

export function textOf(json: unknown): string {
  return typeof json === "string" ? json : "";
}

export function messageOf(entry: JsonRecord, side: Side): Message {
  const fields = recordOf(entry[side]);
  const bodyKey = side === "request" ? "postData" : "content";
  const body = recordOf(fields[bodyKey]);
  const headers = Array.isArray(fields.headers) ? fields.headers.map(recordOf) : [];
  const indexOf = (name: string): number => headers.findIndex((each) => textOf(each.name).toLowerCase() === name);
  const header = (name: string): unknown => headers[indexOf(name)]?.value;
  const type = textOf(header("content-type")) || textOf(body.mimeType);
  const coding = textOf(header("content-encoding")).trim().toLowerCase() || undefined;
  // Chrome computes a request's bodySize from the text, so the Content-Length header is more reliable.
  const lengths =
    side === "request" ? [header("content-length"), fields.bodySize] : [body.size, !coding && header("content-length")];
  return {
    side,
    bodyKey,
    text: textOf(body.text),
    isBase64: textOf(body.encoding ?? body._encoding).toLowerCase() === "base64",
    file: textOf(body._file) || undefined,
    ...bodyTypeOf(type),
    length: lengths.map(Number).find((length) => length > 0),
    lengthHeader: indexOf("content-length"),
    coding,
    fields,
  };
}

/** Some tools list the cookies, and leave their headers out. */
export function headersOf({ side, fields }: Message): HttpHeader[] {
  const pairsIn = (list: unknown): HttpHeader[] =>
    (Array.isArray(list) ? list.map(recordOf) : []).map(({ name, value }) => [textOf(name), textOf(value)]);
  const headers = pairsIn(fields.headers);
  const cookieHeader = side === "request" ? "cookie" : "set-cookie";
  if (headers.some(([name]) => name.toLowerCase() === cookieHeader)) return headers;
  return [...headers, ...pairsIn(fields.cookies).map((pair): HttpHeader => [cookieHeader, pair.join("=")])];
}
