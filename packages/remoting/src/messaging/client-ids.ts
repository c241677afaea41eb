// A DSId names a queue, so it must not be guessable. Nothing is stored when one is issued, and any gateway must know it
// again, so the id itself says that a gateway drew it: 108 random bits, a digit for the encoding, and a check sum.
// The sum is no secret. Forging it only gives a client a weak id for its own queue.
import type { Encoding } from "../wire/encoding.ts";
import type { StreamEncoding } from "../wire/frames.ts";
import { randomHex, withDashes } from "../wire/ids.ts";

const FLEX_ID = /^[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}$/i;
const RANDOM_DIGITS = 27;

export function issueClientId(encoding: Encoding): string {
  const digits = randomHex(16).slice(0, RANDOM_DIGITS) + (encoding === "amfx" ? "1" : "0");
  return withDashes(digits + checkSumOf(digits));
}

export function isIssued(id: unknown): id is string {
  if (typeof id !== "string" || !FLEX_ID.test(id)) return false;
  const digits = id.replaceAll("-", "");
  return digits.slice(RANDOM_DIGITS + 1) === checkSumOf(digits.slice(0, RANDOM_DIGITS + 1));
}

/** The request that opens a stream does not say which encoding it wants, since BlazeDS has a URL for each. */
export function streamEncodingOf(issuedId: string): StreamEncoding {
  return issuedId.replaceAll("-", "")[RANDOM_DIGITS] === "1" ? "amfx" : "amf3";
}

/**
 * The key of a client's queue. `secret` is its cookie, without which a DSId that has leaked leads to another queue.
 * A Flex application keeps the DSId of the first server that it met, and such an id counts only with the cookie.
 */
export function queueKeyOf(id: unknown, secret: string | undefined): string | undefined {
  if (secret) return typeof id === "string" && FLEX_ID.test(id) ? `${id}/${secret}` : undefined;
  return isIssued(id) ? id : undefined;
}

function checkSumOf(digits: string): string {
  const sum = [...digits].reduce((total, digit) => (total * 31 + digit.charCodeAt(0)) & 0xffff, 1);
  return sum.toString(16).toUpperCase().padStart(4, "0");
}
