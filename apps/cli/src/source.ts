// From a file name and flags to an opened file.

import { concatBytes } from "@amfkit/bytes/core";
import { type FileOptions, type OpenedFile, openFile } from "@amfkit/files";
import type { ByteFile, FormatName } from "@amfkit/files/formats";
import { type ContentCoding, describeWrappers, OpenerError, type OtherKind, rewrap } from "@amfkit/files/opener";
import { type AmfFlags, amfOptions } from "./amf-options.ts";
import { about, Failure } from "./failure.ts";
import { readInput } from "./io/input.ts";
import { openInParts } from "./source-in-parts.ts";
import { say, warn } from "./terminal/messages.ts";

/** Advice for the kinds of file that the opener recognises but that need another command. */
const OTHER_COMMANDS: Partial<Record<OtherKind, string>> = {
  sqlite: 'Use "amfkit db". For one cell, "amfkit db get" and "amfkit db set" take a path such as photos[7].title.',
  json: 'To turn it into AMF, use "amfkit encode".',
};

export interface SourceFlags extends AmfFlags {
  format?: FormatName;
}

export interface Source extends OpenedFile {
  /** What to call it in messages. */
  name: string;
  options: FileOptions;
  /** The same as `bytes`, without bringing a large file into memory. */
  parts: ByteFile;
}

export interface Opening {
  /** If the input is valid in no format, opens it as the likeliest kind of damaged AMF. */
  guess?: boolean;
  /** If the input is a JSON document, opens the file that the document describes. */
  documents?: boolean;
  /** How much the command will build from the file: see `Load`. */
  load?: number;
  /** Whether there are other files, so that warnings must name this one. */
  isOneOfSeveral?: boolean;
}

/** Reads and opens a file. */
export async function openSource(
  file: string,
  flags: SourceFlags,
  { guess, documents, load, isOneOfSeveral }: Opening = {},
): Promise<Source> {
  const inParts = await openInParts(file, flags.format, () =>
    amfOptions(flags, load, isOneOfSeveral ? file : undefined),
  );
  if (inParts) return inParts;
  const { name, bytes } = await readInput(file);
  const options = await amfOptions(flags, load, isOneOfSeveral ? name : undefined);
  const opening = { ...options, format: flags.format, codings: nodeCodings(), guess, documents };
  const opened = await about(name, () => openFile(bytes, opening).catch((error) => throwWithAdvice(error, bytes)));
  if (opened.isGuess) {
    warn(`The input is valid in no format. It is shown as ${opened.format}, which is a guess; --format names another.`);
  }
  return { ...opened, name, options: { ...options, ...opened.documentOptions }, parts: opened.bytes };
}

/** Wraps `pieces` in the same wrappers as the source file, and tells the user. */
export function wrapLike(pieces: Iterable<Uint8Array>, { name, wrappers }: Source): Iterable<Uint8Array> {
  if (wrappers.length === 0) return pieces;
  say(`The result is wrapped as ${name} is: ${describeWrappers(wrappers)}.`);
  for (const { caveat } of wrappers) if (caveat) warn(caveat);
  return [rewrap(concatBytes([...pieces]), wrappers)];
}

export function holdsNoValues({ name, format, content }: Source): Failure {
  if (content.parts) return new Failure(`${name} holds other files. Take one out with "amfkit get --exact" first.`);
  if (content.placeOf) {
    return new Failure(
      `${name} is ${format}, which does not convert. Give a value from "amfkit get" to "amfkit encode".`,
    );
  }
  return new Failure(`${name} is ${format}, which holds no AMF values. Try "amfkit inspect".`);
}

async function throwWithAdvice(error: unknown, bytes: Uint8Array): Promise<never> {
  if (error instanceof OpenerError && (await import("@amfkit/sqlite-blob/encryption")).isEncryptedDatabase(bytes)) {
    throw new Error(`The input is an encrypted AIR database. ${OTHER_COMMANDS.sqlite}`, { cause: error });
  }
  const advice = error instanceof OpenerError && error.kind && OTHER_COMMANDS[error.kind];
  throw advice ? new Error(`${(error as Error).message} ${advice}`, { cause: error }) : error;
}

/**
 * The HTTP content codings that need Node's zlib: Brotli and zstd. They are getters, because loading zlib takes time.
 */
export function nodeCodings(): Record<string, ContentCoding | undefined> {
  const coding = (family: "brotli" | "zstd"): ContentCoding | undefined => {
    const zlib = process.getBuiltinModule("node:zlib");
    const [decompress, compress] = [zlib[`${family}DecompressSync`], zlib[`${family}CompressSync`]];
    // Zstandard came with Node 22.15.
    if (!decompress) return undefined;
    return {
      decode: (bytes, maxOutputLength) => decompress(bytes, { maxOutputLength }),
      encode: (bytes) => compress(bytes),
    };
  };
  return {
    get br() {
      return coding("brotli");
    },
    get zstd() {
      return coding("zstd");
    },
  };
}
