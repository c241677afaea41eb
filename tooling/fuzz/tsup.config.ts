import { defineConfig } from "tsup";

// The tests start these in every runtime, and Node 20 cannot run TypeScript.
export default defineConfig({
  entry: { probe: "src/hostile/probe.ts", slice: "src/slice.ts" },
  format: "esm",
  target: "node20",
  noExternal: [/^@amfkit\/(samples|files)/],
  // It finds its WebAssembly beside itself.
  external: ["sql.js"],
  esbuildPlugins: [
    {
      // A private import of @amfkit/bytes, which only resolves inside that package.
      name: "pako-loader",
      setup(build) {
        const path = "../../../packages/bytes/loaders/pako.cjs";
        build.onResolve({ filter: /^#pako$/ }, () => ({ path, external: true }));
      },
    },
  ],
  clean: true,
  removeNodeProtocol: false,
});
