// What each format stores for one level, from Adobe's "ATF File Format" article and real files.

/** One way of storing a picture. A texture may hold the same picture in several. */
export type AtfCodec = "jxr" | "dxt" | "etc1" | "etc2" | "pvrtc";

/** The codecs that a GPU samples directly. */
export type AtfGpuCodec = Exclude<AtfCodec, "jxr">;

/** The `Context3DTextureFormat` that Stage3D needs for a texture. */
export type AtfContext3dFormat = "bgra" | "compressed" | "compressedAlpha";

export interface Format {
  name: string;
  hasAlpha: boolean;
  /** `jxr`: whole pictures. `raw`: GPU blocks as they are. `split`: GPU blocks as LZMA streams and JPEG XR planes. */
  storage: "jxr" | "raw" | "split";
  isLossy?: true;
}

/** One length-prefixed field of a level. */
export interface Slot {
  codec: AtfCodec;
  name: string;
}

export const FIRST_VERSION_WITH_ETC2 = 3;
export const FIRST_VERSION_WITH_LOSSY_FORMATS = 3;

/**
 * The codecs in order of preference. DXT is the first GPU codec because real cube maps store the faces of the other GPU
 * codecs in an undocumented order.
 */
export const CODECS: readonly AtfCodec[] = ["jxr", "dxt", "etc2", "etc1", "pvrtc"];

export const FORMATS: Readonly<Record<number, Format>> = {
  0: { name: "RGB888", hasAlpha: false, storage: "jxr" },
  1: { name: "RGBA8888", hasAlpha: true, storage: "jxr" },
  2: { name: "Compressed", hasAlpha: false, storage: "split" },
  3: { name: "RawCompressed", hasAlpha: false, storage: "raw" },
  4: { name: "CompressedAlpha", hasAlpha: true, storage: "split" },
  5: { name: "RawCompressedAlpha", hasAlpha: true, storage: "raw" },
  12: { name: "CompressedLossy", hasAlpha: false, storage: "split", isLossy: true },
  13: { name: "CompressedLossyAlpha", hasAlpha: true, storage: "split", isLossy: true },
};

/** The number of the format that has these properties. */
export function formatWith({ storage, hasAlpha, isLossy }: Omit<Format, "name">): number {
  const fits = (each: Format): boolean =>
    each.storage === storage && each.hasAlpha === hasAlpha && each.isLossy === isLossy;
  return Number(Object.keys(FORMATS).find((format) => fits(FORMATS[Number(format)])));
}

export function context3dFormatOf({ storage, hasAlpha }: Format): AtfContext3dFormat {
  if (storage === "jxr") return "bgra";
  return hasAlpha ? "compressedAlpha" : "compressed";
}

/** The fields of one level, in file order. An absent codec keeps its fields, with length 0. */
export function slotsOf(format: Format, version: number): Slot[] {
  if (format.storage === "jxr") return [{ codec: "jxr", name: "jxr" }];
  const codecs: AtfGpuCodec[] = ["dxt", "pvrtc", "etc1"];
  if (version >= FIRST_VERSION_WITH_ETC2) codecs.push("etc2");
  if (format.storage === "raw") return codecs.map((codec) => ({ codec, name: codec }));
  return codecs.flatMap((codec) => splitPartsOf(codec, format).map((part) => ({ codec, name: `${codec}.${part}` })));
}

function splitPartsOf(codec: AtfGpuCodec, { hasAlpha, isLossy }: Format): string[] {
  if (codec === "dxt") return [...(hasAlpha ? ["alphaBits", "alphaPlane"] : []), "bits", "plane"];
  if (codec !== "etc2") return ["top", "bottom", "plane"];
  const alpha = hasAlpha ? ["alphaTop", "alphaBottom", "alphaPlane"] : [];
  return [...alpha, "top", ...(isLossy ? ["mode"] : []), "bottom", "plane"];
}
