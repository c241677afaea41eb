import { readFileSync } from "node:fs";
import { cannot, Failure, UsageError } from "../failure.ts";
import { showProgress } from "../terminal/messages.ts";
import { recordInput } from "./input-files.ts";

const SLOW_FROM_BYTES = 8 << 20;

export interface Input {
  /** What to call it in messages. */
  name: string;
  bytes: Uint8Array;
}

export function nameOfInput(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** Reads a whole file, or standard input for `-`. A missing file, a folder and an empty file are failures. */
export async function readInput(file: string): Promise<Input> {
  const name = nameOfInput(file);
  if (file === "") throw new UsageError("The name of the input file is empty.");
  recordInput(file);
  let buffer: Uint8Array;
  try {
    buffer = file === "-" || file === "/dev/stdin" ? await readStandardInput() : readFileSync(file);
  } catch (error) {
    throw cannot(`read ${name}`, error);
  }
  if (buffer.length === 0) throw new Failure(`${name} is empty.`);
  if (buffer.length >= SLOW_FROM_BYTES) showProgress(`Reading ${name}`);
  // Buffer's slice() and toJSON() differ from Uint8Array's.
  return { name, bytes: new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length) };
}

async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  return Buffer.concat(chunks);
}
