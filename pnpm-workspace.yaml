packages: [packages/*, apps/*, tooling/*, samples]
allowBuilds: { node: true, deno: true, bun: true, esbuild: true, msgpackr-extract: false }
optimisticRepeatInstall: true
