import type { Detector, Sample } from "../../core/format.ts";

/** One piece of what may stand before the root element. A DOCTYPE is passed so that the AMFX reader can refuse it. */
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
  // A comment that outlasts the sample leaves AMFX as the only candidate.
  return AMFX_ROOT.test(text.slice(at)) || text.startsWith("<!--", at);
}
