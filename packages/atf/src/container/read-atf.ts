import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { AtfError } from "../errors.ts";
import { gpuFormatOf, gpuImageOf, storedSizeOf } from "../gpu/gpu-formats.ts";
import type { AtfWarningOptions } from "../warning.ts";
import { type Field, fieldsOf, unfinishedFieldsOf } from "./fields.ts";
import { CODECS, FORMATS } from "./formats.ts";
import { type AtfHeader, readAtfHeader } from "./header.ts";
import { sizeOfLevel } from "./levels.ts";
import { errorAt } from "./place.ts";
import type { AtfImage, AtfTexture } from "./texture.ts";

/**
 * Reads a texture's header and lists its images, without decoding or copying anything. Bytes after the texture are
 * ignored.
 *
 * A writer that was interrupted leaves a length of 0 in the header. For such a file, the complete levels are listed,
 * with an `UNFINISHED` warning.
 * @throws AtfError if the file is cut short or its lengths do not add up.
 * @example
 * ```ts
 * import { encodeAtf, readAtf } from "@amfkit/atf";
 *
 * const atf = encodeAtf({ width: 4, height: 4, data: new Uint8Array(4 * 4 * 4) }, { codecs: ["dxt", "etc1"] });
 * const { codecs, levels, images } = readAtf(atf);
 * console.log(codecs.join(), levels.join(), images.length); // => dxt,etc1 0,1,2 6
 * ```
 */
export function readAtf(source: ByteSource, options: AtfWarningOptions = {}): AtfTexture {
  const bytes = asBytes(source);
  const header = readAtfHeader(bytes);
  const unfinished = unfinishedFieldsOf(bytes, header);
  if (unfinished) header.byteLength = acceptUnfinished(unfinished, header, options);
  const images = groupByImage(unfinished ?? readFields(bytes, header))
    .filter((fields) => fields.some(({ length }) => length > 0))
    .map((fields) => imageOf(bytes, header, fields))
    .sort((a, b) => a.face - b.face || a.level - b.level || CODECS.indexOf(a.codec) - CODECS.indexOf(b.codec));
  return {
    ...header,
    codecs: CODECS.filter((codec) => images.some((image) => image.codec === codec)),
    levels: [...new Set(images.map(({ level }) => level))].sort((a, b) => a - b),
    images,
  };
}

function readFields(bytes: Uint8Array, header: AtfHeader): Field[] {
  const fields: Field[] = [];
  try {
    for (const field of fieldsOf(bytes, header)) fields.push(field);
  } catch (error) {
    // One wrong length misplaces every later field, so report the first field whose length is known to be wrong.
    const culprit = fields.find((field) => !hasRightLength(header, field));
    throw culprit ? wrongLength(header, culprit) : error;
  }
  return fields;
}

/** Returns where the last whole level ends. */
function acceptUnfinished(fields: Field[], header: AtfHeader, { onWarning }: AtfWarningOptions): number {
  const cause = "The header gives a length of 0, so its writer was interrupted";
  const last = fields.at(-1);
  if (!last) throw new AtfError("TRUNCATED", `${cause}, and no level is whole.`, { offset: header.byteLength });
  const whole = `${last.level + 1} of ${header.mipCount} levels${header.cubemap ? ` of face ${last.face}` : ""}`;
  onWarning?.({ code: "UNFINISHED", message: `${cause}. The file ends after ${whole}.` });
  return last.offset + last.length;
}

function groupByImage(fields: Field[]): Field[][] {
  const groups: Field[][] = [];
  for (const field of fields) {
    const group = groups.at(-1);
    const first = group?.[0];
    if (first?.face === field.face && first.level === field.level && first.codec === field.codec) group?.push(field);
    else groups.push([field]);
  }
  return groups;
}

function imageOf(bytes: Uint8Array, header: AtfHeader, fields: Field[]): AtfImage {
  const { face, level, codec } = fields[0];
  const blocks = fields.map(({ block, offset, length }) => ({
    name: block,
    offset,
    data: bytes.subarray(offset, offset + length),
  }));
  const image: AtfImage = { face, level, codec, ...sizeOfLevel(header, level), blocks };
  const error = problemOf(header, fields);
  if (error) image.error = error;
  else if (codec !== "jxr" && FORMATS[header.format].storage === "raw") {
    image.gpu = gpuImageOf(image, gpuFormatOf(codec, header), blocks[0].data);
  }
  return image;
}

function problemOf(header: AtfHeader, fields: Field[]): AtfError | undefined {
  const [first] = fields;
  if (first.codec === "etc2" && FORMATS[header.format].storage === "split") {
    const problem = `split ETC2 (format ${header.format}) is unsupported, because its bit packing is not published.`;
    return errorAt(first, "UNSUPPORTED", problem);
  }
  const empty = fields.find(({ length }) => length === 0);
  if (empty) return errorAt(empty, "MALFORMED", `it is empty, but the other ${empty.codec} blocks need it.`);
  return hasRightLength(header, first) ? undefined : wrongLength(header, first);
}

/** Only raw blocks have a length that is known in advance. */
function expectedLength(header: AtfHeader, { codec, level, length }: Field): number {
  if (codec === "jxr" || FORMATS[header.format].storage !== "raw") return length;
  return storedSizeOf(gpuFormatOf(codec, header), sizeOfLevel(header, level));
}

function hasRightLength(header: AtfHeader, field: Field): boolean {
  return field.length === 0 || field.length === expectedLength(header, field);
}

function wrongLength(header: AtfHeader, field: Field): AtfError {
  const { width, height } = sizeOfLevel(header, field.level);
  const problem = `it holds ${field.length} bytes, but ${width}x${height} pixels take ${expectedLength(header, field)}.`;
  return errorAt(field, "MALFORMED", problem);
}
