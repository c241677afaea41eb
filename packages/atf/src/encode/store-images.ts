import { type AtfCodec, FORMATS } from "../container/formats.ts";
import { sizeOfLevel } from "../container/levels.ts";
import { type Outline, writeAtf } from "../container/write-atf.ts";
import { type AtfSteps, together } from "../tasks/steps.ts";
import { splitImage } from "./split/split-image.ts";

/** One level of one face, in one codec. */
export interface ImageToStore {
  face: number;
  level: number;
  codec: AtfCodec;
  /** The JPEG XR file or the GPU blocks, or the steps that make them. */
  content: Uint8Array | AtfSteps<Uint8Array>;
}

/** Splits the images if the format asks for that, with planes of the given quality, and writes the texture. */
export function* storeImages(
  outline: Outline,
  images: ImageToStore[],
  quality: number,
): AtfSteps<Uint8Array<ArrayBuffer>> {
  const { storage, hasAlpha } = FORMATS[outline.format];
  const fields = yield* together(
    images.map(function* ({ face, level, codec, content }): AtfSteps<Uint8Array[]> {
      const data = "next" in content ? yield* content : content;
      if (storage !== "split" || codec === "jxr") return [data];
      return yield* splitImage({ face, level, codec, ...sizeOfLevel(outline, level), hasAlpha, data }, quality);
    }),
  );
  return writeAtf(
    outline,
    images.map((image, index) => ({ ...image, fields: fields[index] })),
  );
}
