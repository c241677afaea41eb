// A large value that arrives in a socket's pieces.
import assert from "node:assert/strict";
import { AmfByteArray, AmfDecoder, decode, encode } from "@amfkit/amf";
import { EOFError } from "@amfkit/bytes";
import { compare, contender } from "../compare.ts";
import { rows } from "./workloads.ts";

const PIECE_BYTES = 65_536;

/** What ported code does: it appends each piece, and tries to read the value again. */
function readByRetrying(pieces: Uint8Array[]): unknown {
  const array = new AmfByteArray();
  for (const piece of pieces) {
    array.position = array.length;
    array.writeBytes(piece);
    array.position = 0;
    try {
      return array.readObject();
    } catch (error) {
      if (!(error instanceof EOFError)) throw error;
    }
  }
  return undefined;
}

function readByPushing(pieces: Uint8Array[]): unknown {
  const decoder = new AmfDecoder();
  return pieces.flatMap((piece) => decoder.push(piece))[0];
}

export async function comparePieces(): Promise<void> {
  const value = rows(15_000);
  const bytes = encode(value);
  const pieces = Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) =>
    bytes.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES),
  );
  const check = (result: unknown): void => assert.deepEqual(result, value);
  await compare({
    title: `Decode ${bytes.length} bytes of rows, in pieces of 64 KiB`,
    rounds: 11,
    contenders: [
      contender({ name: "AmfDecoder", run: () => readByPushing(pieces), check }),
      contender({ name: "retrying readObject", run: () => readByRetrying(pieces), check }),
      contender({ name: "decode of the whole", run: () => decode(bytes), check }),
    ],
  });
}
