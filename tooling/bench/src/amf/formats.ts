// The formats that people choose instead of AMF. Each reads bytes and writes bytes, so JSON includes its UTF-8 step.
import { Packr } from "msgpackr";

export interface Codec {
  name: string;
  encode(value: unknown): Uint8Array;
  /** Takes bytes from {@link asInput}. */
  decode(bytes: Uint8Array): unknown;
}

const hasBuffer = "Buffer" in globalThis;
const textEncoder = new TextEncoder();
const textDecoder = new TextDecoder();

/** A copy of `bytes`, of the type in which this runtime gives a file. */
export function asInput(bytes: Uint8Array): Uint8Array {
  return hasBuffer ? Buffer.from(bytes) : bytes.slice();
}

const webJson: Codec = {
  name: "JSON, TextEncoder/Decoder",
  encode: (value) => textEncoder.encode(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(textDecoder.decode(bytes)),
};

const bufferJson: Codec = {
  name: "JSON, Buffer",
  encode: (value) => Buffer.from(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(bytes.toString()),
};

/** Which is faster depends on the runtime, the direction and the text. */
export const JSON_ROUTES: Codec[] = hasBuffer ? [webJson, bufferJson] : [webJson];

/** With records, its fastest form. With `structuredClone` it keeps shared objects and cycles, as AMF does. */
export function msgpackr({ structuredClone } = { structuredClone: true }): Codec {
  const packr = new Packr({ useRecords: true, structuredClone });
  return {
    name: structuredClone ? "msgpackr" : "msgpackr, no identity",
    encode: (value) => packr.pack(value),
    decode: (bytes) => packr.unpack(bytes),
  };
}
