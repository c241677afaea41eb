// Every format of the command and the inspector. This file is on the command's start-up path, so it loads no library.

/** What a format can do besides its outline and its JSON: see `Content.placeOf` and `Format.codec`. */
export type Offer = "paths" | "codec";

/** What is known of a format before its code is loaded. */
export interface FormatEntry {
  /** For menus. */
  title: string;
  /** Default: the format's name. */
  extension?: string;
  offers?: readonly Offer[];
  /** Whether its files may be shown on a terminal. */
  isText?: boolean;
}

const ALL: Offer[] = ["paths", "codec"];

const TABLE = {
  amf0: { title: "AMF0", offers: ALL },
  amf3: { title: "AMF3", offers: ALL },
  sol: { title: "Save (.sol)", offers: ALL },
  packet: { title: "Packet", extension: "amf", offers: ALL },
  amfx: { title: "AMFX", offers: ALL, isText: true },
  atf: { title: "ATF texture" },
  diffusion: { title: "Diffusion capture", extension: "bin" },
  flv: { title: "FLV video", offers: ["paths"] },
  rtmp: { title: "RTMP capture", extension: "bin", offers: ["paths"] },
  "rtmp-body": { title: "RTMP message body", extension: "bin", offers: ["paths"] },
  har: { title: "HAR", offers: ["paths"] },
  zip: { title: "ZIP of saves, a HAR or Fiddler's sessions", offers: ["paths"] },
  localstorage: { title: "localStorage", extension: "json", offers: ["paths"] },
} satisfies Record<string, FormatEntry>;

export type FormatName = keyof typeof TABLE;

export const FORMATS: Record<FormatName, FormatEntry> = TABLE;
export const FORMAT_NAMES = Object.keys(TABLE) as FormatName[];

export function formatsOffering(offer: Offer): FormatName[] {
  return FORMAT_NAMES.filter((name) => FORMATS[name].offers?.includes(offer));
}
