// What `atf extract` makes of one texture.
import { type AtfCodec, type AtfWarning, decodeAtf, toDds, toKtx } from "@amfkit/atf";
import { warn } from "../../terminal/messages.ts";
import type { Found } from "./each-texture.ts";
import { writePng } from "./png.ts";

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
  /** Tells it from the other products of its file: `.face2.level1`. Empty for an only one. */
  suffix: string;
  make(): Uint8Array;
}

export function productsOf({ name, index, bytes, texture }: Found, type: FileType, selection: Selection): Product[] {
  const { codec, maxOutputBytes } = selection;
  const number = index === undefined ? "" : `.${index}`;
  if (type !== "png") {
    const onWarning = ({ code, message }: AtfWarning): void => {
      // That one was given when the texture was found.
      if (code !== "UNFINISHED") warn(`${name}: ${message}`);
    };
    const convert = type === "dds" ? toDds : toKtx;
    return [{ suffix: number, make: () => convert(bytes, { codec, maxOutputBytes, onWarning }) }];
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
    levels.map((level) => ({
      suffix: `${number}${faces.length > 1 ? `.face${face}` : ""}${selection.allLevels ? `.level${level}` : ""}`,
      make: () => writePng(decodeAtf(bytes, { face, level, codec, maxOutputBytes })),
    })),
  );
}
