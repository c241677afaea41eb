import { UsageError } from "../../failure.ts";
import { endProgress, say, showProgress } from "../../terminal/messages.ts";
import type { ExtractFlags } from "./atlas.ts";
import { forEachTexture } from "./each-texture.ts";
import { productsOf } from "./products.ts";
import { listSources } from "./sources.ts";
import { Target } from "./target.ts";

export async function runExtract(paths: string[], flags: ExtractFlags): Promise<void> {
  if (flags.atlas !== undefined) return (await import("./atlas.ts")).extractAtlas(flags.atlas, paths, flags);
  if (paths.length === 0) throw new UsageError("missing required argument 'inputs'");
  const target = new Target(paths, flags);
  if (target.type !== "png" && (flags.face !== undefined || flags.level !== undefined)) {
    throw new UsageError(`--face and --level are for PNG. A ${target.type.toUpperCase()} file holds them all.`);
  }
  const sources = listSources(paths);
  let extracted = 0;
  for (const [index, source] of sources.entries()) {
    const count = sources.length > 1 ? `[${index + 1}/${sources.length}] ` : "";
    const written: string[] = [];
    const isWell = await forEachTexture(source, flags, async (found) => {
      for (const product of productsOf(found, target.type, flags)) {
        if (!flags.quiet) showProgress(`${count}${found.name}`);
        const file = await target.write(source, product);
        if (file) written.push(file);
      }
    });
    if (isWell) extracted++;
    if (written.length > 0 && !flags.quiet) {
      say(`${count}Wrote ${written[0]}${written.length > 1 ? ` and ${written.length - 1} more` : ""}`);
    }
  }
  endProgress();
  if (sources.length > 1 && !flags.quiet) say(`Extracted ${extracted} of ${sources.length} files.`);
}
