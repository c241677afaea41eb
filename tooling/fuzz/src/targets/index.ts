import type { Target } from "../engine/target.ts";

/** Each is loaded on demand, since fewer modules mean fewer counters to look through after every input. */
export const TARGETS: Record<string, () => Promise<Target>> = {
  amf0: async () => (await import("./amf.ts")).valueTarget(0),
  amf3: async () => (await import("./amf.ts")).valueTarget(3),
  stream: async () => (await import("./amf.ts")).stream,
  sol: async () => (await import("./amf.ts")).sol,
  packet: async () => (await import("./amf.ts")).packet,
  document: async () => (await import("./document.ts")).document,
  "document-json": async () => (await import("./document.ts")).documentJson,
  amfx: async () => (await import("./amfx.ts")).amfx,
  atf: async () => (await import("./textures.ts")).atf,
  dds: async () => (await import("./textures.ts")).dds,
  ktx: async () => (await import("./textures.ts")).ktx,
  "atf-encoders": async () => (await import("./textures.ts")).encoders,
  jxr: async () => (await import("./textures.ts")).jxr,
  lzma: async () => (await import("./compression.ts")).lzma,
  zlib: async () => (await import("./compression.ts")).zlib,
  diffusion: async () => (await import("./diffusion.ts")).diffusion,
  flv: async () => (await import("./flv.ts")).flv,
  rtmp: async () => (await import("./rtmp.ts")).rtmp,
  cell: async () => (await import("./cell.ts")).cell,
  "database-file": async () => (await import("./database.ts")).databaseFile,
  "air-query": async () => (await import("./database.ts")).airQuery,
  "air-table": async () => (await import("./database.ts")).airTable,
  gateway: async () => (await import("./gateway.ts")).gateway,
  opener: async () => (await import("./opener.ts")).opener,
};
