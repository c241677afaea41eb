// Chooses a texture's format, and checks that the format, the version, the codecs and the quality go together.
import {
  type AtfCodec,
  CODECS,
  FIRST_VERSION_WITH_ETC2,
  FIRST_VERSION_WITH_LOSSY_FORMATS,
  FORMATS,
  formatWith,
} from "../container/formats.ts";
import { AtfError } from "../errors.ts";
import { invalid } from "./dimensions.ts";
import { BEST_QUALITY, type EncodeAtfOptions } from "./options.ts";

/** What is known when the format is chosen. */
interface Contents {
  codecs: AtfCodec[];
  hasAlpha: boolean;
  version: number;
  /** The format of the texture that is being replaced. */
  oldFormat: number | undefined;
}

export function isFormat(format: number): boolean {
  return Number.isInteger(format) && format in FORMATS;
}

export function chooseFormat({ codecs, hasAlpha, version, oldFormat }: Contents, options: EncodeAtfOptions): number {
  const old = oldFormat === undefined ? undefined : FORMATS[oldFormat];
  // ETC2 cannot be split, so a split texture with ETC2 is replaced with a raw one.
  const { split = old?.storage === "split" && !codecs.includes("etc2") } = options;
  const storage = codecs.includes("jxr") ? "jxr" : split ? "split" : "raw";
  const isLossy = storage === "split" && version >= FIRST_VERSION_WITH_LOSSY_FORMATS ? old?.isLossy : undefined;
  const { format = formatWith({ storage, hasAlpha, isLossy }) } = options;
  if (options.split && FORMATS[format].storage !== "split") {
    throw invalid(`Format ${format} is not split. The split formats are 2, 4, 0x0C and 0x0D, for dxt, etc1 and pvrtc.`);
  }
  return format;
}

export function checkCodecs(codecs: AtfCodec[], format: number, version: number): void {
  const { storage, hasAlpha, isLossy } = FORMATS[format];
  if (isLossy && version < FIRST_VERSION_WITH_LOSSY_FORMATS) {
    const advice = `Use version ${FIRST_VERSION_WITH_LOSSY_FORMATS}, or format ${formatWith({ storage, hasAlpha })}.`;
    throw invalid(`Version ${version} cannot hold format ${format}. ${advice}`);
  }
  for (const codec of codecs) {
    if (!CODECS.includes(codec)) throw invalid(`Unknown codec "${String(codec)}". Choose from: ${CODECS.join(", ")}.`);
    if ((codec === "jxr") !== (storage === "jxr")) {
      throw invalid(
        `Format ${format} cannot hold ${codec}. Formats 0 and 1 hold jxr alone, and the others GPU blocks.`,
      );
    }
    if (codec !== "etc2") continue;
    if (storage === "split") {
      const advice = "Use format 3 or 5 for ETC2, or the codec etc1, which ETC2 devices also load.";
      throw new AtfError(
        "UNSUPPORTED",
        `Split ETC2 cannot be written, because its bit packing is not published. ${advice}`,
      );
    }
    if (version < FIRST_VERSION_WITH_ETC2) {
      throw invalid(`Version ${version} cannot hold ETC2. Use version ${FIRST_VERSION_WITH_ETC2}.`);
    }
  }
}

export function qualityOf({ quality }: EncodeAtfOptions, format: number): number {
  if (quality === undefined) return BEST_QUALITY;
  if (!Number.isInteger(quality) || quality < 0 || quality > BEST_QUALITY) {
    throw invalid(`The quality must be a whole number from 0 to ${BEST_QUALITY}, but is ${String(quality)}.`);
  }
  if (FORMATS[format].storage === "raw") {
    throw invalid(`A quality is for formats 0 and 1 (JPEG XR) and the split formats, but the format is ${format}.`);
  }
  return quality;
}
