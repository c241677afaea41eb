import type { FileOptions } from "../../options.ts";
import { withEachWarningOnce } from "../amf/embedded-values.ts";
import type { ByteFile, Content, Format } from "../format.ts";
import { flvJson } from "./json.ts";
import { flvOutline } from "./outline.ts";
import { placeInFlv } from "./places.ts";

export const format: Format = { read, readInParts: read };

function read(file: ByteFile, options: FileOptions): Content {
  return {
    outline: () => flvOutline(file, withEachWarningOnce(options)),
    json(style) {
      if (!style.plain)
        options.onNote?.('This describes the FLV, and is no document. "amfkit set" changes its values.');
      return flvJson(file, style, withEachWarningOnce(options));
    },
    placeOf: (path) => placeInFlv(file, path, withEachWarningOnce(options)),
  };
}
