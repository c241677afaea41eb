import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { workspaceRoot } from "@amfkit/runtimes";
import { expect, test } from "vitest";
import { releases } from "../../src/records.ts";

/** A new release adds a line. No line ever changes: if this test fails, restore the record from git. */
const DIGESTS = {
  "0.1.0": "da679afe7b0922054f1512a9800b82db693f037ba4e722f3698b424e37d5e8dd",
  "0.2.0": "284febd2b195bf114511b43611b9163cd82cdf66ac92cd7e723d18b700f21ba1",
  "1.0.0": "3014009b668e6cdba618b05e686915cb7a0f745a59c23f8a092e7921f0990f41",
};

function digestOf(folder) {
  const files = readdirSync(folder, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
  const hash = createHash("sha256");
  for (const file of files.sort()) {
    if (statSync(join(folder, file)).isFile()) hash.update(`${file}\n`).update(readFileSync(join(folder, file)));
  }
  return hash.digest("hex");
}

test("every record is as it was made", () => {
  expect(Object.fromEntries(releases().map(({ name, folder }) => [name, digestOf(folder)]))).toEqual(DIGESTS);
});

test("a release cannot be recorded again", () => {
  const script = join(import.meta.dirname, "../../src/record.ts");
  const { status, stderr } = spawnSync(process.execPath, [script, workspaceRoot, "0.1.0"], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("never rewritten")]);
});
