import { decodeAll, decodePacket, decodeSol } from "@amfkit/amf";
import { Failure } from "../failure.ts";
import { plainJson } from "../json/plain.ts";
import type { FormatReader, Source } from "./reader.ts";

function valueOfFile({ format, bytes, options }: Source): unknown {
  if (format === "sol") return decodeSol(bytes, options);
  if (format === "packet") return decodePacket(bytes, options);
  const values = [...decodeAll(bytes, { ...options, version: format === "amf0" ? 0 : 3 })];
  return values.length === 1 ? values[0] : values;
}

export const reader: FormatReader = {
  decode: (source) => plainJson(valueOfFile(source), { ...source.options, compact: source.flags.compact }),
  outline() {
    throw new Failure("AMF cannot be outlined yet.");
  },
};
