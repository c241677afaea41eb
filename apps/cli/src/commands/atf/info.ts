import type { AtfImage, AtfTexture } from "@amfkit/atf";
import { safeText } from "@amfkit/files/text";
import { messageOf } from "../../failure.ts";
import { print } from "../../io/output.ts";
import { warn } from "../../terminal/messages.ts";
import { type Found, forEachTexture } from "./each-texture.ts";
import { listSources } from "./sources.ts";

export async function runInfo(paths: string[], flags: { json?: boolean; maxOutputBytes?: number }): Promise<void> {
  let separator = "";
  for (const source of listSources(paths)) {
    await forEachTexture(source, flags, async (found) => {
      const { texture } = found;
      await print(flags.json ? jsonOf(found, texture) : separator + textOf(found, texture));
      separator = "\n";
      const errors = texture.images.flatMap(({ error }) => error ?? []);
      const damage = errors.find(({ code }) => code !== "UNSUPPORTED");
      if (damage) throw damage;
      if (errors.length > 0) warn(`${found.name}: ${messageOf(errors[0])}`);
    });
  }
}

function jsonOf({ source, offset }: Found, texture: AtfTexture): string {
  const images = texture.images.map((image) => {
    const { face, level, codec, width, height, error } = image;
    return { face, level, codec, width, height, byteLength: bytesIn([image]), error: error?.code };
  });
  return `${safeText(JSON.stringify({ file: source.file, offset, ...texture, images }))}\n`;
}

function textOf({ name }: Found, texture: AtfTexture): string {
  const { width, height, cubemap, format, formatName, context3dFormat, version, levels, mipCount, codecs } = texture;
  const lines = [
    `Size     ${width}x${height}${cubemap ? ", cube map (faces 0 to 5: -X, +X, -Y, +Y, -Z, +Z)" : ""}`,
    `Format   ${format}, ${formatName} (Context3D "${context3dFormat}")`,
    `Version  ${version}`,
    `Levels   ${mipCount}${levels.length < mipCount ? `, ${levels.length} with data` : ""}`,
    `Codecs   ${codecs.join(", ") || "none"}`,
    `Length   ${texture.byteLength} bytes`,
    ...(levels.length > 0 ? levelTable(texture) : []),
  ];
  return `${safeText(name)}\n${lines.map((line) => `  ${line}\n`).join("")}`;
}

/** The bytes that each codec takes at each level, over all faces. */
function levelTable({ levels, codecs, images }: AtfTexture): string[] {
  const rows = levels.map((level) => {
    const ofLevel = images.filter((image) => image.level === level);
    const sizes = codecs.map((codec) => bytesIn(ofLevel.filter((image) => image.codec === codec)) || "-");
    return [level, `${ofLevel[0].width}x${ofLevel[0].height}`, ...sizes];
  });
  return [["Level", "Pixels", ...codecs.map((codec) => `${codec} bytes`)], ...rows].map((cells) =>
    cells.map((cell, column) => String(cell).padStart(column === 0 ? 5 : 13)).join(""),
  );
}

function bytesIn(images: AtfImage[]): number {
  return images.flatMap(({ blocks }) => blocks).reduce((sum, { data }) => sum + data.length, 0);
}
