// The type and the header section: fixed headers, then user headers, joined by FD and closed by RD.
import { decodeUtf8, encodeUtf8 } from "@amfkit/bytes/core";
import { checkInteger, invalidArgument } from "../arguments.ts";
import { DiffusionError } from "../error.ts";
import { FIELD_DELIMITER, RECORD_DELIMITER, refuseDelimiters } from "../wire/delimiters.ts";
import { type Layout, layoutOf, MessageType } from "../wire/message-types.ts";

/**
 * A message's type and headers. It is immutable and replaced as a whole, so a failed change leaves the message intact.
 */
export interface Head {
  readonly type: number;
  readonly layout: Layout;
  readonly fixed: readonly string[];
  readonly user: readonly string[];
  /** The section with its closing delimiter. It is kept as it was read, so that even invalid UTF-8 is replayed. */
  readonly bytes: Uint8Array;
}

/** A topic header is `topic`, `topic!alias` or `!alias`. */
export const ALIAS_MARK = "!";

const NO_HEADERS: readonly string[] = /* @__PURE__ */ Object.freeze([]);

export function createHead(type: number, fixed: readonly string[], user: readonly string[]): Head {
  const layout = layoutOf(checkInteger("The message type", type, 0, 255));
  checkHeaders("Fixed header", fixed);
  checkHeaders("Header", user);
  // The first user header would otherwise be read as an optional fixed one.
  const fewest = user.length > 0 ? layout.headers.length : layout.required;
  if (fixed.length < fewest || fixed.length > layout.headers.length) {
    throw new DiffusionError("INVALID_HEADERS", `A message of type ${wrongCount(layout, fixed.length)}.`);
  }
  if (layout.headers.length === 0 && user.length > 0) {
    throw new DiffusionError("INVALID_HEADERS", `A message of type ${layout.name} cannot have headers.`);
  }
  const text = fixed.length > 0 ? [...fixed, ...user].join(FIELD_DELIMITER) + RECORD_DELIMITER : "";
  return { type, layout, fixed: frozenCopy(fixed, 0), user: frozenCopy(user, 0), bytes: encodeUtf8(text) };
}

/** `bytes` is the section with its closing delimiter, and `offset` the place of its message in the input. */
export function readHead(type: number, bytes: Uint8Array, offset: number): Head {
  const layout = layoutOf(type);
  const all = bytes.length > 0 ? decodeUtf8(bytes, 0, bytes.length - 1).split(FIELD_DELIMITER) : NO_HEADERS;
  if (all.length < layout.required) {
    const message = `The message at byte ${offset} of type ${wrongCount(layout, all.length)}.`;
    throw new DiffusionError("INVALID_HEADERS", message, { offset });
  }
  const count = layout.headers.length;
  return { type, layout, fixed: frozenCopy(all, 0, count), user: frozenCopy(all, count), bytes };
}

/** The fixed header that the layout calls `name`. */
export function fixedHeader({ layout, fixed }: Head, name: string): string | undefined {
  const index = layout.headers.indexOf(name);
  return index < 0 ? undefined : fixed[index];
}

/** Splits a topic header. The alias keeps its leading "!", as on the wire. */
export function splitTopicHeader(header: string, type: number): { topic?: string; alias?: string } {
  const mark = header.indexOf(ALIAS_MARK);
  if (mark === 0) return { alias: header };
  // A fetch names a selector, whose regular expression may contain "!".
  if (mark < 0 || type === MessageType.FETCH) return { topic: header };
  return { topic: header.slice(0, mark), alias: header.slice(mark) };
}

function frozenCopy(headers: readonly string[], start: number, end = headers.length): readonly string[] {
  return start < end ? Object.freeze(headers.slice(start, end)) : NO_HEADERS;
}

function checkHeaders(what: string, headers: readonly string[]): void {
  if (!Array.isArray(headers)) throw invalidArgument(`${what}s`, "an array of strings", headers);
  for (const [index, header] of headers.entries()) {
    if (typeof header !== "string") throw invalidArgument(`${what} ${index}`, "a string", header);
    refuseDelimiters(`${what} ${index}`, header);
  }
}

function wrongCount({ name, headers }: Layout, count: number): string {
  const expected = headers.length === 0 ? "no fixed headers" : `the fixed headers [${headers.join(", ")}]`;
  return `${name} needs ${expected}, but has ${count}`;
}
