// Saves, packets and bare AMF.

import type { DocumentFormat } from "@amfkit/amf/document";
import { outline } from "@amfkit/amf/document";
import type { Codec } from "../../core/codec.ts";
import type { Content, Format } from "../../core/format.ts";
import type { FileOptions } from "../../core/options.ts";
import { problemOf } from "../../core/outline.ts";
import { plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";
import { binaryCodec, rootOf, wholeOf } from "./codec.ts";

export function binaryFormat(name: DocumentFormat): Format {
  const codec = binaryCodec(name);
  return {
    codec,
    read: (bytes, options) => ({
      ...valuesIn(bytes, codec, options),
      outline() {
        const { root, error } = outline(bytes, { ...options, format: name });
        return { root, problem: error && problemOf(error), depthOfValues: () => 0 };
      },
    }),
  };
}

/** Implements `json` and `placeOf` for any format that has a codec. */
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
