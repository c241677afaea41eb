import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { DraftFile } from "../src/commands/db/engine/draft-file.ts";
import { bytesAt, DiskFile } from "../src/io/disk-file.ts";
import { folderWith } from "./run.ts";

// Larger than the cache, so that reading it all sends every change to the scratch file.
const SIZE = 9 << 20;

it.each([false, true])("a draft acts as a copy of its original, which stays as it is (sealed: %s)", (isSealed) => {
  const original = Buffer.alloc(SIZE, "original");
  const folder = folderWith({ original });
  const place = fc.oneof(fc.nat(100_000), fc.nat(SIZE));
  const step = fc.tuple(
    fc.constantFrom("write", "write", "truncate", "compare"),
    place,
    fc.integer({ min: 1, max: 40_000 }),
  );
  const property = fc.property(fc.array(step, { minLength: 12 }), (steps) => {
    const draft = new DraftFile({ folder, isSealed }, new DiskFile(join(folder, "original")));
    const copy = Buffer.concat([original], SIZE * 2);
    for (const [action, position, length] of [...steps, ["compare"]]) {
      if (action === "write") draft.write(copy.subarray(position, position + length).fill(length), position);
      else if (action === "compare") expect(copy.subarray(0, SIZE).equals(bytesAt(draft, 0, SIZE))).toBe(true);
      else {
        draft.truncate(position);
        draft.truncate(SIZE);
        copy.fill(0, position);
      }
    }
    draft.close();
  });
  fc.assert(property, { numRuns: 4 });
  expect([readdirSync(folder), readFileSync(join(folder, "original")).equals(original)]).toEqual([["original"], true]);
});
