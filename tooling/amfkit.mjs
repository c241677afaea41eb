// `npm run amfkit`. npm starts a script in the checkout, but the files that it is given are where npm was run.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: this is no task of turbo
process.chdir(process.env.INIT_CWD ?? ".");
await import("../apps/cli/dist/cli.js");
