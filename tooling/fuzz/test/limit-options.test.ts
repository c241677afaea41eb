// Every package checks its limits with checkLimit() of @amfkit/bytes/core. This holds each of them to that.
import * as amf from "@amfkit/amf";
import { fromDocument, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { decodeAtf, encodeAtf } from "@amfkit/atf";
import { ByteArray } from "@amfkit/bytes";
import { decodeZlib, encodeZlib } from "@amfkit/bytes/core";
import { decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
import { decodeFrame } from "@amfkit/diffusion";
import { decodeScriptTag, encodeScriptTag } from "@amfkit/flv";
import { ChunkDecoder, decodeMessage, encodeMessage } from "@amfkit/rtmp";
import { decodeCell, encodeCell } from "@amfkit/sqlite-blob";
import { describe, expect, test } from "vitest";

const value = [[1]];
const bytes = amf.encode(value);
const sol = { name: "s", version: 3, data: { value } };
const packet = { version: 3, headers: [], messages: [{ target: "t", response: "/1", value }] };
const command = { kind: "command", amf3: false, values: ["play", value] };
const texture = encodeAtf({ width: 4, height: 4, data: new Uint8Array(64) });
const frame = Uint8Array.of(0, 0, 0, 8, 21, 0, 0x74, 1);

const AMF_LIMITS = ["maxDepth", "maxObjects", "maxOutputBytes", "maxMemoryBytes"];
const CALLS = [
  ["decode", AMF_LIMITS, (options) => amf.decode(bytes, options)],
  ["decodeAll", AMF_LIMITS, (options) => [...amf.decodeAll(bytes, options)]],
  ["encode", AMF_LIMITS, (options) => amf.encode(value, options)],
  ["decodeSol", AMF_LIMITS, (options) => amf.decodeSol(amf.encodeSol(sol), options)],
  ["encodeSol", AMF_LIMITS, (options) => amf.encodeSol(sol, options)],
  ["decodePacket", AMF_LIMITS, (options) => amf.decodePacket(amf.encodePacket(packet), options)],
  ["encodePacket", AMF_LIMITS, (options) => amf.encodePacket(packet, options)],
  ["createDecoderStream", AMF_LIMITS, (options) => void amf.createDecoderStream(options)],
  ["readObject", AMF_LIMITS, (options) => new amf.AmfByteArray(bytes).readObject(options)],
  ["toDocument", AMF_LIMITS, (options) => toDocument(bytes, options)],
  ["fromDocument", ["maxDepth", "maxOutputBytes"], (options) => fromDocument(toDocument(bytes), options)],
  ["decodeAmfx", AMF_LIMITS, (options) => decodeAmfx(encodeAmfx(packet), options)],
  ["encodeAmfx", AMF_LIMITS, (options) => encodeAmfx(packet, options)],
  ["decodeScriptTag", AMF_LIMITS, (options) => decodeScriptTag(encodeScriptTag(["onCuePoint", value]), options)],
  ["encodeScriptTag", AMF_LIMITS, (options) => encodeScriptTag(["onCuePoint", value], options)],
  ["decodeMessage", AMF_LIMITS, (options) => decodeMessage(encodeMessage(command), options)],
  ["encodeMessage", AMF_LIMITS, (options) => encodeMessage(command, options)],
  ["ChunkDecoder", ["maxChunkStreams", "maxBufferedBytes"], (options) => void new ChunkDecoder(options)],
  ["decodeCell", AMF_LIMITS, (options) => decodeCell("text", "TEXT", options)],
  ["encodeCell", AMF_LIMITS, (options) => encodeCell(value, "Object", options)],
  ["decodeZlib", ["maxOutputBytes"], (options) => decodeZlib(encodeZlib(bytes), options)],
  ["decodeLzma", ["maxOutputBytes"], (options) => decodeLzma(encodeLzma(bytes), options)],
  ["uncompress", ["maxOutputBytes"], (options) => new ByteArray(encodeZlib(bytes)).uncompress("zlib", options)],
  ["decodeAtf", ["maxOutputBytes"], (options) => decodeAtf(texture, options)],
  ["decodeFrame", ["maxOutputBytes", "maxFrameBytes"], (options) => decodeFrame(frame, options).toBytes()],
];

describe.each(CALLS)("%s", (_, limits, call) => {
  test.each(limits)("refuses a %s that is no number from 0 up", (limit) => {
    for (const [bad, shown] of [
      [Number.NaN, "NaN"],
      [-1, "-1"],
      ["10 MB", '"10 MB"'],
      ["", '""'],
      [false, "false"],
    ]) {
      const message = `${limit} must be a number from 0 up, but is ${shown}.`;
      expect(() => call({ [limit]: bad })).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT", message }));
    }
  });

  test.each(limits)("takes any other %s", (limit) => {
    for (const good of [undefined, null, Number.POSITIVE_INFINITY, 1e6 + 0.5, "1000000", 1_000_000n]) {
      expect(call({ [limit]: good })).toEqual(call({}));
    }
  });
});

test("a limit that is given as text holds", () => {
  expect(() => amf.decode(bytes, { maxDepth: "1" })).toThrow(expect.objectContaining({ code: "DEPTH_EXCEEDED" }));
  expect(() => amf.encode(value, { maxOutputBytes: "7" })).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
});
