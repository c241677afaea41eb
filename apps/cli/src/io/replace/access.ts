// File ownership and permissions. A rename puts a new file in the old one's place, so the new file must be given the
// old one's owner, group, mode and ACL.
import { fchmodSync, fchownSync, fstatSync, realpathSync, type Stats } from "node:fs";
import { join, resolve } from "node:path";
import { Failure } from "../../failure.ts";
import { outputOfTool } from "./system-tool.ts";

export const PRIVATE_MODE = 0o600;
const [GROUP_READS, OTHERS_READ] = [0o040, 0o004];
export const EVERYONE_READS: number = GROUP_READS | OTHERS_READ;

interface OpenFile {
  path: string;
  descriptor: number;
}

/** Returns the group and other read bits that an output may have without exposing any input with these modes. */
export function readersOf(modes: number[]): number {
  return modes.reduce((readers, mode) => (mode & OTHERS_READ ? readers : readers & mode), EVERYONE_READS);
}

/** True if more than its owner and `readers` may read a file. On Windows the mode does not tell. */
export function isReadableBeyond({ mode }: Stats, readers: number): boolean {
  return process.platform !== "win32" && (mode & EVERYONE_READS & ~readers) !== 0;
}

/** Gives `copy` the owner, group, mode and access control list (ACL) of `file`. Throws if anyone's access would change. */
export function copyAccess(file: string, old: Stats, copy: OpenFile): void {
  const lost = lostOwnership(old, copyOwnership(old, copy)) ?? lostAcl(realpathSync(file), copy);
  if (lost) throw cannotKeep(lost, file);
  attempt(() => fchmodSync(copy.descriptor, old.mode & 0o777));
}

/** Gives `copy`, which stays private, to the owner of `file`. Throws if that owner would be locked out. */
export function copyOwner(file: string, old: Stats, copy: OpenFile): void {
  if (copyOwnership(old, copy).uid !== old.uid) throw cannotKeep("owner", file);
}

/**
 * Copies the group and the owner as far as that is allowed, and returns the resulting stats. Only root may change the
 * owner, any member of a group may set that group, and some file systems have no owners.
 */
function copyOwnership(old: Stats, { descriptor }: OpenFile): Stats {
  attempt(() => fchownSync(descriptor, fstatSync(descriptor).uid, old.gid));
  attempt(() => fchownSync(descriptor, old.uid, old.gid));
  return fstatSync(descriptor);
}

function cannotKeep(what: string, file: string): Failure {
  return new Failure(
    `Cannot replace ${file}: its ${what} cannot be kept, so someone would gain or lose access. ` +
      "Write a new file with -o, and copy that over it.",
  );
}

/**
 * Returns "owner" or "group" if that could not be kept. A change is harmless if the mode gives the owner or group the
 * same rights as everyone else.
 */
function lostOwnership(old: Stats, copy: Stats): string | undefined {
  const [owner, group, others] = [6, 3, 0].map((shift) => (old.mode >> shift) & 0o7);
  if (copy.uid !== old.uid && (owner !== others || group !== others)) return "owner";
  return copy.gid !== old.gid && group !== others ? "group" : undefined;
}

/**
 * Copies the ACL, and returns "access control list" if it could not be kept. On Linux, GNU cp copies the ACL and other
 * extended attributes. Elsewhere we can only check that the two files already have the same ACL.
 */
function lostAcl(file: string, copy: OpenFile): string | undefined {
  // Given the path, cp would make a new, empty file if another run has just deleted the copy.
  const openCopy = `/proc/${process.pid}/fd/${copy.descriptor}`;
  const args = ["--attributes-only", "--preserve=all", "--no-preserve=timestamps,ownership,links", file, openCopy];
  if (process.platform === "linux" && outputOfTool("cp", args) !== undefined) return undefined;
  return aclOf(file) === aclOf(resolve(copy.path)) ? undefined : "access control list";
}

/** A text that is the same for files with the same ACL, and empty if the system does not tell. */
function aclOf(path: string): string {
  if (process.platform === "win32") {
    // The entries start in the column after the path, and (I) only says that an entry is inherited.
    const lines = (icacls([path]) ?? "").split(/\r?\n/).filter((line) => line.includes(":("));
    return [...new Set(lines.map((line) => line.slice(path.length).replace("(I)", "").trim()))].sort().join();
  }
  if (process.platform === "darwin") {
    return (outputOfTool("/bin/ls", ["-lde", path]) ?? "").split("\n").slice(1).join();
  }
  // A "+" after the mode shows that there is an ACL but not its entries. Return the path, so that it matches no other
  // file's ACL.
  return outputOfTool("ls", ["-ld", path])?.[10] === "+" ? path : "";
}

/** Runs Windows's program for ACLs. By its bare name, it would first be looked for in the current folder. */
export function icacls(args: string[]): string | undefined {
  return outputOfTool(join(process.env.SystemRoot ?? "C:\\Windows", "System32", "icacls.exe"), args);
}

function attempt(change: () => void): void {
  try {
    change();
  } catch {}
}
