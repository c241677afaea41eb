import { describeNode, formatPath } from "@amfkit/amf/document";
import { fromHex } from "@amfkit/bytes/core";
import { type FileOptions, jsonIn } from "@amfkit/files";
import { plainJson } from "@amfkit/files/json";
import { isWrappedBlob, unwrapBlob } from "@amfkit/sqlite-blob";
import { Failure, UsageError } from "../../../failure.ts";
import { type Content, checkDestination, writeOutput } from "../../../io/output.ts";
import { type DecodingFlags, decodingOf } from "../decoding.ts";
import type { KeyFlags } from "../key.ts";
import { withSource } from "../source.ts";
import { amfOf, holdsAmfValue, withContent } from "./amf.ts";
import { type CellPlace, findCell, findRow, rowPathArgument } from "./place.ts";

interface GetFlags extends DecodingFlags, KeyFlags {
  exact?: boolean;
  compact?: boolean;
  raw?: boolean;
  output?: string;
}

export async function runDbGet(file: string, pathText: string, flags: GetFlags): Promise<void> {
  const path = rowPathArgument(pathText);
  if (path.rest.length === 0 && (flags.raw || flags.exact)) {
    throw new UsageError(`--${flags.raw ? "raw" : "exact"} needs a path to one cell, such as photos[7].image.`);
  }
  const { retypings, cellOptions, fileOptions } = await decodingOf(flags);
  const style = { ...fileOptions, exact: flags.exact, compact: flags.compact };
  await withSource(file, flags, async (source) => {
    const destination = { output: flags.output, inputs: source.paths };
    checkDestination(destination);
    const row = findRow(source, path, retypings);
    const select = (columns?: string[]): Record<string, unknown> => {
      const where = { [row.rowidName]: row.rowid };
      return [...source.air.select(row.table.name, { ...cellOptions, types: row.types, where, columns })][0];
    };

    async function contentOf(cell: CellPlace): Promise<Content> {
      if (flags.raw) return bytesAt(cell, fileOptions);
      if (cell.inner.length === 0 && !holdsAmfValue(cell)) {
        return plainJson(select([cell.column.name])[cell.column.name], style);
      }
      return withContent(amfOf(cell), cell, fileOptions, (content) => jsonIn(content, cell.inner, style));
    }

    const content =
      path.rest.length > 0 ? await contentOf(findCell(source, row, path.rest)) : plainJson(select(), style);
    source.checkUnchanged();
    await writeOutput(content, destination);
  });
}

/** A blob without its prefix, or the content of a ByteArray inside the cell. */
async function bytesAt(cell: CellPlace, options: FileOptions): Promise<Uint8Array> {
  const notBytes = new Failure(`${formatPath(cell.path)} is not a blob or a ByteArray. Leave out --raw to see it.`);
  if (cell.inner.length === 0) {
    const { stored } = cell;
    if (!(stored instanceof Uint8Array) || (holdsAmfValue(cell) && !isWrappedBlob(stored))) throw notBytes;
    return unwrapBlob(stored);
  }
  const json = await withContent(amfOf(cell), cell, options, (content) => [...jsonIn(content, cell.inner, options)]);
  const { type, value } = describeNode(JSON.parse(json.join("")));
  if (type !== "bytes") throw notBytes;
  return fromHex(String(value)) as Uint8Array;
}
