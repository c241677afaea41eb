import { type BigIntStats, closeSync, fstatSync, openSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { ClosedPipe, cannot, codeOf, Failure, UsageError } from "../failure.ts";
import { endProgress, warn } from "../terminal/messages.ts";
import { isWindowsDevice } from "../windows/output-names.ts";
import { recordsOf } from "./input-files.ts";
import { readersOf } from "./replace/access.ts";
import { type Chunks, type Replacing, replaceFile } from "./replace/replace-file.ts";
import { isTerminal, writeStandardOutput } from "./standard-streams.ts";

/** Names for a file that is already open. Renaming over what they lead to would undo the shell's redirection. */
const DESCRIPTOR = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/[^/]+\/fd\/\d+)$/;
const STANDARD_OUTPUT = /^\/(dev\/stdout|(dev|proc\/self)\/fd\/1)$/;
/** Windows reports a pipe that its reader has closed as EOF. */
const CLOSED_PIPE_CODES = ["EPIPE", "ECONNRESET", "EOF"];

/** Bytes, text, or pieces of either. Text must already be safe to print. */
export type Content = Uint8Array | string | Chunks;

/** Where output goes. A command's flags fit: `{ ...flags, inputs: [file] }`. */
export interface Destination {
  /** The value of `-o`. Standard output if absent or `-`. */
  output?: string;
  /** Allows `output` to be an input. Without `output`, the first input is replaced. */
  inPlace?: boolean;
  /** The files that the command reads, as they were typed. */
  inputs: readonly string[];
  /** If true, writing to a terminal is an error. Default: true only if the content is a single `Uint8Array`. */
  isBinary?: boolean;
  /** True if content from a decrypted input has been encrypted again, so that it need not be private. */
  isEncrypted?: boolean;
}

/** Throws unless the destination may be written. `writeOutput` checks too; call this to fail before slow work. */
export function checkDestination({ output, inPlace, inputs }: Destination): void {
  if (output === "") throw new UsageError("The name of the output file is empty.");
  if (inPlace && output === undefined && !identify(inputs[0] === "-" ? "" : inputs[0], 0)?.isFile()) {
    throw new UsageError("--in-place needs an ordinary file as the input. Name the output with -o.");
  }
  const target = identify(output ?? "-", 1);
  if (target?.isDirectory()) throw new Failure(`Cannot write ${output}: it is a folder.`);
  if (!target?.isFile() || (inPlace && output !== "-")) return;
  if (inputs.some((input) => isSameFile(identify(input, 0), target))) {
    const name = output === undefined || output === "-" ? "Standard output" : output;
    throw new UsageError(`${name} is also the input. Write to another file; only --in-place replaces an input.`);
  }
}

/** Writes to standard output, to a device, or to a file that appears whole or not at all. */
export async function writeOutput(content: Content, destination: Destination): Promise<void> {
  checkDestination(destination);
  const file = destination.output ?? (destination.inPlace ? destination.inputs[0] : "-");
  const isBinary = destination.isBinary ?? content instanceof Uint8Array;
  const chunks = content instanceof Uint8Array || typeof content === "string" ? [content] : content;
  if (file === "-" || STANDARD_OUTPUT.test(resolve(file))) {
    if (isBinary && isTerminal("stdout")) throw binaryOnTerminal();
    return printChunks(chunks);
  }
  try {
    const existing = identify(file, 1);
    const isDevice = DESCRIPTOR.test(resolve(file)) || isWindowsDevice(file) || (existing && !existing.isFile());
    if (isDevice) await writeDevice(file, chunks, isBinary);
    else await replaceFile(file, chunks, replacing(file, existing, destination));
    if (existing?.isFile() && existing.nlink > 1) warn(`Other hard links to ${file} keep the old content.`);
  } catch (error) {
    throw isSystemError(error) ? writeFailure(file, error) : error;
  }
  endProgress();
}

/** Prints text that is already safe on standard output. */
export function print(text: string | Chunks): Promise<void> {
  return writeOutput(text, { inputs: [] });
}

/** Derives the options of `replaceFile` from the inputs: whether `file` is one of them, and who may read the output. */
function replacing(file: string, existing: BigIntStats | undefined, { inputs, isEncrypted }: Destination): Replacing {
  const sources = inputs.map((name) => ({ name, stats: identify(name, 0) }));
  const otherNames = sources.filter(({ stats }) => isSameFile(stats, existing)).map(({ name }) => name);
  const readAs = recordsOf([file, ...otherNames]);
  if (!isEncrypted && recordsOf(inputs).some(({ isDecrypted }) => isDecrypted)) return { readAs, readers: 0 };
  // A file that is edited in place keeps its readers.
  if (readAs.length > 0) return { readAs };
  return { readers: readersOf(sources.flatMap(({ stats }) => (stats?.isFile() ? Number(stats.mode) : []))) };
}

function isSameFile(a: BigIntStats | undefined, b: BigIntStats | undefined): boolean {
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

function identify(file: string, standardDescriptor: number): BigIntStats | undefined {
  // Asking Windows about a named pipe would use up a connection to it.
  if (isWindowsDevice(file)) return undefined;
  try {
    return file === "-" ? fstatSync(standardDescriptor, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    // Opening the file will tell what is wrong with it.
    return undefined;
  }
}

async function printChunks(chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    endProgress();
    try {
      await writeStandardOutput(chunk);
    } catch (error) {
      throw writeFailure("standard output", error);
    }
  }
}

async function writeDevice(file: string, chunks: Chunks, isBinary: boolean): Promise<void> {
  const { isatty } = await import("node:tty");
  const descriptor = openSync(file, "a");
  try {
    if (isBinary && isatty(descriptor)) throw binaryOnTerminal();
    for await (const chunk of chunks) writeFileSync(descriptor, chunk);
  } finally {
    closeSync(descriptor);
  }
}

function isSystemError(error: unknown): boolean {
  return /^E[A-Z]+$/.test(codeOf(error) ?? "");
}

function writeFailure(name: string, error: unknown): Error {
  return CLOSED_PIPE_CODES.includes(codeOf(error) ?? "") ? new ClosedPipe() : cannot(`write ${name}`, error);
}

function binaryOnTerminal(): UsageError {
  return new UsageError("The output is binary, and this is a terminal. Name a file with -o, or redirect it.");
}
