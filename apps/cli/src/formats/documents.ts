// The five AMF formats as documents. AMFX has no form of its own: it borrows that of the packet with the same values.
import { type AmfDocument, fromDocument, toDocument } from "@amfkit/amf/document";
import type { AmfOptions } from "../amf-options.ts";
import type { AmfFormat } from "../flags.ts";
import { readContent, writeContent } from "./content.ts";

export async function documentOf(format: AmfFormat, bytes: Uint8Array, options: AmfOptions): Promise<AmfDocument> {
  if (format !== "amfx") return toDocument(bytes, { ...options, format });
  return toDocument(await recode(bytes, "amfx", "packet", options), { ...options, format: "packet" });
}

export async function bytesOf(format: unknown, document: AmfDocument, options: AmfOptions): Promise<Uint8Array> {
  if (format !== "amfx") return fromDocument(document, options);
  return recode(fromDocument({ ...document, format: "packet" }, options), "packet", "amfx", options);
}

type Packed = "packet" | "amfx";

async function recode(bytes: Uint8Array, from: Packed, to: Packed, options: AmfOptions): Promise<Uint8Array> {
  const content = await readContent(from, bytes, options);
  if (!("packet" in content)) throw new TypeError(`${from} gave no packet.`);
  return writeContent({ format: to, packet: { ...content.packet, version: 3 } }, options);
}
