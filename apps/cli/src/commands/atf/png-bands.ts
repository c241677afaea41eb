// Filters and compresses a band of a PNG file's rows, without regard to the other bands.
import { constants, deflateRawSync, deflateSync } from "node:zlib";

interface Band {
  /** The band's rows. Except in the first band, they are preceded by the row above, which the filter needs. */
  data: Uint8Array;
  rowBytes: number;
  isFirst: boolean;
  isLast: boolean;
}

/** Trying all five filters on every row takes twice as long, for files of nearly the same size. */
const PAETH_FILTER = 4;
const ADLER_MODULUS = 65521;

/** Every band but the last ends with a flush, which lets the next band's deflate blocks follow on a byte boundary. */
export function compressRows(band: Band): { data: Uint8Array; checksum: number; plainLength: number } {
  const { data, rowBytes, isFirst, isLast } = band;
  const count = data.length / rowBytes - (isFirst ? 0 : 1);
  const rowAt = (row: number): Uint8Array => (row < 0 ? new Uint8Array(rowBytes) : data.subarray(row * rowBytes));
  const filtered = new Uint8Array(count * (rowBytes + 1));
  for (let index = 0, row = isFirst ? 0 : 1; index < count; index++, row++) {
    const start = index * (rowBytes + 1);
    filtered[start] = PAETH_FILTER;
    filterRow(rowAt(row), rowAt(row - 1), filtered.subarray(start + 1, start + 1 + rowBytes));
  }
  const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  const compressed = deflateRawSync(filtered, { level: 9, strategy: constants.Z_RLE, finishFlush });
  return { data: compressed, checksum: adler32(filtered), plainLength: filtered.length };
}

/** The Paeth filter: PNG specification, section 9.4. */
function filterRow(row: Uint8Array, above: Uint8Array, output: Uint8Array): void {
  for (let at = 0; at < 4; at++) output[at] = row[at] - above[at];
  for (let at = 4; at < output.length; at++) {
    const left = row[at - 4];
    const up = above[at];
    const corner = above[at - 4];
    const leftMiss = Math.abs(up - corner);
    const upMiss = Math.abs(left - corner);
    const cornerMiss = Math.abs(left + up - 2 * corner);
    output[at] = row[at] - (leftMiss <= upMiss && leftMiss <= cornerMiss ? left : upMiss <= cornerMiss ? up : corner);
  }
}

/** Node has no Adler-32 function, so take the checksum from the end of a zlib stream. At level 0, zlib only copies. */
function adler32(bytes: Uint8Array): number {
  const stream = deflateSync(bytes, { level: 0 });
  return stream.readUint32BE(stream.length - 4);
}

/** The Adler-32 (RFC 1950) of two runs of bytes one after the other, from that of each. */
export function joinAdler32(first: number, second: number, secondLength: number): number {
  // Each run's sum starts at 1, which must be counted only once.
  const firstSum = (first & 0xffff) + ADLER_MODULUS - 1;
  const sum = (firstSum + (second & 0xffff)) % ADLER_MODULUS;
  const sumOfSums = ((first >>> 16) + (second >>> 16) + firstSum * secondLength) % ADLER_MODULUS;
  return sumOfSums * 0x10000 + sum;
}
