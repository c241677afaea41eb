import type { RuntimeName } from "./runtimes.ts";

/** Each demo's runtime, followed by the arguments that start the demo in it. */
export const DEMOS: Record<string, [RuntimeName, ...string[]]> = {
  node: ["node24", "apps/demo-node/src/main.ts"],
  deno: ["deno", "run", "--no-prompt", "--allow-net=127.0.0.1", "apps/demo-deno/src/main.ts"],
  bun: ["bun", "apps/demo-bun/src/main.ts"],
  "rtmp-record": ["node24", "apps/demo-rtmp/src/record.ts"],
  "rtmp-publish": ["node24", "apps/demo-rtmp/src/publish.ts"],
};
