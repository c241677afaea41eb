// AMFX has no document form of its own. It uses the document of a binary packet with the same values.

import { decodePacket, encodePacket, type Packet } from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { encodeUtf8 } from "@amfkit/bytes/core";
import type { Codec } from "../../core/codec.ts";
import type { Format } from "../../core/format.ts";
import type { FileOptions } from "../../core/options.ts";
import { forWriting, wholeOf } from "../amf/codec.ts";
import { valuesIn } from "../amf/format.ts";
import { amfxOutline, bareOutline } from "./outline.ts";
import { placeToChange } from "./places.ts";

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
      placeOf: (path, purpose) => (purpose === "change" ? placeToChange(bytes, placeOf(path), options) : placeOf(path)),
      outline: (wishes) => ({ ...(wishes?.bare ? bareOutline : amfxOutline)(bytes, options), depthOfValues: () => 0 }),
    };
  },
};

function xmlOf(packet: Packet, options: FileOptions): Uint8Array {
  return encodeUtf8(encodeAmfx(packet, forWriting(options)));
}
