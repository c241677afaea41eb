// The atlas that was dropped beside the open texture, and the outlines of its regions.
import { problemsOf, type Region, readAtlas } from "@amfkit/files/atlas";
import { counted, jsonString, shortened } from "@amfkit/files/text";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FileView, TextureView } from "../views.ts";

export interface DroppedAtlas {
  name: string;
  regions: Region[];
  /** The first warning of each kind, with the number of others like it. */
  warnings: string[];
}

export function droppedAtlasOf(name: string, bytes: Uint8Array, { size }: TextureView): DroppedAtlas {
  const kinds = new Map<string, { message: string; others: number }>();
  const onWarning = ({ code, message }: { code: string; message: string }): void => {
    const kind = kinds.get(code);
    if (kind) kind.others++;
    else kinds.set(code, { message, others: 0 });
  };
  const { regions } = readAtlas(bytes, { onWarning });
  for (const region of regions) {
    for (const { code, message } of problemsOf(region, size)) {
      onWarning({ code, message: `Region ${shortened(region.name, 80, jsonString)}: ${message}` });
    }
  }
  const warnings = [...kinds.values()].map(({ message, others }) =>
    others > 0 ? `${message} (${counted(others, "more warning")} of this kind.)` : message,
  );
  return { name, regions, warnings };
}

let attached: { fileId: FileView["id"]; atlas: DroppedAtlas } | undefined;

/**
 * Attaches an atlas to one file. Call it within a session command, because the page is redrawn when the command ends.
 */
export function attachAtlas(file: FileView, atlas: DroppedAtlas): void {
  attached = { fileId: file.id, atlas };
}

export function atlasOf(file: FileView): DroppedAtlas | undefined {
  return attached?.fileId === file.id ? attached.atlas : undefined;
}

export function regionAt(regions: Region[], x: number, y: number): Region | undefined {
  return regions.find(({ box }) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height);
}

/** Draws the region outlines over the parent element, which shows an area of `width` by `height` atlas pixels. */
export function Outlines(props: { regions: Region[]; width: number; height: number }): JSX.Element | null {
  const { regions, width, height } = props;
  // One path for all, since an atlas can have thousands of regions.
  const path = useMemo(
    () => regions.map(({ box }) => `M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z`).join(""),
    [regions],
  );
  if (regions.length === 0) return null;
  return (
    <svg class="regions" viewBox={`0 0 ${width} ${height}`} role="img" aria-label="Outlines of the atlas's regions">
      <path d={path} />
      <path d={path} />
    </svg>
  );
}
