import { fstatSync, openSync } from "node:fs";
import { resolve } from "node:path";
import { icacls, isReadableBeyond, PRIVATE_MODE } from "./replace/access.ts";

/** Windows's well-known id for whoever owns a file. */
const OWNER_RIGHTS = "*S-1-3-4";

/**
 * Creates a file that only its owner can read, and throws if the file exists. `isPrivate` is false if the file system
 * cannot restrict access.
 */
export function createPrivateFile(path: string): { descriptor: number; isPrivate: boolean } {
  const descriptor = openSync(path, "wx+", PRIVATE_MODE);
  const isPrivate =
    process.platform === "win32"
      ? icacls([resolve(path), "/inheritance:r", "/grant:r", `${OWNER_RIGHTS}:F`]) !== undefined
      : !isReadableBeyond(fstatSync(descriptor), 0);
  return { descriptor, isPrivate };
}
