// Decrypting a database of 256 MB with AIR's 1 KiB pages, against the AES-128-CBC that its MAC cannot do without.
import { equal } from "node:assert/strict";
import { createCipheriv, randomBytes } from "node:crypto";
import { fstatSync, mkdtempSync, openSync, readSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { currentRuntime } from "@amfkit/runtimes";
import { decryptingReader } from "@amfkit/sqlite-blob/encryption";
import { compare, contender } from "../compare.ts";
import { peakOfCommand, reportPeak } from "../sqlite/command.ts";
import { makePhotos, openNative } from "../sqlite/drivers.ts";

const BLOBS = 256;
const BLOB_BYTES = 1_000_000;
/** Bare AES is fastest in pieces that stay in the cache. */
const CHUNK_BYTES = 1 << 16;
const BARE = "bare AES-128-CBC encryption, in memory";
const READER = "decryptingReader(), from a file";
const COMMAND = "amfkit db decrypt, file to file, with start-up";
const key = randomBytes(16);

function encryptBare(data: Uint8Array): number {
  const cipher = createCipheriv("aes-128-cbc", key, new Uint8Array(16));
  let length = 0;
  for (let at = 0; at < data.length; at += CHUNK_BYTES)
    length += cipher.update(data.subarray(at, at + CHUNK_BYTES)).length;
  return length;
}

function decryptAll(descriptor: number): number {
  const read = (target: Uint8Array, position: number): number =>
    readSync(descriptor, target, 0, target.length, position);
  const reader = decryptingReader({ size: fstatSync(descriptor).size, read }, key);
  const chunk = new Uint8Array(CHUNK_BYTES);
  let length = 0;
  while (length < reader.size) length += reader.read(chunk, length);
  return length;
}

function checkPhotos(file: string): void {
  const { air, close } = openNative(file);
  const image = new Uint8Array(BLOB_BYTES).fill(0xab);
  equal([...air.select("photos", { columns: ["id"], where: { image } })].length, BLOBS);
  close();
}

async function measure(folder: string): Promise<void> {
  const [plain, encrypted, output, keyFile] = ["plain.db", "encrypted.db", "out.db", "key"].map((name) =>
    join(folder, name),
  );
  const db = (...args: string[]): number => peakOfCommand("node24", folder, ["db", ...args, "--key-file", keyFile]);
  writeFileSync(keyFile, key);
  makePhotos(plain, BLOBS, BLOB_BYTES);
  const start = performance.now();
  const encryptPeak = db("encrypt", plain, "-o", encrypted);
  console.log(`amfkit db encrypt, with a rebuild: ${((performance.now() - start) / 1000).toFixed(1)} s`);
  reportPeak(encryptPeak);
  rmSync(plain);

  const { size } = statSync(encrypted);
  const data = new Uint8Array(size).fill(1);
  const descriptor = openSync(encrypted, "r");
  let peak = 0;
  await compare({
    title: `Decrypting ${(size / 1e6).toFixed(0)} MB`,
    contenders: [
      contender({ name: BARE, run: () => encryptBare(data), check: (length) => equal(length, size) }),
      contender({ name: READER, run: () => decryptAll(descriptor), check: (length) => equal(length, size) }),
      contender({
        name: COMMAND,
        run() {
          // Replacing a file would wait for the disk.
          rmSync(output, { force: true });
          peak = Math.max(peak, db("decrypt", encrypted, "-o", output));
          return output;
        },
        check: checkPhotos,
      }),
    ],
    rounds: 5,
    targets: [READER, COMMAND].map((subject) => ({ subject, against: [BARE], atLeast: 1 / 3 })),
  });
  reportPeak(peak);
}

if (currentRuntime() !== "node24") console.log("This suite runs on Node 24.");
else {
  const folder = mkdtempSync(join(tmpdir(), "amfkit-bench-"));
  await measure(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}
