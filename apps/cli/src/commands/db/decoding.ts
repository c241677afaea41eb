// The flags that say how cells are decoded, which dump, get and set share.
import type { FileOptions } from "@amfkit/files";
import { type CellOptions, decodeCell } from "@amfkit/sqlite-blob";
import { type AmfFlags, amfOptions } from "../../amf-options.ts";
import { messageOf, UsageError } from "../../failure.ts";
import { isColumn, type Table } from "./schema.ts";

export interface DecodingFlags extends AmfFlags {
  as?: string[];
  timeZone?: string;
}

/** One `--as COLUMN=TYPE`. */
export type Retyping = [pattern: string, type: string];

export interface Decoding {
  retypings: Retyping[];
  cellOptions: CellOptions;
  /** The options for reading a cell's AMF through the same code that reads files. */
  fileOptions: FileOptions;
}

export async function decodingOf(flags: DecodingFlags): Promise<Decoding> {
  const retypings = (flags.as ?? []).map(parseRetyping);
  const { timeZone } = flags;
  checkTimeZone(timeZone);
  const fileOptions = await amfOptions(flags);
  const { registry, maxDepth, maxOutputBytes, maxMemoryBytes } = fileOptions;
  return { retypings, fileOptions, cellOptions: { registry, maxDepth, maxOutputBytes, maxMemoryBytes, timeZone } };
}

function parseRetyping(text: string): Retyping {
  const at = text.lastIndexOf("=");
  if (at < 0) throw new UsageError(`--as takes COLUMN=TYPE, such as notes.created=Date, but got "${text}".`);
  return [text.slice(0, at), text.slice(at + 1)];
}

export function typesOf(table: Table, retypings: Retyping[]): Record<string, string> {
  return Object.fromEntries(
    retypings.flatMap(([pattern, type]) =>
      table.columns.filter((column) => isColumn(pattern, table, column)).map(({ name }) => [name, type]),
    ),
  );
}

function checkTimeZone(timeZone: string | undefined): void {
  try {
    decodeCell("2000-01-01", "Date", { timeZone });
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
