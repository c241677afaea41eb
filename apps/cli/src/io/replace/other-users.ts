// Other programs that have a file open. After a rename they would go on with the old file, and their writes be lost.
// Windows needs no search, because it refuses the rename.
import { type BigIntStats, lstatSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { Failure } from "../../failure.ts";
import { outputOfTool } from "./system-tool.ts";

export interface OtherUser {
  pid: number;
  /** The name of its program, where the system tells. */
  program: string | undefined;
  /** True if it has the file open for writing, or holds a lock on it as SQLite does. */
  mayWrite: boolean;
}

/** Throws if the system shows another program that may write to `file`, or with `evenReading` any that has it open. */
export function checkNotInUse(file: string, { evenReading = false } = {}): void {
  if (process.platform === "win32" || !statSync(file, { throwIfNoEntry: false })) return;
  const users = (process.platform === "linux" ? usersInProc : usersByLsof)(realpathSync(file));
  const user = users.find(({ pid, mayWrite }) => pid !== process.pid && (mayWrite || evenReading));
  if (!user) return;
  const who = `${user.program ?? "another program"} (process ${user.pid})`;
  throw new Failure(`Cannot replace ${file}: ${who} has it open. Close that, or write a new file with -o.`);
}

/** Linux shows the locks of all users, and the open files of the user's own processes. Root sees all. */
function usersInProc(path: string): OtherUser[] {
  const stats = statSync(path, { bigint: true });
  const pids = (ifReadable(() => readdirSync("/proc")) ?? []).map(Number).filter(Number.isInteger);
  const opened = pids.flatMap((pid) => {
    const links = (ifReadable(() => readdirSync(`/proc/${pid}/fd`)) ?? []).map((name) => `/proc/${pid}/fd/${name}`);
    const modes = links.flatMap((link) => ifReadable(() => modeIfOpenOn(link, path, stats)) ?? []);
    return modes.map((mode) => ({ pid, mayWrite: (mode & 0o200) !== 0 }));
  });
  return [...opened, ...lockHolders(stats).map((pid) => ({ pid, mayWrite: true }))].map((user) => {
    return { ...user, program: ifReadable(() => readFileSync(`/proc/${user.pid}/comm`, "utf8").trim()) };
  });
}

/** The mode of a descriptor's link tells how the file was opened. `undefined` if it leads to another file. */
function modeIfOpenOn(link: string, path: string, { dev, ino }: BigIntStats): number | undefined {
  // Compare names first, because a stat of every open file could hang on an unreachable network disk.
  if (basename(readlinkSync(link)) !== basename(path)) return undefined;
  const opened = statSync(link, { bigint: true });
  return opened.dev === dev && opened.ino === ino ? lstatSync(link).mode : undefined;
}

/** A line is `1: POSIX ADVISORY WRITE pid major:minor:inode start end`. FLOCK is left out: `flock FILE amfkit` uses it. */
export function lockHolders({ dev, ino }: BigIntStats): number[] {
  const device = [(dev >> 8n) & 0xfffn, (dev & 0xffn) | ((dev >> 12n) & 0xfff00n)];
  const id = [...device.map((part) => part.toString(16).padStart(2, "0")), ino].join(":");
  const locks = ifReadable(() => readFileSync("/proc/locks", "latin1")) ?? "";
  return Array.from(locks.matchAll(new RegExp(`(?:POSIX|OFDLCK) .* (-?\\d+) ${id} `, "g")), ([, pid]) => Number(pid));
}

/** For macOS and the BSDs. Each line is a field, marked by its first letter: p starts a process, c names it, a is access. */
export function usersByLsof(path: string): OtherUser[] {
  const processes = (outputOfTool("lsof", ["-w", "-F", "pca", "--", path]) ?? "").split(/^p/m).slice(1);
  return processes.map((fields) => ({
    pid: Number.parseInt(fields, 10),
    program: /^c(.*)/m.exec(fields)?.[1],
    mayWrite: /^a[wu]/m.test(fields),
  }));
}

/**
 * Returns `undefined` if `read` fails. A process can exit during the scan, and other users' processes are not readable.
 */
function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
