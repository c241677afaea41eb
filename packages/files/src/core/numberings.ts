import type { Amf0References } from "@amfkit/amf";

/** The choices of `amf0References`, each with its title for a menu. */
export const NUMBERINGS: Record<Amf0References, string> = {
  spec: "spec (BlazeDS)",
  "xml-counted": "xml-counted (ActionScript 2 calls)",
  "sol-root-is-0": "sol-root-is-0 (ActionScript 2 saves)",
  as3: "as3 (ActionScript 3)",
  "arguments-not-counted": "arguments-not-counted",
  "dates-counted": "dates-counted",
  "every-value": "every-value (old Ruffle)",
};
