// A DSId names a client's queues, so it must not be guessable. Issuing one stores nothing, yet any gateway must
// recognise it. So an id has 108 random bits, a digit for the client's `Abilities`, and a checksum that marks it as
// issued by a gateway. The checksum is not secret: a client that forges one only gives itself a weak id.
import type { StreamEncoding } from "../wire/frames.ts";
import { randomHex, withDashes } from "../wire/ids.ts";

/** What a client's handshake shows that it can do. */
export interface Abilities {
  /**
   * The encoding of the client's streams. The request that opens one does not name it, since BlazeDS has a URL for
   * each.
   */
  streamEncoding: StreamEncoding;
  /**
   * True if its messages have no class names, as from Ruffle. Such a client sends small messages empty and cannot
   * read a stream, so it is offered neither.
   */
  isClassless: boolean;
}

const FLEX_ID = /^[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}$/i;
const RANDOM_DIGITS = 27;
const AMFX_BIT = 1;
const CLASSLESS_BIT = 2;

export function digitFor({ streamEncoding, isClassless }: Abilities): string {
  return String((streamEncoding === "amfx" ? AMFX_BIT : 0) | (isClassless ? CLASSLESS_BIT : 0));
}

export function abilitiesIn(digit: string): Abilities {
  const bits = Number(digit);
  return { streamEncoding: bits & AMFX_BIT ? "amfx" : "amf3", isClassless: (bits & CLASSLESS_BIT) !== 0 };
}

export function issueClientId(abilities: Abilities): string {
  const digits = randomHex(16).slice(0, RANDOM_DIGITS) + digitFor(abilities);
  return withDashes(digits + checkSumOf(digits));
}

export function isIssued(id: unknown): id is string {
  if (typeof id !== "string" || !FLEX_ID.test(id)) return false;
  const digits = id.replaceAll("-", "");
  return digits.slice(RANDOM_DIGITS + 1) === checkSumOf(digits.slice(0, RANDOM_DIGITS + 1));
}

export function abilitiesOf(issuedId: string): Abilities {
  return abilitiesIn(issuedId.replaceAll("-", "")[RANDOM_DIGITS]);
}

/**
 * The broker's key for a client. It includes `secret`, the client's cookie, so that a leaked DSId alone cannot reach
 * the queue. A Flex application keeps the DSId of the first server that it met, and such a foreign id is accepted only
 * with the cookie.
 */
export function clientKeyOf(id: unknown, secret: string | undefined): string | undefined {
  if (secret) return typeof id === "string" && FLEX_ID.test(id) ? `${id}/${secret}` : undefined;
  return isIssued(id) ? id : undefined;
}

function checkSumOf(digits: string): string {
  const sum = [...digits].reduce((total, digit) => (total * 31 + digit.charCodeAt(0)) & 0xffff, 1);
  return sum.toString(16).toUpperCase().padStart(4, "0");
}
