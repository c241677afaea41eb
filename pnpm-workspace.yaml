packages: [packages/*, apps/*, tooling/*, samples]
allowBuilds: { node: true, deno: true, bun: true, esbuild: true, msgpackr-extract: false }
optimisticRepeatInstall: true
# pnpm would install this optional peer. It takes minutes to compile, so only "npm run check -- better-sqlite3" does.
overrides: { "@amfkit/sqlite-blob>better-sqlite3": "-" }
