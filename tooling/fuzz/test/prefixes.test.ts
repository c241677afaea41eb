import { AmfError, decode, decodePacket, decodeSol } from "@amfkit/amf";
import { toDocument } from "@amfkit/amf/document";
import { AmfxError, decodeAmfx } from "@amfkit/amfx";
import { AtfError, decodeAtf, fromDds } from "@amfkit/atf";
import { BytesError, decodeZlib, encodeZlib } from "@amfkit/bytes/core";
import { decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
import { DiffusionError, decodeFrame } from "@amfkit/diffusion";
import { objectCell } from "@amfkit/samples/air-database";
import { samplePacket, sampleSave, sampleValue } from "@amfkit/samples/amf";
import { amfxEveryType } from "@amfkit/samples/amfx";
import { spriteDds } from "@amfkit/samples/atf";
import { diffusionFrame } from "@amfkit/samples/diffusion";
import * as pictures from "@amfkit/samples/jxr";
import { decodeCell, SqliteBlobError } from "@amfkit/sqlite-blob";
import { expect, test } from "vitest";
import { decodeJxr } from "../../../packages/atf/src/jxr/decode-jxr.ts";
import { attempt } from "../src/engine/target.ts";
import { atfSeeds } from "../src/targets/textures.ts";

const document = (format) => (bytes) => toDocument(bytes, { format });

test.each([
  ["AMF0", AmfError, [(bytes) => decode(bytes, { version: 0 }), document("amf0")], [sampleValue(0)]],
  ["AMF3", AmfError, [decode, document("amf3")], [sampleValue(3)]],
  ["a save", AmfError, [decodeSol, document("sol")], [sampleSave(0), sampleSave(3)]],
  ["a packet", AmfError, [decodePacket, document("packet")], [samplePacket(0), samplePacket(3)]],
  ["AMFX", AmfxError, [decodeAmfx], [amfxEveryType()]],
  ["a texture", AtfError, [decodeAtf], atfSeeds()],
  ["DDS", AtfError, [fromDds], [spriteDds(8)]],
  ["JPEG XR", AtfError, [decodeJxr], Object.values(pictures).map((sample) => sample())],
  ["LZMA", BytesError, [decodeLzma], [encodeLzma(sampleSave())]],
  ["zlib", BytesError, [decodeZlib], [encodeZlib(sampleSave())]],
  ["a Diffusion frame", DiffusionError, [decodeFrame], [diffusionFrame()]],
  ["an Object cell", SqliteBlobError, [(bytes) => decodeCell(bytes, "Object")], [objectCell()]],
])("every prefix of %s gives the package's own error", (_, own, readers, files) => {
  for (const read of readers) {
    for (const file of files) {
      const lengths = Array.from({ length: file.length + 1 }, (_, length) => length);
      const accepted = lengths.filter((length) => !attempt(own, () => read(file.subarray(0, length))).error);
      expect(accepted).toEqual([file.length]);
    }
  }
});
