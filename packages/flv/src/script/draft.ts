// Script data as an exact document, so that a change to one value leaves the bytes of the others alone.
import { AmfError } from "@amfkit/amf";
import { type AmfDocument, fromDocument } from "@amfkit/amf/document";
import { asBytes, concatBytes } from "@amfkit/bytes/core";
import { type FlvOptions, withoutWarnings } from "../options.ts";
import { documentOf, inFile, locateScriptData, type ScriptDocument, type ScriptTag } from "./locate.ts";

/** A tag's body, open for changes. */
export class ScriptDraft {
  readonly document: ScriptDocument;
  /** How many bytes of the end marker the writer left out. `toBytes` leaves them out too. */
  missingBytes: number;
  readonly #type: number;
  readonly #prefix: Uint8Array;
  readonly #options: FlvOptions;

  constructor(tag: ScriptTag, options: FlvOptions) {
    const [range, ...others] = locateScriptData(tag, options);
    if (others.length > 0)
      throw new AmfError("UNSUPPORTED_VALUE", "Metadata for several tracks cannot be edited", { offset: tag.offset });
    try {
      this.document = documentOf(range.amf, options);
    } catch (error) {
      throw inFile(error, tag, range);
    }
    this.missingBytes = range.amf.length - (range.end - range.start);
    this.#type = tag.type;
    this.#prefix = asBytes(tag.data).subarray(0, range.start);
    this.#options = options;
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    const whole = concatBytes([this.#prefix, fromDocument(this.document, this.#options)]);
    return this.missingBytes > 0 && this.#readsWithoutMarker(whole) ? whole.subarray(0, -this.missingBytes) : whole;
  }

  /**
   * True if the body still decodes without its end marker. After an edit, the last value may be one that has no marker.
   */
  #readsWithoutMarker(whole: Uint8Array): boolean {
    const data = whole.subarray(0, -this.missingBytes);
    const [{ amf }] = locateScriptData({ type: this.#type, data }, withoutWarnings(this.#options));
    return this.#prefix.length + amf.length === whole.length;
  }
}

/**
 * Changes a tag's script data and returns the new body. `edit` receives the tag's exact document, and changes it with
 * the functions of `@amfkit/amf/document`. Values that `edit` does not touch keep their bytes.
 * @throws AmfError as `decodeScriptTag` and `fromDocument` do.
 * @example
 * ```ts
 * import { replaceAt } from "@amfkit/amf/document";
 * import { decodeScriptTag, editScriptTag, encodeScriptTag } from "@amfkit/flv";
 *
 * const tag = encodeScriptTag(["onCuePoint", { name: "start", time: 0 }]);
 * const data = editScriptTag(tag, (document) => replaceAt(document, "[1].name", "intro"));
 * console.log(JSON.stringify(decodeScriptTag({ ...tag, data })[1])); // => {"name":"intro","time":0}
 * ```
 */
export function editScriptTag(
  tag: ScriptTag,
  edit: (document: AmfDocument) => void,
  options: FlvOptions = {},
): Uint8Array<ArrayBuffer> {
  const draft = new ScriptDraft(tag, options);
  edit(draft.document);
  return draft.toBytes();
}
