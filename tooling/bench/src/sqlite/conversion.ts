import { deepStrictEqual } from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { peakOfCommand, reportPeak } from "./command.ts";
import { makePhotos, openNative } from "./drivers.ts";

const BLOB_BYTES = 1 << 20;
const BLOBS = 1024;

/** Unwraps 1 GiB of blobs with the built command on Node 20, and prints the most memory that its process held. */
export function measureConversion(folder: string): void {
  const [source, output] = ["large.db", "unwrapped.db"].map((name) => join(folder, name));
  makePhotos(source, BLOBS, BLOB_BYTES);
  const start = performance.now();
  const peak = peakOfCommand("node20", folder, ["db", "unwrap", source, "-o", output]);
  const seconds = (performance.now() - start) / 1000;
  const { air, close } = openNative(output);
  deepStrictEqual(
    [...air.query("SELECT count(*) AS n FROM photos WHERE length(image) = ?", [BLOB_BYTES])],
    [{ n: BLOBS }],
  );
  close();
  console.log(
    `\namfkit db unwrap on Node 20, ${(statSync(source).size / 1e9).toFixed(2)} GB in ${seconds.toFixed(1)} s`,
  );
  reportPeak(peak);
}
