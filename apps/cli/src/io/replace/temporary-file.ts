// The temporary file of a write, which is also the lock on its target: Node has no file locks.
//
// Its name tells the target, the time and the process. A run first makes its own, and then looks for those of other
// runs. It gives way to an earlier one that is still at work, and deletes any other. A run whose file was deleted
// fails at its rename. So a wrong guess about whether a run is alive can cost a refusal, but never an edit.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf } from "../../failure.ts";

/**
 * A temporary file that has not been written for this long is abandoned, even if its process id is in use, because ids
 * are reused.
 */
const ABANDONED_AFTER_MS = 10_000;

/** The signals that end a run, with their numbers. Windows has SIGBREAK, for Ctrl+Break, and nothing sends SIGTERM. */
const SIGNALS: Record<string, number> =
  process.platform === "win32" ? { SIGHUP: 1, SIGINT: 2, SIGBREAK: 21 } : { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

const listedFolders = new Set<string>();

export function temporaryNameFor(target: string): string {
  return join(dirname(target), `${prefixFor(target)}${Date.now()}-${process.pid}.tmp`);
}

/** Call this once `temporary` exists. Returns false if another run has the target. */
export function claimTarget(target: string, temporary: string): boolean {
  const folder = dirname(target);
  // Listing a folder again for each of thousands of new files would take quadratic time.
  if (listedFolders.has(folder) && !existsSync(target)) return true;
  listedFolders.add(folder);
  const [prefix, own] = [prefixFor(target), basename(temporary)];
  for (const name of namesIn(folder).filter((each) => each.startsWith(prefix) && each !== own)) {
    const path = join(folder, name);
    if (name < own && isAtWork(path)) return false;
    try {
      rmSync(path, { force: true });
    } catch {
      // In a folder such as /tmp, only its owner may delete a file.
      if (isAtWork(path)) return false;
    }
  }
  return true;
}

/** Deletes `temporary` if the user stops the command. Returns a function that ends the watch. */
export function removeOnSignal(temporary: string): () => void {
  const handlers = Object.entries(SIGNALS).map(([signal, number]) => {
    const handler = (): void => {
      rmSync(temporary, { force: true });
      stop();
      // A shell stops its loop only if the command died of the signal. Windows cannot send a signal.
      if (process.platform === "win32") process.exit(128 + number);
      process.kill(process.pid, signal);
    };
    process.on(signal, handler);
    return { signal, handler };
  });
  const stop = (): void => {
    for (const { signal, handler } of handlers) process.off(signal, handler);
  };
  return stop;
}

/**
 * The start of the names of a target's temporary files. It uses an FNV-1a hash of the target's name, because the name
 * itself may already have the maximum length.
 */
function prefixFor(target: string): string {
  // Windows and macOS have one file for names that differ only in case.
  const name = process.platform === "linux" ? basename(target) : basename(target).normalize().toUpperCase();
  const hash = Buffer.from(name).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193) >>> 0, 0x811c9dc5);
  return `.amfkit-${hash.toString(16)}-`;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A drop folder can be written but not listed.
    return [];
  }
}

function isAtWork(temporary: string): boolean {
  const pid = Number(/(\d+)\.tmp$/.exec(temporary)?.[1]);
  const writtenAt = statSync(temporary, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // In a container, every run may get the same process number.
  return pid !== process.pid && Date.now() - writtenAt < ABANDONED_AFTER_MS && isRunning(pid);
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process remains as a zombie until its parent asks for its exit code.
    return process.platform !== "linux" || !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, "latin1"));
  } catch (error) {
    // It is another user's process.
    return codeOf(error) === "EPERM";
  }
}
