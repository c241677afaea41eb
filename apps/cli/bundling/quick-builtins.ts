import type { Plugin } from "./plugin.ts";

const NAMESPACE = "quick-builtins";
const BUILTINS = /^node:(buffer|child_process|events|fs|module|path|process|url|util)$/;

/**
 * Takes from Node's own modules only what is used. An import statement evaluates every lazy export: for `fs` and
 * `process` that loads the streams and opens standard input, which costs as much as the rest of our start-up.
 */
export function quickBuiltins(): Plugin {
  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: BUILTINS }, ({ path, kind }) =>
        kind === "import-statement" ? { path, namespace: NAMESPACE } : undefined,
      );
      build.onLoad({ filter: BUILTINS, namespace: NAMESPACE }, ({ path }) => ({ contents: facadeFor(path) }));
    },
  };
}

function facadeFor(name: string): string {
  const module = `process.getBuiltinModule("${name}")`;
  // The argument parser imports this for a feature that we do not use.
  if (name === "node:child_process") return `export default { get spawn() { return ${module}.spawn; } };`;
  const names = Object.keys(process.getBuiltinModule(name) as object);
  return [
    `const take = (name) => ${module}[name];`,
    `export default ${module};`,
    ...names.map((each) => `const $${each} = /* @__PURE__ */ take("${each}"); export { $${each} as ${each} };`),
  ].join("\n");
}
