// The five AMF formats through the value codec.
import {
  type AmfVersion,
  decodeAll,
  decodePacket,
  decodeSol,
  encodeAll,
  encodePacket,
  encodeSol,
  type Packet,
  type Sol,
} from "@amfkit/amf";
import { encodeUtf8 } from "@amfkit/bytes/core";
import type { AmfOptions } from "../amf-options.ts";
import type { AmfFormat } from "../flags.ts";

export type Content =
  | { format: "amf0" | "amf3"; values: unknown[] }
  | { format: "sol"; sol: Sol }
  | { format: "packet" | "amfx"; packet: Packet };

export async function readContent(format: AmfFormat, bytes: Uint8Array, options: AmfOptions): Promise<Content> {
  if (format === "sol") return { format, sol: decodeSol(bytes, options) };
  if (format === "packet") return { format, packet: decodePacket(bytes, options) };
  if (format === "amfx") return { format, packet: (await import("@amfkit/amfx")).decodeAmfx(bytes, options) };
  return { format, values: [...decodeAll(bytes, { ...options, version: versionOf(format) })] };
}

export async function writeContent(content: Content, readOptions: AmfOptions): Promise<Uint8Array> {
  // A Flex collection can have named items.
  const options = { ...readOptions, arrayProperties: true };
  if ("sol" in content) return encodeSol(content.sol, options);
  if ("values" in content) return encodeAll(content.values, { ...options, version: versionOf(content.format) });
  if (content.format === "packet") return encodePacket(content.packet, options);
  return encodeUtf8((await import("@amfkit/amfx")).encodeAmfx(content.packet, options));
}

/** What `decode --plain` prints. */
export function wholeOf(content: Content): unknown {
  if ("values" in content) return content.values.length === 1 ? content.values[0] : content.values;
  return "sol" in content ? content.sol : content.packet;
}

/** Where paths start. */
export function rootOf(content: Content): unknown {
  return "sol" in content ? content.sol.data : wholeOf(content);
}

function versionOf(format: "amf0" | "amf3"): AmfVersion {
  return format === "amf0" ? 0 : 3;
}
