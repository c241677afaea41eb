// npm run size
import { bundleOf } from "./measure.ts";

/** In bytes, minified and gzipped. A bundle that is known to miss its budget fails only above its `ceiling`. */
const BUDGETS = [
  // Its argument checks, and the state that it keeps out of its subclasses' way.
  { names: ["ByteBuffer"], from: "@amfkit/bytes", budget: 5000, ceiling: 6600 },
  // The AMF0 numberings, the estimate of memory, and the fast paths.
  { names: ["decode", "encode"], from: "@amfkit/amf", budget: 16_000, ceiling: 20_200 },
  { names: ["isAtf", "readAtfHeader"], from: "@amfkit/atf", budget: 3000 },
  // Any one encoder would take this over its budget.
  { names: ["decodeAtf"], from: "@amfkit/atf", budget: 20_000 },
];

for (const { names, from, budget, ceiling = budget } of BUDGETS) {
  const { gzippedBytes } = await bundleOf(names, from);
  const verdict = gzippedBytes <= budget ? "ok" : gzippedBytes <= ceiling ? "MISSED" : "FAILED";
  const size = `${String(gzippedBytes).padStart(6)} of ${String(budget).padStart(5)} bytes`;
  const known = ceiling > budget ? `, which fails above ${ceiling}` : "";
  console.log(`${verdict.padEnd(6)} ${size}  { ${names.join(", ")} } from "${from}"${known}`);
  if (gzippedBytes > ceiling) process.exitCode = 1;
}
