import { fstatSync, openSync, readSync } from "node:fs";
import type { FileReader } from "@amfkit/sqlite-blob/encryption";

/** A file that is open read-only until the process ends. */
export function openDiskFile(path: string): FileReader {
  const descriptor = openSync(path, "r");
  return { size: fstatSync(descriptor).size, read: (target, position) => readFully(descriptor, target, position) };
}

/** Fills `target` unless the file ends first, and returns how much was read. */
export function readFully(descriptor: number, target: Uint8Array, position: number): number {
  let done = 0;
  while (done < target.length) {
    const count = readSync(descriptor, target, done, target.length - done, position + done);
    if (count === 0) break;
    done += count;
  }
  return done;
}

/** A copy of up to `length` bytes. */
export function bytesAt(file: FileReader, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, file.read(bytes, position));
}
