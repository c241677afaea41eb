// Reading blobs through an adapter against the bare driver, and the memory that converting a large database takes.
import { equal } from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { currentRuntime } from "@amfkit/runtimes";
import { compare, contender } from "../compare.ts";
import { measureConversion } from "../sqlite/conversion.ts";
import { type Connection, makePhotos, openNative, openSqlJs, type Photo } from "../sqlite/drivers.ts";

const SQL = "SELECT id, image FROM photos";
const TABLES = [
  { count: 10_000, size: 256, prefix: 3 },
  { count: 3000, size: 4096, prefix: 3 },
  { count: 200, size: 65_536, prefix: 4 },
];

function totalLength(rows: Iterable<unknown>, skipped = 0): number {
  let total = 0;
  for (const { image } of rows as Iterable<Photo>) total += (skipped ? image.subarray(skipped) : image).length;
  return total;
}

async function compareReading(
  { name, air, bare, close }: Connection,
  { count, size, prefix }: (typeof TABLES)[0],
): Promise<void> {
  const reading = (title: string, rows: () => Iterable<unknown>, length: number) =>
    contender({ name: title, run: () => totalLength(rows()), check: (total) => equal(total, count * length) });
  await compare({
    title: `${name}: ${count} blobs of ${size} bytes`,
    contenders: [
      reading("bare driver", () => bare(SQL), size + prefix),
      reading("select()", () => air.select("photos"), size),
      reading("query()", () => air.query(SQL), size),
      // The least that any way of dropping the prefix without a copy can cost.
      contender({
        name: "bare driver and subarray()",
        run: () => totalLength(bare(SQL), prefix),
        check: (total) => equal(total, count * size),
      }),
    ],
    rounds: 15,
    targets: ["select()", "query()"].map((subject) => ({ subject, against: ["bare driver"], atLeast: 1 / 1.2 })),
  });
  close();
}

if (currentRuntime() === "node20") console.log("Node 20 has no SQLite of its own to make the databases with.");
else {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-bench-"));
  try {
    for (const table of TABLES) {
      const file = join(folder, `${table.size}.db`);
      makePhotos(file, table.count, table.size);
      await compareReading(openNative(file), table);
      await compareReading(await openSqlJs(file), table);
    }
    // It runs on Node 20 whichever runtime this is, so once is enough.
    if (currentRuntime() === "node24") measureConversion(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
