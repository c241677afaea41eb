// The Codec of each binary AMF format, built on the value codec and the document codec.

import { decodeAll, decodePacket, decodeSol, encodeAll, encodePacket, encodeSol } from "@amfkit/amf";
import { type DocumentFormat, fromDocument, toDocument } from "@amfkit/amf/document";
import type { Codec, Decoded } from "../../core/codec.ts";
import type { FileOptions } from "../../core/options.ts";

export function binaryCodec(format: DocumentFormat): Codec {
  const version = format === "amf0" ? 0 : 3;
  return {
    format,
    decode(bytes, options) {
      if (format === "sol") return { format, sol: decodeSol(bytes, options) };
      if (format === "packet") return { format, packet: decodePacket(bytes, options) };
      return { format, values: [...decodeAll(bytes, { ...options, version })] };
    },
    encode(decoded, options) {
      if ("sol" in decoded) return encodeSol(decoded.sol, forWriting(options));
      if ("packet" in decoded) return encodePacket(decoded.packet, forWriting(options));
      return encodeAll(decoded.values, { ...forWriting(options), version });
    },
    toDocument: (bytes, options) => toDocument(bytes, { ...options, format }),
    fromDocument,
  };
}

/** Turns on `arrayProperties`, because a decoded Flex collection can have named items. */
export function forWriting(options: FileOptions): FileOptions & { arrayProperties: true } {
  return { ...options, arrayProperties: true };
}

/** What the ordinary JSON of a file shows. */
export function wholeOf(decoded: Decoded): unknown {
  if ("values" in decoded) return decoded.values.length === 1 ? decoded.values[0] : decoded.values;
  return "sol" in decoded ? decoded.sol : decoded.packet;
}

/** The value at which paths start: a save's data, or otherwise the whole file. */
export function rootOf(decoded: Decoded): unknown {
  return "sol" in decoded ? decoded.sol.data : wholeOf(decoded);
}
