// npm run size
import { bundleOf } from "./measure.ts";

/** Limits are bytes, minified and gzipped. */
const BUDGETS = [
  { names: ["ByteBuffer"], from: "@amfkit/bytes", limit: 5000 },
  { names: ["decode", "encode"], from: "@amfkit/amf", limit: 16_000 },
  { names: ["isAtf", "readAtfHeader"], from: "@amfkit/atf", limit: 3000 },
  // Any one encoder would take this over its limit.
  { names: ["decodeAtf"], from: "@amfkit/atf", limit: 20_000 },
];

for (const { names, from, limit } of BUDGETS) {
  const { gzippedBytes } = await bundleOf(names, from);
  const fits = gzippedBytes <= limit;
  const size = `${String(gzippedBytes).padStart(6)} of ${String(limit).padStart(5)} bytes`;
  console.log(`${fits ? "ok  " : "OVER"} ${size}  { ${names.join(", ")} } from "${from}"`);
  if (!fits) process.exitCode = 1;
}
