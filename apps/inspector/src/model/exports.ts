// What can be downloaded of a file.

import { toDds, toKtx } from "@amfkit/atf";
import { concatBytes, encodeUtf8 } from "@amfkit/bytes/core";
import { bytesIn } from "@amfkit/files/edits";
import { FORMATS } from "@amfkit/files/formats";
import type { PartOutline } from "@amfkit/files/outline";
import type { Download, ExportKind, ImageChoice } from "../views.ts";
import type { OpenFile } from "./open-file.ts";
import { stemOf } from "./read-content.ts";
import { pngOf } from "./texture.ts";

export function exportsOf({ revision, problem, wrappers }: OpenFile): ExportKind[] {
  const kinds: ExportKind[] = wrappers.length > 0 ? ["unwrapped"] : [];
  if (revision?.hasDocument && !problem) kinds.push("json");
  return kinds;
}

/** A save keeps its own name, without its folders. A body of a HAR is named for its entry. */
export function fileNameOf({ path, format, text }: PartOutline): string {
  const stem = path.length === 1 ? `${path[0]}`.replace(/^.*[/\\]/s, "").replace(/\.sol$/i, "") : path.join("-");
  const unknown = path.length === 1 ? "sol" : text === undefined ? "bin" : "txt";
  return `${stem || "save"}.${format ? (FORMATS[format].extension ?? format) : unknown}`;
}

export function exportFrom(file: OpenFile, kind: ExportKind, image?: ImageChoice): Download {
  const { bytes, format, texture } = file;
  const stem = stemOf(file.name);
  const selected = file.tree?.selected.node;
  const part = kind === "part" ? file.selectedPart : undefined;
  if (part?.bytes) return { name: fileNameOf(part), bytes: part.bytes };
  if (kind === "file" || kind === "part") return { name: file.name, bytes: file.toBytes() };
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
  return {
    name: `${stem}.${image.codec}.${kind}`,
    bytes: (kind === "dds" ? toDds : toKtx)(bytes, { codec: image.codec }),
  };
}
