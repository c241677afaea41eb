import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { decodeLzma, encodeLzma } from "@amfkit/bytes/lzma";
import { compare, contender } from "../compare.ts";

interface JsLzma {
  decompressFile(input: { readByte(): number }, output: { writeByte(byte: number): void }): boolean;
}

const require = createRequire(import.meta.url);
const jsLzma: JsLzma = require("js-lzma");

const SIZE = 1_000_000;

function decodeWithPeer(packed: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let read = 0;
  let written = 0;
  jsLzma.decompressFile(
    { readByte: () => packed[read++] },
    {
      writeByte(byte) {
        output[written++] = byte;
      },
    },
  );
  return output;
}

/** Like a texture's index plane: flat stretches, rows that repeat, and noisy ones that hardly compress. */
function textureIndexes(): Uint8Array {
  const bytes = new Uint8Array(SIZE);
  let seed = 1;
  const random = (): number => {
    seed = (Math.imul(seed, 1103515245) + 12345) | 0;
    return seed >>> 24;
  };
  for (let at = 1024; at < SIZE; at += 64) {
    const kind = random() % 4;
    if (kind === 1) bytes.copyWithin(at, at - 1024, at - 960);
    if (kind > 1) for (let index = at; index < at + 64; index++) bytes[index] = random() & random();
  }
  return bytes;
}

const inputs = {
  "JavaScript source": readFileSync(require.resolve("typescript")).subarray(0, SIZE),
  "texture indexes": textureIndexes(),
};

for (const [name, plain] of Object.entries(inputs)) {
  const packed = encodeLzma(plain);
  const check = (result: Uint8Array): void => assert.equal(Buffer.compare(result, plain), 0);
  await compare({
    title: `Decode 1 MB of ${name} from ${Math.round(packed.length / 1000)} kB`,
    contenders: [
      contender({ name: "amfkit", run: () => decodeLzma(packed), check }),
      contender({ name: "js-lzma", run: () => decodeWithPeer(packed, plain.length), check }),
    ],
    targets: [{ against: ["js-lzma"], atLeast: 3 }],
  });
}
