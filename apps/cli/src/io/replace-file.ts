import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes under a temporary name and renames. An existing file keeps its mode and owner, and links to it stay links. */
export async function replaceFile(file: string, chunks: Chunks): Promise<void> {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  // A rename needs no permission on the file itself, and would override its owner's wish to protect it.
  if (existing) fs.accessSync(file, fs.constants.W_OK);
  const target = existing ? fs.realpathSync(file) : endOfLinks(file);
  const temporary = join(dirname(target), `.amfkit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const stopWatching = removeOnSignal(temporary);
  try {
    await fill(temporary, chunks, existing);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.unlinkSync(temporary);
    throw error;
  } finally {
    stopWatching();
  }
}

async function fill(file: string, chunks: Chunks, model: fs.Stats | undefined): Promise<void> {
  const descriptor = fs.openSync(file, "wx", model ? 0o600 : 0o666);
  try {
    for await (const chunk of chunks) {
      fs.writeFileSync(descriptor, chunk);
      // Lets a signal's handler run.
      await new Promise((done) => setImmediate(done));
    }
    if (model) {
      // Only root may give a file away, and some file systems have neither owners nor modes.
      attempt(() => fs.chownSync(file, model.uid, model.gid));
      attempt(() => fs.chmodSync(file, model.mode & 0o777));
      // Otherwise a power cut just after the rename can leave an empty file where the old one was.
      fs.fsyncSync(descriptor);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

function attempt(change: () => void): void {
  try {
    change();
  } catch {}
}

/** Where a new file belongs if its name is a link to nothing yet. */
function endOfLinks(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return endOfLinks(resolve(fs.realpathSync(dirname(file)), fs.readlinkSync(file)));
}

function removeOnSignal(file: string): () => void {
  const handlers = SIGNALS.map((signal) => {
    const handler = (): void => {
      fs.rmSync(file, { force: true });
      stop();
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
