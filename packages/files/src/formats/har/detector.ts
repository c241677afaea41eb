import type { Detector } from "../../core/format.ts";

export const harDetector: Detector = {
  signature: ({ text = "" }) =>
    /^\s*\{\s*"log"\s*:\s*\{\s*"(version|creator|browser|pages|entries|comment)"/.test(text),
};
