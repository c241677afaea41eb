// Compressed data that expands past the default limit of 256 MiB.
import { constants, deflateRawSync } from "node:zlib";
import { ByteArray } from "@amfkit/bytes";
import { decodeZlib } from "@amfkit/bytes/core";
import { decodeLzma } from "@amfkit/bytes/lzma";
import { DataMessage, decodeFrame, Encoding, MessageType } from "@amfkit/diffusion";
import { open } from "@amfkit/files/opener";
import { MAX_MATCH } from "../../../../packages/bytes/src/lzma/model.ts";
import { PacketEncoder } from "../../../../packages/bytes/src/lzma/packet-encoder.ts";
import { bytesOf, repeat, type Scenario } from "./scenario.ts";

const MEBIBYTE = 1 << 20;

/** Bare deflate for `start` and then that many MiB of one byte, made without ever holding them. */
function deflated(start: Uint8Array, mebibytes: number, byte: number): Buffer {
  const flushed = (bytes: Uint8Array): Buffer => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH });
  return bytesOf(flushed(start), repeat(mebibytes, flushed(Buffer.alloc(MEBIBYTE, byte))), "0300");
}

const gibibyte = (): Buffer => deflated(Buffer.of(0), 1024, 0);
const zlibBomb = (): Buffer => bytesOf("78da", gibibyte());

/** A literal and then 300 MiB of copies of it, with no size in the header. Finding those matches would take long. */
function lzmaBomb(): Uint8Array {
  const packets = new PacketEncoder(Uint8Array.of(0), bytesOf("5d00001000ffffffffffffffff"), { lc: 3, lp: 0, pb: 2 });
  packets.byte();
  while (packets.position < 300 * MEBIBYTE) packets.copy(1, MAX_MATCH);
  return packets.bits.finish();
}

export const BOMBS: Record<string, Scenario> = {
  *"a zlib bomb"() {
    const bomb = zlibBomb();
    yield ["decodeZlib", "LIMIT_EXCEEDED", () => decodeZlib(bomb)];
  },

  *"a deflate bomb in a ByteArray"() {
    const array = new ByteArray();
    array.writeBytes(gibibyte());
    yield ["inflate", "LIMIT_EXCEEDED", () => array.inflate()];
  },

  *"a gzip bomb in a file"() {
    const bomb = bytesOf("1f8b0800000000000003", gibibyte());
    yield ["open", "LIMIT_EXCEEDED", () => open(bomb)];
  },

  *"a zlib bomb in a Diffusion frame"() {
    const head = new DataMessage(MessageType.DELTA, ["t"]).toBytes();
    const frame = bytesOf(head, zlibBomb());
    frame.writeUInt32BE(frame.length);
    frame[5] = Encoding.COMPRESSED;
    yield ["asRecords", "LIMIT_EXCEEDED", () => decodeFrame(frame).asRecords()];
  },

  *"an LZMA bomb that declares its size"() {
    const bomb = bytesOf("5d000010000000004000000000", Buffer.alloc(200_000));
    yield ["decodeLzma", "LIMIT_EXCEEDED", () => decodeLzma(bomb)];
  },

  *"an LZMA bomb that does not declare its size"() {
    const bomb = lzmaBomb();
    yield ["decodeLzma", "LIMIT_EXCEEDED", () => decodeLzma(bomb)];
  },
};
