// Every library behind one interface. Each reads bytes and writes bytes, so JSON includes its UTF-8 step.
import { createRequire } from "node:module";
import * as amfkit from "@amfkit/amf";
import { Packr } from "msgpackr";

export interface Codec {
  name: string;
  encode(value: unknown): Uint8Array;
  decode(bytes: Buffer): unknown;
  /** It reads what amfkit writes. */
  isAmf?: boolean;
  /** Its encoder takes seconds on a thousand rows. */
  isSlowToEncode?: boolean;
}

interface TsAmf {
  parse(bytes: Buffer): [length: number, value: unknown];
  stringify(value: unknown): number[];
}

const require = createRequire(import.meta.url);
const amfjs = require("amfjs");
const textEncoder = new TextEncoder();
const textDecoder = new TextDecoder();

export const json: Codec = {
  name: "JSON",
  encode: (value) => textEncoder.encode(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(textDecoder.decode(bytes)),
};

/** With records, its fastest form; and with `structuredClone`, since AMF tracks identity too. */
export function msgpackr(): Codec {
  const packr = new Packr({ structuredClone: true });
  return { name: "msgpackr", encode: (value) => packr.pack(value), decode: (bytes) => packr.unpack(bytes) };
}

export function ours(version: 0 | 3): Codec {
  const options = { version };
  return {
    name: "amfkit",
    isAmf: true,
    encode: (value) => amfkit.encode(value, options),
    decode: (bytes) => amfkit.decode(bytes, options),
  };
}

export function amfTs(version: 0 | 3): Codec {
  const name = `amf${version}-ts`;
  const library: TsAmf = require(name)[`AMF${version}`];
  const decode = (bytes: Buffer): unknown => library.parse(bytes)[1];
  return {
    name,
    isAmf: true,
    isSlowToEncode: true,
    encode: (value) => Uint8Array.from(library.stringify(value)),
    decode,
  };
}

/** amfjs wants streams. It gets the cheapest objects that will do. */
export function amfJs(version: 0 | 3): Codec {
  const type = amfjs[`AMF${version}`];
  return {
    name: "amfjs",
    isAmf: true,
    isSlowToEncode: true,
    encode(value) {
      const chunks: Buffer[] = [];
      new amfjs.AMFEncoder({ write: (chunk: Buffer) => chunks.push(chunk) }).writeObject(value, type);
      return Buffer.concat(chunks);
    },
    decode(bytes) {
      let position = 0;
      const read = (length: number): Buffer => {
        position += length;
        return bytes.subarray(position - length, position);
      };
      return new amfjs.AMFDecoder({ read }).decode(type);
    },
  };
}
