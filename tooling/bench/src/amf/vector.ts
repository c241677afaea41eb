import assert from "node:assert/strict";
import { decode, encode } from "@amfkit/amf";
import { compare, contender } from "../compare.ts";
import { numbers } from "./workloads.ts";

const BASELINE = "copy and swap64";

function copyAndSwap(bytes: Uint8Array): Buffer {
  return Buffer.from(Uint8Array.prototype.slice.call(bytes).buffer).swap64();
}

export async function compareVectors(): Promise<void> {
  const vector = numbers(1_000_000);
  const native = new Uint8Array(vector.buffer);
  const bytes = encode(vector);
  const payload = bytes.subarray(bytes.length - native.length);
  const check = (result: unknown): void => assert.deepEqual(Float64Array.from(result as number[]), vector);
  const options = { targets: [{ against: [BASELINE], atLeast: 1 / 2 }], rounds: 11 };

  await compare({
    title: "Decode a vector of a million doubles",
    ...options,
    contenders: [
      contender({ name: "amfkit", run: () => decode(bytes), check }),
      contender({ name: BASELINE, run: () => new Float64Array(copyAndSwap(payload).buffer), check }),
    ],
  });
  await compare({
    title: "Encode a vector of a million doubles",
    ...options,
    contenders: [
      contender({ name: "amfkit", run: () => encode(vector), check: (output) => check(decode(output)) }),
      contender({
        name: BASELINE,
        run: () => copyAndSwap(native),
        check: (output) => assert.ok(output.equals(payload)),
      }),
    ],
  });
}
