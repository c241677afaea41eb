import type { Encoding, WireOptions } from "../wire/encoding.ts";
import type { Inbound } from "./inbound.ts";
import type { GatewayOptions } from "./options.ts";

/** How the replies to one request are written, so that its sender can read them. */
export interface Dialect {
  encoding: Encoding;
  options: WireOptions;
}

/** What Java's and Android's HTTP clients call themselves. */
const JAVA = /^(Java|Dalvik|Apache-HttpClient)\b/i;

/** `isClassless` says that the request holds Flex messages without class names, as only Ruffle sends them. */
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
    // Java cannot read UTF-8's four-byte form, and Ruffle cannot read anything else. A nameless client gets BlazeDS's.
    surrogatePairs = !isRuffle && JAVA.test(headers.get("user-agent") ?? "Java"),
    amf0Copies = isRuffle,
    amf0References,
  } = settings;
  return { encoding, options: { amf0Collections: true, surrogatePairs, amf0Copies, amf0References } };
}

/** In a browser it looks like any page's request, whose POST has an Origin. Flash Player names itself beside that. */
function mayBeRuffle(headers: Inbound["headers"]): boolean {
  if (/^Ruffle\b/.test(headers.get("user-agent") ?? "")) return true;
  const isFlashPlayer =
    headers.get("x-flash-version") !== null || /^ShockwaveFlash/.test(headers.get("x-requested-with") ?? "");
  return headers.get("origin") !== null && !isFlashPlayer;
}
