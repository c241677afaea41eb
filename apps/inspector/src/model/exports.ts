// What can be saved from a file besides the file itself.
import { toDds, toKtx } from "@amfkit/atf";
import { concatBytes, encodeUtf8 } from "@amfkit/bytes/core";
import { bytesIn } from "@amfkit/files/edits";
import { FORMATS } from "@amfkit/files/formats";
import type { Download, ExportKind, ImageChoice } from "../views.ts";
import type { OpenFile } from "./open-file.ts";
import { pngOf } from "./texture.ts";

export function exportsOf({ revision, problem, wrappers }: OpenFile): ExportKind[] {
  const kinds: ExportKind[] = wrappers.length > 0 ? ["unwrapped"] : [];
  if (revision?.hasDocument && !problem) kinds.push("json");
  return kinds;
}

export function exportFrom(file: OpenFile, kind: Exclude<ExportKind, "file">, image?: ImageChoice): Download {
  const { bytes, format, texture } = file;
  const stem = file.name.replace(/(?<=.)\.\w{1,5}$/, "");
  const selected = file.tree?.selected.node;
  if (kind === "unwrapped") return { name: `${stem}.${format ? (FORMATS[format].extension ?? format) : "bin"}`, bytes };
  if (kind === "json" && file.revision) {
    return { name: `${stem}.json`, bytes: concatBytes(Array.from(file.revision.json(), encodeUtf8)) };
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
