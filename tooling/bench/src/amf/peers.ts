// The AMF libraries behind one interface. The others need their input in a Buffer.
import { createRequire } from "node:module";
import * as amfkit from "@amfkit/amf";
import type { Codec } from "./formats.ts";

export interface AmfCodec extends Codec {
  /** Its encoder takes seconds on a thousand rows. */
  isSlowToEncode?: boolean;
}

interface TsAmf {
  parse(bytes: Uint8Array): [length: number, value: unknown];
  stringify(value: unknown): number[];
}

const require = createRequire(import.meta.url);
const amfjs = require("amfjs");

export function ours(version: 0 | 3): AmfCodec {
  const options = { version };
  return {
    name: "amfkit",
    encode: (value) => amfkit.encode(value, options),
    decode: (bytes) => amfkit.decode(bytes, options),
  };
}

export function amfTs(version: 0 | 3): AmfCodec {
  const name = `amf${version}-ts`;
  const library: TsAmf = require(name)[`AMF${version}`];
  const decode = (bytes: Uint8Array): unknown => library.parse(bytes)[1];
  return {
    name,
    isSlowToEncode: true,
    encode: (value) => Uint8Array.from(library.stringify(value)),
    decode,
  };
}

/** amfjs wants streams. It gets the cheapest objects that will do. */
export function amfJs(version: 0 | 3): AmfCodec {
  const type = amfjs[`AMF${version}`];
  return {
    name: "amfjs",
    isSlowToEncode: true,
    encode(value) {
      const chunks: Buffer[] = [];
      new amfjs.AMFEncoder({ write: (chunk: Buffer) => chunks.push(chunk) }).writeObject(value, type);
      return Buffer.concat(chunks);
    },
    decode(bytes) {
      let position = 0;
      const read = (length: number): Uint8Array => {
        position += length;
        return bytes.subarray(position - length, position);
      };
      return new amfjs.AMFDecoder({ read }).decode(type);
    },
  };
}
