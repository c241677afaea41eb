// Every format of the command and the inspector. This file is on the command's start-up path, so it loads no library.
import type { DocumentFormat } from "@amfkit/amf/document";
import { startsLikeAmfx } from "./amfx/signature.ts";
import { isZip, startsLikeHar } from "./container/signatures.ts";
import type { Format } from "./format.ts";
import { startsLikeBody, startsLikeConversation } from "./rtmp/signatures.ts";

/** What a format can do besides its outline and its JSON: see `Content.placeOf` and `Format.codec`. */
export type Offer = "paths" | "codec";

/** Bytes with no wrapper, as a signature sees them. */
export interface Sample {
  bytes: Uint8Array;
  /** The first bytes, with `?` for any that is not ASCII. It is empty for text, since base64 can spell any letters. */
  magic: string;
  /** The start of the text, if the bytes are text. */
  text: string | undefined;
}

/** What is known of a format before its code is loaded. */
export interface FormatEntry {
  /** For menus. */
  title: string;
  /** Default: the format's name. */
  extension?: string;
  offers?: readonly Offer[];
  /** Whether its files may be shown on a terminal. */
  isText?: boolean;
  /** Claims a file before AMF is tried. It is asked of every file, so it must be cheap. */
  signature?(sample: Sample): boolean;
  load(): Promise<{ format: Format }>;
}

const ALL: Offer[] = ["paths", "codec"];

const TABLE = {
  amf0: { title: "AMF0", offers: ALL, load: () => loadAmf("amf0") },
  amf3: { title: "AMF3", offers: ALL, load: () => loadAmf("amf3") },
  sol: { title: "Save (.sol)", offers: ALL, load: () => loadAmf("sol") },
  packet: { title: "Packet", extension: "amf", offers: ALL, load: () => loadAmf("packet") },
  amfx: { title: "AMFX", offers: ALL, isText: true, signature: startsLikeAmfx, load: () => import("./amfx/format.ts") },
  atf: { title: "ATF texture", signature: ({ magic }) => magic.startsWith("ATF"), load: () => import("./atf.ts") },
  diffusion: { title: "Diffusion capture", extension: "bin", load: () => import("./diffusion/format.ts") },
  flv: {
    title: "FLV video",
    offers: ["paths"],
    signature: ({ magic }) => magic.startsWith("FLV\x01"),
    load: () => import("./flv/format.ts"),
  },
  rtmp: {
    title: "RTMP capture",
    extension: "bin",
    offers: ["paths"],
    signature: startsLikeConversation,
    load: () => import("./rtmp/format.ts"),
  },
  "rtmp-body": {
    title: "RTMP message body",
    extension: "bin",
    offers: ["paths"],
    signature: startsLikeBody,
    load: () => import("./rtmp/body.ts"),
  },
  har: { title: "HAR", offers: ["paths"], signature: startsLikeHar, load: () => import("./har/format.ts") },
  zip: { title: "ZIP of saves or a HAR", offers: ["paths"], signature: isZip, load: () => import("./zip/format.ts") },
  localstorage: { title: "localStorage", extension: "json", offers: ["paths"], load: () => import("./saves/dump.ts") },
} satisfies Record<string, FormatEntry>;

export type FormatName = keyof typeof TABLE;

export const FORMATS: Record<FormatName, FormatEntry> = TABLE;
export const FORMAT_NAMES = Object.keys(TABLE) as FormatName[];

export function formatsOffering(offer: Offer): FormatName[] {
  return FORMAT_NAMES.filter((name) => FORMATS[name].offers?.includes(offer));
}

export async function loadFormat(name: FormatName): Promise<Format> {
  return (await FORMATS[name].load()).format;
}

async function loadAmf(name: DocumentFormat): Promise<{ format: Format }> {
  return { format: (await import("./amf/format.ts")).binaryFormat(name) };
}
