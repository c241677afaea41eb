import { writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { expect, it, vi } from "vitest";
import { ScratchFile } from "../src/commands/db/engine/scratch-file.ts";

// The file has no name, so what reaches the disk is seen on its way there.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, writeSync: vi.fn(fs.writeSync) };
});

it.each([
  [false, { plain: 3, different: 1 }],
  [true, { plain: 0, different: 3 }],
])("a scratch file that is sealed (%s) holds no plain text, and no keystream twice", (isSealed, expected) => {
  writeSync.mockClear();
  const block = Buffer.alloc(4096, "a secret");
  const file = new ScratchFile({ folder: tmpdir(), isSealed });
  for (const index of [0, 1, 0]) file.write(index, block, 0, block.length);
  const written = writeSync.mock.calls.map(([, bytes]) => bytes.toString("latin1"));
  const plain = written.filter((text) => text.includes("secret")).length;
  expect({ plain, different: new Set(written).size }).toEqual(expected);
  const read = Buffer.alloc(block.length);
  file.read(0, read);
  file.close();
  expect(read.equals(block)).toBe(true);
});
