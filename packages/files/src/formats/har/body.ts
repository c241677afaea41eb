// Whether the body of a request or response is AMF. A HAR and a Fiddler archive decide that in the same way.
import type { Gap, Part, Unwrapped } from "../../core/members.ts";
import { OpenerError } from "../../opener/error.ts";
import { gapFor } from "../container/parts.ts";
import type { BodyType } from "./message.ts";

export interface Body {
  /** Absent if nothing was sent. */
  member?: Part | Gap;
  /** True if the body is AMF, even if it is damaged or missing. */
  isAmf: boolean;
  /** For a damaged body: the bytes before the damage. */
  intactStart?: Uint8Array;
}

/** A body as a capture keeps it. */
export interface KeptBody extends BodyType, Pick<Part, "replace" | "caveat"> {
  bytes: Uint8Array;
  /** Why these may not be the bytes that were sent, as a sentence. */
  doubt?: string;
  open(): Unwrapped | OpenerError;
}

export function bodyOf({ bytes, claimsAmf, isUntyped, doubt, open, replace, caveat }: KeptBody, isGet: boolean): Body {
  const seemsAmf = claimsAmf || startsLikePacket(bytes);
  // Skip GET bodies that show no sign of AMF. Most of a capture is scripts and images.
  if (isGet && !seemsAmf) return { isAmf: false };
  const opened = open();
  if (opened instanceof OpenerError) {
    // An MP4 file and a TrueType font start with zeros too.
    const isAmf = claimsAmf || (seemsAmf && !isGet);
    const failed = gapFor(opened);
    return { isAmf, member: { ...failed, reason: failed.reason + (isAmf && doubt ? ` ${doubt}` : "") } };
  }
  if (!claimsAmf && (opened.format === "amf0" || opened.format === "amf3")) {
    // Bare AMF has no signature, so false matches are common. The text `0401` is hex for an AMF3 value, and Protocol
    // Buffers can also parse as AMF.
    if (!isUntyped || isText(bytes)) return gap("not AMF", "is not AMF.", false, bytes);
    opened.warnings.push({ code: "GUESSED", message: `Its type does not say AMF. It was taken for ${opened.format}.` });
  }
  if (doubt) opened.warnings.push({ code: "GUESSED", message: doubt });
  return { isAmf: true, member: { kind: "part", ...opened, replace, caveat } };
}

export function gap(causeId: string, reason: string, isAmf: boolean, bytes?: Uint8Array): Body {
  return { isAmf, member: { kind: "gap", reason, causeId, bytes } };
}

/** Version 0 or 3, and fewer than 256 headers. */
export function startsLikePacket([first, version, headers]: Uint8Array): boolean {
  return first === 0 && (version === 0 || version === 3) && headers === 0;
}

function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 0x20 || byte === 9 || byte === 10 || byte === 13);
}
