import { about, UsageError } from "../../failure.ts";
import { endProgress, say, showProgress } from "../../terminal/messages.ts";
import type { ExtractFlags } from "./atlas.ts";
import { forEachTexture, reportFailure } from "./each-texture.ts";
import { productsOf } from "./products.ts";
import { listSources, type Source } from "./sources.ts";
import { Target } from "./target.ts";
import { InOrder } from "./threads/in-order.ts";
import { type Pool, withPool } from "./threads/pool.ts";

export async function runExtract(paths: string[], flags: ExtractFlags): Promise<void> {
  if (flags.atlas !== undefined) return (await import("./atlas.ts")).extractAtlas(flags.atlas, paths, flags);
  if (paths.length === 0) throw new UsageError("missing required argument 'inputs'");
  const target = new Target(paths, flags);
  if (target.type !== "png" && (flags.face !== undefined || flags.level !== undefined)) {
    throw new UsageError(`--face and --level are for PNG. A ${target.type.toUpperCase()} file holds them all.`);
  }
  const sources = listSources(paths);
  const extracted = await withPool(flags, (pool) => extractEach(sources, target, pool, flags));
  endProgress();
  if (sources.length > 1 && !flags.quiet) say(`Extracted ${extracted} of ${sources.length} files.`);
}

/** Returns how many files were extracted without a failure. */
async function extractEach(sources: Source[], target: Target, pool: Pool, flags: ExtractFlags): Promise<number> {
  const queue = new InOrder(pool);
  let extracted = 0;
  for (const [index, source] of sources.entries()) {
    const count = sources.length > 1 ? `[${index + 1}/${sources.length}] ` : "";
    const written: string[] = [];
    // The first failure of a texture is reported, and its other products are dropped.
    const failed = new Set<string>();
    const isReadable = await forEachTexture(source, flags, async (found) => {
      for (const { suffix, bytes, make } of productsOf(found, target.type, flags)) {
        const finish = async (content: Promise<Uint8Array>): Promise<void> => {
          if (failed.has(found.name)) return;
          if (!flags.quiet) showProgress(`${count}${found.name}`);
          try {
            const file = await about(found.name, () => target.write(source, suffix, content));
            if (file) written.push(file);
          } catch (error) {
            failed.add(found.name);
            reportFailure(error);
          }
        };
        await queue.add({ bytes, start: () => make(pool), finish });
      }
    });
    await queue.after(() => {
      if (isReadable && failed.size === 0) extracted++;
      if (written.length === 0 || flags.quiet) return;
      say(`${count}Wrote ${written[0]}${written.length > 1 ? ` and ${written.length - 1} more` : ""}`);
    });
  }
  await queue.finishAll();
  return extracted;
}
