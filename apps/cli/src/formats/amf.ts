import { type DocumentFormat, outline } from "@amfkit/amf/document";
import type { AmfFormat } from "../flags.ts";
import { plainJson } from "../json/plain.ts";
import { writeJson } from "../json/write-json.ts";
import { readContent, wholeOf } from "./content.ts";
import { documentOf } from "./documents.ts";
import type { FormatReader } from "./reader.ts";

export const reader: FormatReader = {
  async decode({ format, bytes, options, flags }) {
    if (flags.plain) return plainJson(wholeOf(await readContent(format as AmfFormat, bytes, options)), flags);
    return writeJson({ ...(await documentOf(format as AmfFormat, bytes, options)), format }, flags);
  },
  outline: ({ format, bytes, options }) => outline(bytes, { ...options, format: format as DocumentFormat }),
};
