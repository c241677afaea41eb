// What can be saved from a file besides the file itself.
import { toDds, toKtx } from "@amfkit/atf";
import { encodeUtf8 } from "@amfkit/bytes/core";
import type { Download, ExportKind, ImageChoice } from "../views.ts";
import { bytesIn } from "./embedded.ts";
import type { OpenFile } from "./open-file.ts";
import { pngOf } from "./texture.ts";

export function exportsOf({ content, wrappers }: OpenFile): ExportKind[] {
  const kinds: ExportKind[] = wrappers.length > 0 ? ["unwrapped"] : [];
  if (content.values?.jsonOf && !content.problem) kinds.push("json");
  return kinds;
}

export function exportFrom(file: OpenFile, kind: Exclude<ExportKind, "file">, image?: ImageChoice): Download {
  const { bytes, format, values, texture } = file.content;
  const stem = file.name.replace(/(?<=.)\.\w{1,5}$/, "");
  const selected = file.tree?.selected.node;
  if (kind === "unwrapped") return { name: `${stem}.${format === "packet" ? "amf" : (format ?? "bin")}`, bytes };
  if (kind === "json" && values?.jsonOf) {
    return { name: `${stem}.json`, bytes: encodeUtf8(`${JSON.stringify(values.jsonOf(), null, 2)}\n`) };
  }
  if (kind === "value" && selected) {
    const extension = selected.type === "bytes" ? "bin" : "txt";
    return { name: `${stem}.${selected.key ?? "value"}.${extension}`, bytes: bytesIn(selected) };
  }
  if (!texture || !image) throw new Error("There is nothing of that kind to save.");
  if (kind === "png") {
    const parts = [stem, image.codec, texture.isCube && `face${image.face}`, image.level > 0 && `level${image.level}`];
    return { name: `${parts.filter(Boolean).join(".")}.png`, bytes: pngOf(bytes, image) };
  }
  return { name: `${stem}.${kind}`, bytes: (kind === "dds" ? toDds : toKtx)(bytes, { codec: image.codec }) };
}
