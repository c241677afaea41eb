// Saves, packets and bare AMF.
import type { DocumentFormat } from "@amfkit/amf/document";
import { plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";
import type { FileOptions } from "../../options.ts";
import type { Content, Format } from "../format.ts";
import { binaryCodec, type Codec, rootOf, wholeOf } from "./codec.ts";
import { binaryOutline } from "./outline.ts";

export function binaryFormat(name: DocumentFormat): Format {
  const codec = binaryCodec(name);
  return {
    codec,
    read: (bytes, options) => ({
      ...valuesIn(bytes, codec, options),
      outline: () => binaryOutline(bytes, name, options),
    }),
  };
}

/** The JSON and the paths that follow from a codec. */
export function valuesIn(
  bytes: Uint8Array,
  codec: Codec,
  options: FileOptions,
): Required<Pick<Content, "json" | "placeOf">> {
  return {
    json(style) {
      if (style.plain) return plainJson(wholeOf(codec.decode(bytes, options)), { ...options, ...style });
      return writeJson({ ...codec.toDocument(bytes, options), format: codec.format }, style);
    },
    placeOf: (path) => ({
      path,
      values: () => rootOf(codec.decode(bytes, options)),
      document: () => codec.toDocument(bytes, options),
      write: (document) => [codec.fromDocument(document, options)],
    }),
  };
}
