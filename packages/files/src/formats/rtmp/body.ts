// The body of one command or data message, or of an FLV's script tag, as people copy it out of a capture or a log.

import { AmfError } from "@amfkit/amf";
import { AMF0_OBJECT_END } from "@amfkit/amf/codec";
import { type AmfDocument, fromDocument } from "@amfkit/amf/document";
import { concatBytes } from "@amfkit/bytes/core";
import { decodeScriptTag, locateScriptData, TagType } from "@amfkit/flv";
import type { Content, Format } from "../../core/format.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { type Outline, problemOf } from "../../core/outline.ts";
import { plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";
import { type Body, bodyWith, documentOfBody, valuesNode } from "../amf/embedded-values.ts";
import { type Chunk, layoutOf } from "./chunk-layout.ts";
import { dependsOnSharedTables, nameEnd, startsLikeCommand } from "./detector.ts";

/** RTMP's default chunk size. A body copied from the wire has a one-byte header between chunks of this size. */
const CHUNK_SIZE = 128;
const FIRST_CONTINUATION = 0xc2;
const END_MARKER_BYTES = 3;

interface LoneBody extends Body {
  /** The byte between its chunks, if it has any. */
  chunkHeader?: number;
}

/** The keys that this format adds to a document's envelope. */
interface Framing {
  leadingByte?: boolean;
  chunkHeader?: number;
  missingBytes?: number;
}

export const format: Format = {
  recognises(bytes) {
    const body = bodyIn(bytes, {});
    // Only script data is known to omit its end marker. A command without one is truncated.
    const isCutCommand = (): boolean => startsLikeCommand(body.data) && framingOf(body, {}).missingBytes !== undefined;
    return nameEnd(bytes) > 0 && isSound(body, {}) && !isCutCommand();
  },
  read,
  fromDocument(document, options) {
    const { leadingByte, chunkHeader, missingBytes = 0, ...envelope } = document as AmfDocument & Framing;
    const amf = fromDocument({ ...envelope, format: "amf0" }, options);
    const marker = amf.subarray(-END_MARKER_BYTES).join() === `0,0,${AMF0_OBJECT_END}` ? END_MARKER_BYTES : 0;
    const values = amf.subarray(
      0,
      amf.length - Math.min(checked("missingBytes", missingBytes, 0, END_MARKER_BYTES), marker),
    );
    const data = leadingByte ? concatBytes([Uint8Array.of(0), values]) : values;
    return chunked(
      data,
      chunkHeader === undefined ? undefined : checked("chunkHeader", chunkHeader, FIRST_CONTINUATION, 0xff),
    );
  },
};

function read(bytes: Uint8Array, options: FileOptions): Content {
  const body = bodyIn(bytes, options);
  if (body.chunkHeader) options.onNote?.(`The chunk header after each ${CHUNK_SIZE} bytes is no part of the values.`);
  if (dependsOnSharedTables(bytes, options)) {
    const message =
      "The values were read with one set of reference tables, as in an RTMP message. They also read, differently, " +
      "with a set each: for that, name amf0 with the format option.";
    options.onWarning?.({ code: "SHARED_TABLES", message, option: "format" });
  }
  return {
    outline: () => ({ ...bodyOutline(body, bytes.length, options), depthOfValues: () => 0 }),
    json(style) {
      if (style.plain) return plainJson(decodeScriptTag(body, options), { ...options, ...style });
      const { values, ...envelope } = documentOfBody(body, options);
      return writeJson({ ...envelope, format: "rtmp-body", ...framingOf(body, options), values }, style);
    },
    placeOf: (path) => ({
      path,
      values: () => decodeScriptTag(body, options),
      document: () => documentOfBody(body, options),
      write: ({ values = [] }) => [chunked(bodyWith(body, values, options), body.chunkHeader)],
    }),
    bodies: () => [decodeScriptTag(body, options)],
  };
}

/** Uses the bytes unchanged if they decode. Otherwise it removes the chunk headers, if that makes them decode. */
function bodyIn(bytes: Uint8Array, options: FileOptions): LoneBody {
  const whole = { type: bytes[0] === 0 ? TagType.SCRIPT_AMF3 : TagType.SCRIPT, data: bytes };
  const chunkHeader = bytes[CHUNK_SIZE];
  if (!(chunkHeader >= FIRST_CONTINUATION) || isSound(whole, options)) return whole;
  const chunks = chunksIn(bytes.length);
  if (chunks.slice(1).some(({ start }) => bytes[start] !== chunkHeader)) return whole;
  const data = concatBytes(chunks.map(({ bodyStart, end }) => bytes.subarray(bodyStart, end)));
  const joined = { ...whole, data, chunkHeader };
  return isSound(joined, options) ? joined : whole;
}

function chunksIn(length: number): Chunk[] {
  const chunks = [{ start: 0, bodyStart: 0, end: CHUNK_SIZE }];
  for (let start = CHUNK_SIZE; start < length; start += CHUNK_SIZE + 1) {
    chunks.push({ start, bodyStart: start + 1, end: Math.min(start + 1 + CHUNK_SIZE, length) });
  }
  return chunks;
}

function chunked(data: Uint8Array, chunkHeader: number | undefined): Uint8Array {
  if (chunkHeader === undefined) return data;
  const pieces = [data.subarray(0, CHUNK_SIZE)];
  for (let at = CHUNK_SIZE; at < data.length; at += CHUNK_SIZE) {
    pieces.push(Uint8Array.of(chunkHeader), data.subarray(at, at + CHUNK_SIZE));
  }
  return concatBytes(pieces);
}

function isSound(body: Body, options: FileOptions): boolean {
  try {
    decodeScriptTag(body, quietly(options));
    return true;
  } catch (error) {
    if (error instanceof AmfError) return false;
    throw error;
  }
}

function framingOf(body: LoneBody, options: FileOptions): Framing {
  const [{ start, end, amf }] = locateScriptData(body, quietly(options));
  const missingBytes = amf.length - (end - start);
  return {
    leadingByte: start > 0 || undefined,
    chunkHeader: body.chunkHeader,
    missingBytes: missingBytes || undefined,
  };
}

function checked(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new AmfError("INVALID_DOCUMENT", `Expected a whole number from ${min} to ${max}`, { path: name });
}

function bodyOutline(body: LoneBody, length: number, options: FileOptions): Outline {
  const layout = layoutOf(body.chunkHeader ? chunksIn(length) : [{ start: 0, bodyStart: 0, end: length }]);
  const root = { ...valuesNode(body, { layout, pathOf: (path) => path }, options), key: undefined };
  try {
    decodeScriptTag(body, options);
    return { root };
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
    return { root, problem: problemOf(error) };
  }
}
