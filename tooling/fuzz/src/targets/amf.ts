import {
  AmfByteArray,
  AmfError,
  type AmfVersion,
  createDecoderStream,
  decode,
  decodeAll,
  decodeAt,
  decodePacket,
  decodeSol,
  encode,
  encodeAll,
  encodePacket,
  encodeSol,
  type ReadOptions,
  type WriteOptions,
} from "@amfkit/amf";
import { EOFError } from "@amfkit/bytes";
import { concatBytes } from "@amfkit/bytes/core";
import { ACCEPTED, attempt, check, chunksOf, PARSER_INPUTS, type Target } from "../engine/target.ts";
import { mutateAmf, OPTIONS, packetSeeds, solSeeds, VERSIONS, valueSeeds } from "./amf-inputs.ts";
import { checkSameGraph } from "./same-graph.ts";

interface Codec<Value> {
  read(bytes: Uint8Array, options: ReadOptions): Value;
  write(value: Value, options: WriteOptions): Uint8Array;
  /** AMF0 keeps no identity for dates, or across the switch to AMF3. */
  keepsSharing(value: Value): boolean;
}

/** What decodes must encode, and decode again to the same graph, unless a loss or a guess is warned of. */
function roundTripTarget<Value>(seeds: Target["seeds"], { read, write, keepsSharing }: Codec<Value>): Target {
  function run(input: Uint8Array): string {
    const first = attempt(AmfError, () => read(input, OPTIONS));
    const portable = attempt(AmfError, () => read(input, { ...OPTIONS, generateCode: false }));
    check(first.error?.message === portable.error?.message, "Generated code changes the error");
    if (first.error) return first.code;
    if (!portable.error) checkSameGraph(first.value, portable.value, "Generated code");
    let isLossy = false;
    const options = { ...OPTIONS, ...ROOMY, onWarning: () => (isLossy = true) };
    const second = read(write(first.value, options), options);
    if (!isLossy) checkSameGraph(first.value, second, "A round trip", { sharing: keepsSharing(first.value) });
    return ACCEPTED;
  }
  return { inputs: PARSER_INPUTS, seeds, mutate: mutateAmf, run };
}

const ROOMY = { maxOutputBytes: 1 << 26, arrayProperties: true };

export function valueTarget(version: AmfVersion): Target {
  return roundTripTarget(() => valueSeeds(version), {
    read: (bytes, options) => [...decodeAll(bytes, { ...options, version })],
    write: (values, options) => encodeAll(values, { ...options, version }),
    keepsSharing: () => version === 3,
  });
}

/** The start of an AMF3 array of two items, with a first item that is long enough for `decode`'s fast path. */
const LONG_START = concatBytes([Uint8Array.of(0x09, 0x05, 0x01), encode(new Uint8Array(4096))]);

/**
 * `decode` reads a long input without a table of objects for as long as it can, and must agree with `decodeAt`, which
 * always has one. The value must also survive being written with `references: false`, unless it contains itself.
 */
export const longValue: Target = {
  inputs: PARSER_INPUTS,
  seeds: () => valueSeeds(3),
  mutate: mutateAmf,
  run(input) {
    const bytes = concatBytes([LONG_START, input]);
    const plain = attempt(AmfError, () => decodeAt<unknown[]>(bytes, 0, OPTIONS));
    const whole = plain.error ? bytes : bytes.subarray(0, plain.value.end);
    const fast = attempt(AmfError, () => decode<unknown[]>(whole, OPTIONS));
    check(fast.error?.message === plain.error?.message, "Leaving out the table changes the error");
    if (plain.error || fast.error) return plain.code;
    const value = plain.value.value[1];
    checkSameGraph(value, fast.value[1], "Leaving out the table");
    let isLossy = false;
    const options = { ...OPTIONS, arrayProperties: true, references: false, onWarning: () => (isLossy = true) };
    const written = attempt(AmfError, () => encode(value, { ...options, maxDepth: 50 }));
    if (written.error) return written.code;
    const again = decode(written.value, options);
    if (!isLossy) checkSameGraph(value, again, "references: false", { sharing: false });
    return ACCEPTED;
  },
};

export const sol = roundTripTarget(solSeeds, {
  read: decodeSol,
  write: encodeSol,
  keepsSharing: ({ version }) => version === 3,
});

export const packet = roundTripTarget(packetSeeds, {
  read: decodePacket,
  write: encodePacket,
  keepsSharing: () => false,
});

/** The decoder stream, `AmfByteArray` and `decode` must agree with `decodeAll`. The first byte gives the version. */
export const stream: Target = {
  inputs: PARSER_INPUTS,
  seeds: () => VERSIONS.flatMap((version) => valueSeeds(version).map((seed) => Uint8Array.of(version, ...seed))),
  mutate: mutateAmf,
  async run(input) {
    const version = input[0] & 1 ? 3 : 0;
    const bytes = input.subarray(1);
    // A stream refuses a declared size above its limit, where the others find that the input is too short.
    const options = { registry: OPTIONS.registry, maxOutputBytes: Infinity, version } as const;
    const values: unknown[] = [];
    const { code } = attempt(AmfError, () => {
      for (const value of decodeAll(bytes, options)) values.push(value);
    });
    checkSameGraph({ values, code }, await readStream(bytes, options), "The stream");
    checkSameGraph({ values, code }, readByteArray(bytes, options), "AmfByteArray");
    const isOne = code === ACCEPTED && values.length === 1;
    check(isOne === !attempt(AmfError, () => decode(bytes, options)).error, "decode and decodeAll disagree");
    return code;
  },
};

type Options = ReadOptions & { version: AmfVersion };
type Reading = { values: unknown[]; code: string };

async function readStream(bytes: Uint8Array, options: Options): Promise<Reading> {
  const { readable, writable } = createDecoderStream(options);
  const writer = writable.getWriter();
  // A fault rejects these too, and is seen by the reader.
  for (const chunk of chunksOf(bytes)) writer.write(chunk).catch(() => {});
  writer.close().catch(() => {});
  const values: unknown[] = [];
  try {
    const reader = readable.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) values.push(next.value);
    return { values, code: ACCEPTED };
  } catch (error) {
    if (error instanceof AmfError) return { values, code: error.code };
    throw error;
  }
}

function readByteArray(bytes: Uint8Array, options: Options): Reading {
  const array = new AmfByteArray();
  array.objectEncoding = options.version;
  array.writeBytes(bytes);
  array.position = 0;
  const values: unknown[] = [];
  try {
    while (array.bytesAvailable > 0) values.push(array.readObject(options));
    return { values, code: ACCEPTED };
  } catch (error) {
    if (error instanceof EOFError) return { values, code: "TRUNCATED" };
    if (error instanceof AmfError) return { values, code: error.code };
    throw error;
  }
}
