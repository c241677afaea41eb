// Touching process.stdout or process.stderr loads Node's streams, which a short run spends a fifth of its time on.
import { fstatSync, statSync, writeSync } from "node:fs";

type Name = "stdout" | "stderr";

export function standardStream(name: Name): NodeJS.WriteStream {
  const stream = process[name];
  // A failed write is reported to its callback. With no listener it would also end the process with a stack trace.
  if (!stream.listeners("error").includes(ignore)) stream.on("error", ignore);
  return stream;
}

function ignore(): void {}

export function isTerminal(name: Name): boolean {
  return (process.platform === "win32" || mayBeTerminal(name === "stdout" ? 1 : 2)) && process[name].isTTY === true;
}

function mayBeTerminal(descriptor: number): boolean {
  const file = fstatSync(descriptor);
  return file.isCharacterDevice() && file.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
}

export async function writeStandardOutput(chunk: string | Uint8Array): Promise<void> {
  const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  let written = 0;
  try {
    // Only the stream knows how to show Unicode on a Windows console.
    if (!isTerminal("stdout")) while (written < bytes.length) written += writeSync(1, bytes, written);
  } catch (error) {
    // A pipe that does not block is full, and the stream can wait for room.
    if ((error as { code?: string }).code !== "EAGAIN") throw error;
  }
  if (written === bytes.length) return;
  await new Promise<void>((done, fail) =>
    standardStream("stdout").write(bytes.subarray(written), (error) => (error ? fail(error) : done())),
  );
}
