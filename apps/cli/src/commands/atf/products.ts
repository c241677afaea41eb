// What `atf extract` makes of one texture.
import { type AtfCodec, decodeAtf } from "@amfkit/atf";
import { warn } from "../../terminal/messages.ts";
import type { Found } from "./each-texture.ts";
import type { Pool } from "./threads/pool.ts";
import { writePng } from "./write-png.ts";

export const TYPES = ["png", "dds", "ktx"] as const;
export type FileType = (typeof TYPES)[number];

export interface Selection {
  codec?: AtfCodec;
  face?: number;
  level?: number;
  allLevels?: boolean;
  maxOutputBytes?: number;
}

export interface Product {
  /**
   * Distinguishes this output from the others of the same input, as in `.face2.level1`. It is empty if there is only
   * one.
   */
  suffix: string;
  /** The size of its pixels. */
  bytes: number;
  make(pool: Pool): Promise<Uint8Array>;
}

export function productsOf(found: Found, type: FileType, selection: Selection): Product[] {
  const { name, index, texture } = found;
  const { codec, maxOutputBytes } = selection;
  const number = index === undefined ? "" : `.${index}`;
  const data = found.bytes.subarray(0, texture.byteLength);
  const bytesOfLevel = (level: number): number => (texture.width * texture.height * 4) / 4 ** level;
  if (type !== "png") {
    const make = async (pool: Pool): Promise<Uint8Array> => {
      const file = await pool.run("exportAtf", { data, type, codec, maxOutputBytes });
      // The warning about an unfinished file was given when the texture was found.
      for (const { code, message } of file.warnings) if (code !== "UNFINISHED") warn(`${name}: ${message}`);
      return file.data;
    };
    return [{ suffix: number, bytes: bytesOfLevel(0) * (texture.cubemap ? 6 : 1), make }];
  }

  const { cubemap, images, codecs } = texture;
  const usedCodec = codec ?? codecs[0];
  if (cubemap && codecs.includes(usedCodec) && usedCodec !== "dxt" && usedCodec !== "jxr") {
    warn(`${name}: The ${usedCodec} faces of a cube may be in another order than -X, +X, -Y, +Y, -Z, +Z.`);
  }
  const faces = cubemap && selection.face === undefined ? [0, 1, 2, 3, 4, 5] : [selection.face];
  const present = new Set(images.filter((image) => !codec || image.codec === codec).map(({ level }) => level));
  const levels = selection.allLevels && present.size > 0 ? [...present] : [selection.level];
  return faces.flatMap((face) =>
    levels.map((level) => {
      const options = { face, level, codec, maxOutputBytes };
      const bytes = bytesOfLevel(level ?? 0);
      // A thread gets a copy of the whole texture, which takes longer than decoding a small level here.
      const isSmallPart = bytes * 16 < data.length;
      return {
        suffix: `${number}${faces.length > 1 ? `.face${face}` : ""}${selection.allLevels ? `.level${level}` : ""}`,
        bytes,
        async make(pool: Pool) {
          const pixels = isSmallPart
            ? decodeAtf(data, options)
            : await pool.run("decodeAtf", { data, ...options }, bytes);
          return writePng(pixels, pool);
        },
      };
    }),
  );
}
