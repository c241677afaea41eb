// A texture's table of contents. Its pictures are decoded only by those who show or save them.
import { AtfError, type AtfHeader, type AtfImage, type AtfWarningOptions, readAtf, readAtfHeader } from "@amfkit/atf";
import type { Format } from "../../core/format.ts";
import { type Outline, type OutlineField, type OutlineNode, problemOf } from "../../core/outline.ts";
import { writeJson } from "../../json/write-json.ts";
import { counted } from "../../text/spellings.ts";

export const format: Format = {
  read: (bytes, { onNote, onWarning }) => ({
    outline: () => textureOutline(bytes, { onWarning }),
    json(style) {
      const { images, ...header } = readAtf(bytes, { onWarning });
      onNote?.('This describes the texture. For its pictures, see "amfkit atf --help".');
      return writeJson({ ...header, images: images.map(imageJson) }, style);
    },
  }),
};

function imageJson({ face, level, codec, width, height, blocks }: AtfImage): object {
  const ranges = blocks.map(({ name, offset, data }) => ({ name, offset, length: data.length }));
  return { face, level, codec, width, height, blocks: ranges };
}

function textureOutline(bytes: Uint8Array, options: AtfWarningOptions): Outline {
  const header = readAtfHeader(bytes);
  try {
    const texture = readAtf(bytes, options);
    return { root: textureNode(header, texture.images, texture.byteLength), texture };
  } catch (error) {
    if (!(error instanceof AtfError)) throw error;
    return { root: textureNode(header, [], 0), problem: problemOf(error) };
  }
}

function textureNode(header: AtfHeader, images: AtfImage[], byteLength: number): OutlineNode {
  const { version, formatName, width, height, cubemap, mipCount } = header;
  const children = images.flatMap((image) => blockNodes(image, cubemap)).sort((a, b) => a.start - b.start);
  const fields = headerFields(version);
  let end = fields[fields.length - 1].end;
  for (const next of [...children, { start: byteLength, end: byteLength }]) {
    if (next.start > end) fields.push({ start: end, end: next.start, meaning: "block lengths" });
    end = Math.max(end, next.end);
  }
  const shape = `${width}x${height}${cubemap ? " cube map" : ""}`;
  const text = `version ${version}, ${formatName}, ${shape}, ${counted(mipCount, "level")}`;
  return { type: "ATF", text, start: 0, end, fields, children };
}

function blockNodes({ face, level, width, height, blocks }: AtfImage, cubemap: boolean): OutlineNode[] {
  return blocks.map(({ name, offset: start, data }) => {
    const end = start + data.length;
    const text = `${cubemap ? `face ${face}, ` : ""}level ${level}, ${width}x${height}, ${data.length} bytes`;
    return { type: name, text, start, end, fields: [{ start, end, meaning: "data" }], children: [] };
  });
}

function headerFields(version: number): OutlineField[] {
  const middle =
    version === 0 ? { length: 3 } : { reserved: 2, "mip flags": 1, "version mark": 1, version: 1, length: 4 };
  const sizes = { signature: 3, ...middle, "cube flag and format": 1, "log2 width": 1, "log2 height": 1, levels: 1 };
  let end = 0;
  return Object.entries(sizes).map(([meaning, size = 0]) => {
    end += size;
    return { start: end - size, end, meaning };
  });
}
