import type { Detector, Sample } from "../../core/format.ts";

/**
 * Matches one item of the XML prolog. An AMFX DOCTYPE counts as AMFX, so that the decoder can explain why it is
 * refused.
 */
const PROLOG = /\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE\s+([\w.-]+:)?amfx(?=[\s[>])/sy;
const AMFX_ROOT = /^<([\w.-]+:)?amfx[\s/>]/;

export const amfxDetector: Detector = { signature: startsLikeAmfx };

function startsLikeAmfx({ text }: Sample): boolean {
  if (text === undefined) return false;
  let at = 0;
  for (PROLOG.lastIndex = 0; ; at = PROLOG.lastIndex) {
    const piece = PROLOG.exec(text)?.[0];
    if (piece?.startsWith("<!DOCTYPE")) return true;
    if (piece === undefined) break;
  }
  // If a comment runs past the end of the sample, assume AMFX. No other supported format starts that way.
  return AMFX_ROOT.test(text.slice(at)) || text.startsWith("<!--", at);
}
