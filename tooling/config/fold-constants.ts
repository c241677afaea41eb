import { minify } from "terser";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["plugins"]>[number];

/**
 * Replaces named constants with their values, to make bundles smaller. esbuild skips the files that have imports.
 * tsup's own Terser option is of no use here, because it writes the build machine's paths into the source maps.
 */
export const foldConstants: Plugin = {
  name: "fold-constants",
  async renderChunk(_code, chunk) {
    const { code = "", map } = await minify(chunk.code, {
      module: true,
      ecma: 2020,
      // top_retain keeps top-level names that have a lowercase letter, so functions and classes stay where they are.
      compress: { defaults: false, evaluate: true, reduce_vars: true, unused: true, top_retain: /[a-z]/ },
      mangle: false,
      keep_classnames: true,
      keep_fnames: true,
      format: {
        beautify: true,
        indent_level: 2,
        ascii_only: true,
        preserve_annotations: true,
        // tsup adds the source map's comment again afterwards.
        comments: /^(?!# sourceMappingURL)/,
      },
      sourceMap: { content: chunk.map as string, includeSources: true },
    });
    // Terser's map already leads to the sources. If we returned it, tsup would combine it with the earlier map again.
    chunk.map = map as string;
    return { code };
  },
};
