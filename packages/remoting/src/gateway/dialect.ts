import type { Encoding, WireOptions } from "../wire/encoding.ts";
import type { GatewayOptions } from "./options.ts";

/** How the replies to one request are written, so that its sender can read them. */
export interface Dialect {
  encoding: Encoding;
  options: Pick<WireOptions, "references" | "switchAll" | "amf0Collections" | "surrogatePairs" | "amf0References">;
}

/** What Java's and Android's HTTP clients call themselves. */
const JAVA = /^(Java|Dalvik|Apache-HttpClient)\b/i;

/** `isClassless` says that the request holds Flex messages without class names, as only Ruffle sends them. */
export function dialectOf(
  encoding: Encoding,
  { headers }: Request,
  isClassless: boolean,
  settings: Pick<GatewayOptions, "amfxReferences" | "surrogatePairs" | "amf0References">,
): Dialect {
  if (encoding === "amf3") return { encoding, options: { switchAll: true } };
  if (encoding === "amfx") {
    const isExt = /^text\/xml/i.test(headers.get("content-type") ?? "");
    return { encoding, options: { references: settings.amfxReferences ?? !isExt } };
  }
  // Java cannot read UTF-8's four-byte form, and Ruffle cannot read anything else. A nameless client gets BlazeDS's.
  const surrogatePairs = settings.surrogatePairs ?? (!isClassless && JAVA.test(headers.get("user-agent") ?? "Java"));
  return { encoding, options: { amf0Collections: true, surrogatePairs, amf0References: settings.amf0References } };
}
