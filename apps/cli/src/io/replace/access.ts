// Who may use a file. A rename puts a new file in the old one's place, so the new one needs the old one's access.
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

/** Who besides their owners may read all the files with these modes. */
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

/** Only root may give a file away, while any member of a group may choose that group. Some disks have no owners. */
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

/** An owner or a group may change if the mode gives it no other rights than everyone has. */
function lostOwnership(old: Stats, copy: Stats): string | undefined {
  const [owner, group, others] = [6, 3, 0].map((shift) => (old.mode >> shift) & 0o7);
  if (copy.uid !== old.uid && (owner !== others || group !== others)) return "owner";
  return copy.gid !== old.gid && group !== others ? "group" : undefined;
}

/** GNU's cp copies the ACL, and other extended attributes too. Elsewhere the two lists can only be compared. */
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
  // A plus after the mode says only that there is a list, so it must equal no other.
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
