// AMFX has no document form of its own: it borrows that of the packet with the same values.
import { decodePacket, encodePacket, type Packet } from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { encodeUtf8 } from "@amfkit/bytes/core";
import type { FileOptions } from "../../options.ts";
import { areSameBytes } from "../../same-bytes.ts";
import { type Codec, forWriting, wholeOf } from "../amf/codec.ts";
import { valuesIn } from "../amf/format.ts";
import type { Format } from "../format.ts";
import { AmfxEditor } from "./editor.ts";
import { amfxOutline, bareOutline } from "./outline.ts";

const REWRITTEN = "The XML is written anew, in UTF-8. Its values are kept, but not its layout or comments.";

const codec: Codec = {
  format: "amfx",
  decode: (bytes, options) => ({ format: "amfx", packet: decodeAmfx(bytes, options) }),
  encode: (decoded, options) => xmlOf(wholeOf(decoded) as Packet, options),
  toDocument(bytes, options) {
    const binary = encodePacket({ ...decodeAmfx(bytes, options), version: 3 }, forWriting(options));
    return toDocument(binary, { ...options, format: "packet" });
  },
  fromDocument(document, options) {
    const binary = fromDocument({ ...document, format: "packet" }, options);
    return xmlOf({ ...decodePacket(binary, options), version: 3 }, options);
  },
};

export const format: Format = {
  codec,
  read(bytes, options) {
    const { json, placeOf } = valuesIn(bytes, codec, options);
    return {
      json,
      placeOf: (path) => ({
        ...placeOf(path),
        caveatOf: (document) => (areSameBytes(codec.fromDocument(document, options), bytes) ? undefined : REWRITTEN),
      }),
      outline(wishes) {
        if (wishes?.bare) return bareOutline(bytes, options);
        const outline = amfxOutline(bytes, options);
        return { ...outline, editor: new AmfxEditor(outline.source) };
      },
    };
  },
};

function xmlOf(packet: Packet, options: FileOptions): Uint8Array {
  return encodeUtf8(encodeAmfx(packet, forWriting(options)));
}
