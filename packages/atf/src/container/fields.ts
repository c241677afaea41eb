// The body: for each face, for each level, a fixed list of fields, each a length and then that many bytes.
import { AtfError } from "../errors.ts";
import { type AtfCodec, FORMATS, slotsOf } from "./formats.ts";
import { type AtfHeader, DESCRIPTOR_BYTES, headerSizeOf, lengthSizeOf, readLength } from "./header.ts";
import { CUBE_FACES } from "./levels.ts";
import { errorAt, type Place } from "./place.ts";

/** `offset` is that of the content, after the length. */
export interface Field extends Place {
  codec: AtfCodec;
  length: number;
}

/** Yields every field, empty ones too, and throws unless they fill exactly the length that the header gives. */
export function* fieldsOf(bytes: Uint8Array, header: AtfHeader): Generator<Field, void> {
  const slots = slotsOf(FORMATS[header.format], header.version);
  const lengthSize = lengthSizeOf(header.version);
  const end = Math.min(bytes.length, header.byteLength);
  let offset = headerSizeOf(header.version);
  for (let face = 0; face < (header.cubemap ? CUBE_FACES : 1); face++) {
    for (let level = 0; level < header.mipCount; level++) {
      for (const { codec, name: block } of slots) {
        if (offset + lengthSize > end) throw overrun({ face, level, block, offset }, "its length", bytes, header);
        const length = readLength(bytes, offset, lengthSize);
        offset += lengthSize;
        const field = { face, level, block, offset, codec, length };
        if (offset + length > end) throw overrun(field, `its ${length} bytes`, bytes, header);
        yield field;
        offset += length;
      }
    }
  }
  if (offset < header.byteLength) {
    const message = `The header gives a length of ${header.byteLength} bytes, but the last level ends at byte ${offset}.`;
    throw new AtfError("MALFORMED", message, { offset });
  }
}

/**
 * A writer that fills in the header's length last leaves 0 there if it is interrupted. This gives the fields of such a
 * file as far as its levels are whole, or nothing if the length is not 0.
 */
export function unfinishedFieldsOf(bytes: Uint8Array, header: AtfHeader): Field[] | undefined {
  if (header.byteLength !== headerSizeOf(header.version) - DESCRIPTOR_BYTES) return undefined;
  const fields: Field[] = [];
  try {
    for (const field of fieldsOf(bytes, { ...header, byteLength: bytes.length })) fields.push(field);
  } catch (error) {
    if (!(error instanceof AtfError)) throw error;
  }
  const perLevel = slotsOf(FORMATS[header.format], header.version).length;
  return fields.slice(0, fields.length - (fields.length % perLevel));
}

/** True if `fieldsOf` would succeed. This is faster, because it builds neither field objects nor an error. */
export function lengthsAddUp(bytes: Uint8Array, header: AtfHeader): boolean {
  const { version, format, cubemap, mipCount, byteLength } = header;
  if (byteLength > bytes.length) return false;
  const lengthSize = lengthSizeOf(version);
  let remaining = (cubemap ? CUBE_FACES : 1) * mipCount * slotsOf(FORMATS[format], version).length;
  let offset = headerSizeOf(version);
  for (; remaining > 0 && offset + lengthSize <= byteLength; remaining--) {
    offset += lengthSize + readLength(bytes, offset, lengthSize);
  }
  return remaining === 0 && offset === byteLength;
}

function overrun(place: Place, what: string, bytes: Uint8Array, { byteLength }: AtfHeader): AtfError {
  return bytes.length < byteLength
    ? errorAt(place, "TRUNCATED", `${what} cannot be read: the data ends after ${bytes.length} of ${byteLength} bytes.`)
    : errorAt(place, "MALFORMED", `${what} would lie beyond the ${byteLength} bytes that the header gives.`);
}
