import type { Detector } from "../../core/format.ts";

export const atfDetector: Detector = { signature: ({ magic }) => magic.startsWith("ATF") };
