import { AmfError } from "@amfkit/amf";
import { replaceAt } from "@amfkit/amf/document";
import type { FlvTag } from "../container/tags.ts";
import { type FlvOptions, withoutWarnings } from "../options.ts";
import { editScriptTag } from "../script/draft.ts";
import { eventOf } from "../script/locate.ts";
import { decodeScriptTag } from "../script/values.ts";
import type { MendedTag } from "./mended-tags.ts";

/**
 * If `tag` is a cue point that the repair has moved, returns its body with `time` updated. Otherwise returns
 * `undefined`.
 */
export function followCuePoint(tag: FlvTag & Partial<MendedTag>, loud: FlvOptions): Uint8Array | undefined {
  if (!tag.movedBy || eventOf(tag) !== "onCuePoint") return undefined;
  const options = withoutWarnings(loud);
  try {
    const time = (decodeScriptTag(tag, options)[1] as { time?: unknown } | null | undefined)?.time;
    // If `time` was over a second away from the tag's old timestamp, it uses another clock, so leave it alone.
    if (typeof time !== "number" || !(Math.abs(time * 1000 + tag.movedBy - tag.timestamp) <= 1000)) return undefined;
    return editScriptTag(tag, (document) => replaceAt(document, [1, "time"], tag.timestamp / 1000), options);
  } catch (error) {
    // A cue point that cannot be read is kept as it is.
    if (error instanceof AmfError) return undefined;
    throw error;
  }
}
