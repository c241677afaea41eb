import type { Detector } from "../../core/format.ts";

export const flvDetector: Detector = { signature: ({ magic }) => magic.startsWith("FLV\x01") };
