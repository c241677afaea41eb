import { hasScriptData } from "@amfkit/flv";
import type { ByteFile, Content, Format } from "../../core/format.ts";
import type { FileOptions } from "../../core/options.ts";
import { withEachWarningOnce } from "../amf/embedded-values.ts";
import { flvJson, valuesOrError } from "./json.ts";
import { flvOutline } from "./outline.ts";
import { placeInFlv } from "./places.ts";
import { isTag, partsOf } from "./tags.ts";

export const format: Format = { read, readInParts: read };

function read(file: ByteFile, options: FileOptions): Content {
  return {
    outline: (wishes) => flvOutline(file, withEachWarningOnce(options), wishes),
    json(style) {
      if (!style.plain)
        options.onNote?.('This describes the FLV, and is no document. "amfkit set" changes its values.');
      return flvJson(file, style, withEachWarningOnce(options));
    },
    placeOf: (path) => placeInFlv(file, path, withEachWarningOnce(options)),
    bodies: () => scriptsIn(file, withEachWarningOnce(options)),
  };
}

function* scriptsIn(file: ByteFile, options: FileOptions): Generator<unknown[]> {
  for (const part of partsOf(file, options)) {
    const read = isTag(part) && hasScriptData(part) ? valuesOrError(part, options) : undefined;
    if (read && "values" in read) yield read.values;
  }
}
