import type { Encoding, WireOptions } from "../wire/encoding.ts";
import type { Inbound } from "./inbound.ts";
import type { GatewayOptions } from "./options.ts";

/** How the replies to one request are written, so that its sender can read them. */
export interface Dialect {
  encoding: Encoding;
  options: WireOptions;
}

/** Matches the `User-Agent` of Java's and Android's HTTP clients. */
const JAVA = /^(Java|Dalvik|Apache-HttpClient)\b/i;

/**
 * Chooses how to write the replies to a request. `isClassless` is true if the request has Flex messages without class
 * names, which only Ruffle sends, in AMF0 or AMFX.
 *
 * - Version 3 gets AMF3 for every value, as from BlazeDS.
 * - Version 0 gets a collection as a typed object with a `source`. Only values that AMF0 has no form for, such as
 *   bytes, vectors and dictionaries, are embedded as AMF3.
 * - Ruffle gets collections as typed objects in AMFX too.
 */
export function dialectOf(
  encoding: Encoding,
  { headers }: Inbound,
  isClassless: boolean,
  settings: Pick<GatewayOptions, "amfxReferences" | "surrogatePairs" | "amf0Copies" | "amf0References">,
): Dialect {
  if (encoding === "amf3") return { encoding, options: { switchAll: true } };
  if (encoding === "amfx") {
    const isExt = /^text\/xml/i.test(headers.get("content-type") ?? "");
    return { encoding, options: { references: settings.amfxReferences ?? !isExt, collectionsAsObjects: isClassless } };
  }
  const isRuffle = isClassless || mayBeRuffle(headers);
  const {
    // Java cannot read an emoji in UTF-8's four-byte form, and Ruffle can read no other form. A client without a
    // User-Agent gets surrogates, as it would from BlazeDS.
    surrogatePairs = !isRuffle && JAVA.test(headers.get("user-agent") ?? "Java"),
    amf0Copies = isRuffle,
    amf0References,
  } = settings;
  return { encoding, options: { amf0Collections: true, surrogatePairs, amf0Copies, amf0References } };
}

/**
 * Ruffle in a browser looks like any page, whose POST has an Origin header. Flash Player's POST may have one too, but
 * other headers identify Flash Player.
 */
function mayBeRuffle(headers: Inbound["headers"]): boolean {
  if (/^Ruffle\b/.test(headers.get("user-agent") ?? "")) return true;
  const isFlashPlayer =
    headers.get("x-flash-version") !== null || /^ShockwaveFlash/.test(headers.get("x-requested-with") ?? "");
  return headers.get("origin") !== null && !isFlashPlayer;
}
