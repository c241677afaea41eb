import { minify } from "terser";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["plugins"]>[number];

/**
 * Replaces named constants with their values where esbuild does not, which is in every file that has imports.
 * tsup's own Terser option is of no use here, because it writes the build machine's paths into the source maps.
 */
export const foldConstants: Plugin = {
  name: "fold-constants",
  async renderChunk(_code, chunk) {
    const { code = "", map } = await minify(chunk.code, {
      module: true,
      ecma: 2020,
      // Constants are named in capitals. Functions and classes stay where they are.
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
    // This map already leads back to the sources. tsup would combine a returned one with the earlier map again.
    chunk.map = map as string;
    return { code };
  },
};
