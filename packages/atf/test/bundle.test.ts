import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** The source files that leave code in a browser bundle of `names`. */
async function filesBundledFor(names: string) {
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from "./index.ts";`, resolveDir: pathOf("../src") },
    alias: {
      "@amfkit/bytes/core": pathOf("../../bytes/src/core/index.ts"),
      "@amfkit/bytes/lzma": pathOf("../../bytes/src/lzma/index.ts"),
    },
    // The published package is one file, so each statement has to be removable without help from "sideEffects".
    plugins: [
      {
        name: "keep-every-module",
        setup: (hooks) =>
          hooks.onResolve({ filter: /^\./ }, ({ path, resolveDir }) =>
            resolveDir.includes("bytes") ? undefined : { path: join(resolveDir, path), sideEffects: true },
          ),
      },
    ],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}

const isCodec = (file: string) => /\/(jxr|lzma|split|encode|interchange)\/|(dxt|etc|eac|pvrtc)-/.test(file);

test("reading headers and listing blocks brings no decoder or encoder into a bundle", async () => {
  expect((await filesBundledFor("isAtf, readAtfHeader, readAtf, findAtf, AtfError")).filter(isCodec)).toEqual([]);
  expect((await filesBundledFor("decodeAtf")).filter(isCodec).length).toBeGreaterThan(10);
});

test("decoding and exporting bring no encoder into a bundle", async () => {
  const isEncoder = (file: string) => /\/encode\/|\/(write-atf|import-texture|from-dds|from-ktx)\.ts/.test(file);
  expect((await filesBundledFor("decodeAtf, decodeAtfBlocks, toDds, toKtx")).filter(isEncoder)).toEqual([]);
  expect((await filesBundledFor("encodeAtf")).filter(isEncoder).length).toBeGreaterThan(20);
});
