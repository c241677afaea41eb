// The formats that hold nothing but AMF values, so that any values can be written in them.

import type { Packet, Sol } from "@amfkit/amf";
import type { AmfDocument, DocumentFormat } from "@amfkit/amf/document";
import type { FileOptions } from "./options.ts";

export type AmfFormat = DocumentFormat | "amfx";

export type Decoded =
  | { format: "amf0" | "amf3"; values: unknown[] }
  | { format: "sol"; sol: Sol }
  | { format: "packet" | "amfx"; packet: Packet };

export interface Codec {
  format: AmfFormat;
  decode(bytes: Uint8Array, options: FileOptions): Decoded;
  encode(decoded: Decoded, options: FileOptions): Uint8Array;
  toDocument(bytes: Uint8Array, options: FileOptions): AmfDocument;
  fromDocument(document: AmfDocument, options: FileOptions): Uint8Array;
}
