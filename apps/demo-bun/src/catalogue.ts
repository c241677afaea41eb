import { AtfError, readAtf } from "@amfkit/atf";
import type { Textures } from "./textures.ts";

type Entry =
  | { name: string; png: string; width: number; height: number; faces: number; levels: number[]; codecs: string[] }
  | { name: string; error: string };

/** What each texture holds. A damaged one is listed with its error, and does not hide the others. */
export function catalogueOf(textures: Textures): Entry[] {
  return Array.from(textures.all(), ([name, atf]): Entry => {
    try {
      const { width, height, cubemap, levels, codecs } = readAtf(atf);
      const png = `/png?${new URLSearchParams({ name })}`;
      return { name, png, width, height, faces: cubemap ? 6 : 1, levels, codecs };
    } catch (error) {
      if (!(error instanceof AtfError)) throw error;
      return { name, error: error.message };
    }
  });
}

export function galleryOf(entries: Entry[]): string {
  const figures = entries.map((entry) => {
    const name = Bun.escapeHTML(entry.name);
    if ("error" in entry) return `<figure>${name}: ${Bun.escapeHTML(entry.error)}</figure>`;
    const caption = `${name}<br>${entry.width} × ${entry.height}, ${entry.codecs.join(", ")}`;
    return `<figure><img src="${entry.png}" alt="" loading="lazy"><figcaption>${caption}</figcaption></figure>`;
  });
  return `<!doctype html>
<html lang="en">
<title>Textures</title>
<style>
  body { font-family: system-ui; margin: 2rem }
  figure { display: inline-block; margin: 0 2rem 2rem 0 }
  img { max-width: 256px; background: repeating-conic-gradient(#ddd 0 25%, #fff 0 50%) 0 0 / 16px 16px }
</style>
<h1>Textures</h1>
${figures.join("\n")}
`;
}
