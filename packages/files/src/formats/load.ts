// Each format's code is loaded when a file needs it. This file is on the command's start-up path.
import type { DocumentFormat } from "@amfkit/amf/document";
import type { Format } from "../core/format.ts";
import type { FormatName } from "../core/table.ts";

const LOADERS: Record<FormatName, () => Promise<{ format: Format }>> = {
  amf0: () => loadAmf("amf0"),
  amf3: () => loadAmf("amf3"),
  sol: () => loadAmf("sol"),
  packet: () => loadAmf("packet"),
  amfx: () => import("./amfx/format.ts"),
  atf: () => import("./atf/format.ts"),
  diffusion: () => import("./diffusion/format.ts"),
  flv: () => import("./flv/format.ts"),
  rtmp: () => import("./rtmp/format.ts"),
  "rtmp-body": () => import("./rtmp/body.ts"),
  har: () => import("./har/format.ts"),
  zip: () => import("./zip/format.ts"),
  localstorage: () => import("./saves/dump.ts"),
};

export async function loadFormat(name: FormatName): Promise<Format> {
  return (await LOADERS[name]()).format;
}

async function loadAmf(name: DocumentFormat): Promise<{ format: Format }> {
  return { format: (await import("./amf/format.ts")).binaryFormat(name) };
}
