// npm run size
import { bundleOf } from "./measure.ts";

/** In bytes, minified and gzipped. Raise a budget only by what a new public feature measures. */
const BUDGETS = [
  { names: ["ByteBuffer"], from: "@amfkit/bytes", budget: 6950 },
  { names: ["ByteArray"], from: "@amfkit/bytes", budget: 33_000 },
  { names: ["decode", "encode"], from: "@amfkit/amf", budget: 21_130 },
  // A registered class may be externalizable, which needs ByteArray.
  { names: ["decode", "registerClassAlias"], from: "@amfkit/amf", budget: 48_000 },
  { names: ["isAtf", "readAtfHeader"], from: "@amfkit/atf", budget: 3000 },
  // Any one encoder would take this over its budget.
  { names: ["decodeAtf"], from: "@amfkit/atf", budget: 20_000 },
];

for (const { names, from, budget } of BUDGETS) {
  const { gzippedBytes } = await bundleOf(names, from);
  const verdict = gzippedBytes <= budget ? "ok" : "FAILED";
  const size = `${String(gzippedBytes).padStart(6)} of ${String(budget).padStart(5)} bytes`;
  console.log(`${verdict.padEnd(6)} ${size}  { ${names.join(", ")} } from "${from}"`);
  if (gzippedBytes > budget) process.exitCode = 1;
}
