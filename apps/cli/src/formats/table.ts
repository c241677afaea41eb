// The formats of `decode` and `inspect`. A line here offers a format to --format; its code loads on first use.
import type { FormatReader } from "./reader.ts";

const amf = async (): Promise<FormatReader> => (await import("./amf.ts")).reader;

export const READERS = {
  amf0: amf,
  amf3: amf,
  sol: amf,
  packet: amf,
  amfx: async () => (await import("./amfx.ts")).reader,
  atf: async () => (await import("./atf.ts")).reader,
  diffusion: async () => (await import("../diffusion/reader.ts")).reader,
} satisfies Record<string, () => Promise<FormatReader>>;

export type FormatName = keyof typeof READERS;
