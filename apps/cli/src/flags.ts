// Flags that several commands share. This file is on the start-up path, so it imports no library of ours.
import { NUMBERINGS } from "@amfkit/files/formats";
import { type Command, InvalidArgumentError, Option } from "commander";

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i;

/** The section that ends a command's help: `.addHelpText("after", examples(...))`. */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

/** A help section for a command's finer rules. The paragraphs are wrapped only when the help is shown. */
export function notes(...paragraphs: string[]): () => string {
  const wrap = (paragraph: string): string => paragraph.replace(/(.{1,78})(?: |$)/g, "\n  $1");
  return () => `\nNotes:${paragraphs.map(wrap).join("\n")}`;
}

/** An argument parser for 0, 1, 2, ... */
export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

/** An argument parser for `4096`, `64k`, `512MiB` or `1.5G`. */
export function byteSize(text: string): number {
  const [, amount, unit] = SIZE.exec(text) ?? [];
  if (amount === undefined) throw new InvalidArgumentError("Give a size such as 4096, 64K, 512M or 1G.");
  return Math.floor(Number(amount) * 1024 ** " kmg".indexOf(unit?.toLowerCase() ?? " "));
}

/** An argument parser for a flag that may be given several times. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Read each of its values with `patternArgument`. */
export function ignoreFlag(): Option {
  const description = "leave out the values at this path, where * is any name or index and ** any steps (repeatable)";
  return new Option("--ignore <path>", description).argParser(repeated);
}

export function outputFlag(description = "write to this file instead of standard output"): Option {
  return new Option("-o, --output <file>", description);
}

export function inPlaceFlag(description = "replace the input file"): Option {
  return new Option("--in-place", description);
}

export function maxDepthFlag(): Option {
  return new Option("--max-depth <levels>", "how deep values may nest (default: 1000)").argParser(wholeNumber);
}

export function maxOutputBytesFlag(): Option {
  const description = "the most to decompress, expand or encode (default: 256M)";
  return new Option("--max-output-bytes <size>", description).argParser(byteSize);
}

export function maxMemoryBytesFlag(): Option {
  const description = "the most memory that decoding may take (default: follows the heap)";
  return new Option("--max-memory-bytes <size>", description).argParser(byteSize);
}

/** Load its value with `loadClasses`. */
export function classesFlag(): Option {
  return new Option("--classes <module>", "run this JavaScript module, which exports classes by their aliases");
}

export function amf0ReferencesFlag(): Option {
  return new Option("--amf0-references <scheme>", "how the writer numbers AMF0 references").choices(
    Object.keys(NUMBERINGS),
  );
}

export function compactFlag(): Option {
  return new Option("--compact", "print the JSON on one line");
}

export function formatFlag(formats: readonly string[], description = "what the file is (default: detected)"): Option {
  return new Option("-f, --format <format>", description).choices(formats);
}

/** Adds the flags that `amfOptions` reads. */
export function withAmfFlags(command: Command): Command {
  const flags = [classesFlag(), amf0ReferencesFlag(), maxDepthFlag(), maxOutputBytesFlag(), maxMemoryBytesFlag()];
  return flags.reduce((each, flag) => each.addOption(flag), command);
}

/** Adds the flags that fill in what a save or a packet needs besides its values. */
export function withEnvelopeFlags(command: Command): Command {
  return command
    .addOption(new Option("--amf-version <version>", "the version of a save or packet").choices(["0", "3"]))
    .option("--name <name>", "the name inside a save (default: that of the output file)");
}
