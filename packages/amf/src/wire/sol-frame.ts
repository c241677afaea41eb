// The header of a local shared object. Entries follow it: a key, a value and one zero byte each.
import { viewOf } from "@amfkit/bytes/core";
import { AmfError } from "../errors.ts";
import { type AmfVersion, checkVersion, type ReadOptions } from "../options.ts";
import { WireReader } from "./reader.ts";
import type { WireWriter } from "./writer.ts";

const MAGIC = 0x00bf;
const TCSO = 0x5443534f;
/** The offset after the length field. The field holds the number of bytes from here to the end of the file. */
const LENGTH_END = 6;
export const SOL_RESERVED_START = 10;
export const SOL_NAME_START = 16;
/** What Flash writes between `TCSO` and the name. */
export const SOL_RESERVED: readonly number[] = [0, 4, 0, 0, 0, 0];

export function hasSolSignature(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  return bytes.length >= SOL_RESERVED_START && view.getUint16(0) === MAGIC && view.getUint32(LENGTH_END) === TCSO;
}

/** Returns a reader that is positioned at the save's name, and ends where the header says the file ends. */
export function openSol(bytes: Uint8Array, options: ReadOptions): WireReader {
  if (!hasSolSignature(bytes)) {
    if (bytes.length < SOL_RESERVED_START) throw new WireReader(bytes).truncated(SOL_NAME_START);
    throw new AmfError("MALFORMED", "This is no .sol file: 00 BF and the TCSO signature are missing", { offset: 0 });
  }
  const reader = new WireReader(bytes.subarray(0, declaredEnd(bytes)), options);
  reader.skip(SOL_NAME_START);
  return reader;
}

/**
 * Call after the last entry. A file that was truncated between two entries can be detected only by its declared length.
 */
export function closeSol({ bytes }: WireReader): void {
  const end = declaredEnd(bytes);
  if (end === bytes.length) return;
  throw new AmfError("TRUNCATED", `The .sol header declares ${end} bytes, but the input ends`, {
    offset: bytes.length,
  });
}

/** Where the header says that the file ends. */
export function declaredEnd(bytes: Uint8Array): number {
  return viewOf(bytes).getUint32(2) + LENGTH_END;
}

export function readSolVersion(reader: WireReader): AmfVersion {
  const offset = reader.position;
  return checkVersion(reader.u32(), offset);
}

export function readEntryEnd(reader: WireReader): void {
  if (reader.u8() === 0) return;
  throw new AmfError("MALFORMED", "A .sol entry does not end with a zero byte", { offset: reader.position - 1 });
}

/** Writes a .sol around `writeBody`, which writes the name, the version and the entries. */
export function writeSolFrame(
  writer: WireWriter,
  writeBody: () => void,
  reserved: Iterable<number> = SOL_RESERVED,
): void {
  writer.u16(MAGIC);
  writer.u32(0);
  writer.u32(TCSO);
  for (const byte of reserved) writer.u8(byte);
  writeBody();
  writer.view.setUint32(2, writer.position - LENGTH_END);
}
