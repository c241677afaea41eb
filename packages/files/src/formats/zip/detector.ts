import type { Detector } from "../../core/format.ts";

/** Detects a ZIP by the header of its first file. */
export const zipDetector: Detector = { signature: ({ magic }) => magic.startsWith("PK\x03\x04") };
