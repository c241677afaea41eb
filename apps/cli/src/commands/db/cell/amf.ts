// Presents a blob cell as AMF3, so that `db get` and `db set` follow a path inside it as `get` and `set` do in a file.
import { AmfError } from "@amfkit/amf";
import { formatPath } from "@amfkit/amf/document";
import type { FileOptions } from "@amfkit/files";
import { type Content, loadFormat } from "@amfkit/files/formats";
import { isWrappedBlob, wrapBlob } from "@amfkit/sqlite-blob";
import { Failure, messageOf } from "../../../failure.ts";
import { isAmfObject } from "../amf-cell.ts";
import { type CellPlace, nameOfCell } from "./place.ts";

/** True if the cell is an AMF3 value other than the bytes of a blob. AIR also stores objects in BLOB columns. */
export function holdsAmfValue({ stored, column }: CellPlace): boolean {
  return stored instanceof Uint8Array && (column.affinity === "Object" || isAmfObject(stored));
}

/** True for bytes without AIR's prefix, which another program has stored. */
export function isRawBlob(cell: CellPlace): boolean {
  return cell.stored instanceof Uint8Array && !isWrappedBlob(cell.stored) && !holdsAmfValue(cell);
}

/** The cell as one AMF3 value. A blob is a ByteArray, so a path goes on into any AMF that it holds. */
export function amfOf(cell: CellPlace): Uint8Array {
  const { stored } = cell;
  if (stored instanceof Uint8Array) return isRawBlob(cell) ? wrapBlob(stored) : stored;
  const held = stored === null ? "NULL" : typeof stored === "string" ? "text" : "a number";
  throw new Failure(`There is no ${formatPath(cell.path)}, because ${nameOfCell(cell)} holds ${held}.`);
}

/** Runs `work` on AMF3 that belongs in the cell, and names the cell in any error. */
export async function withContent<Result>(
  amf: Uint8Array,
  cell: CellPlace,
  options: FileOptions,
  work: (content: Content) => Result,
): Promise<Result> {
  try {
    return work((await loadFormat("amf3")).read(amf, options));
  } catch (error) {
    throw error instanceof AmfError ? new Failure(`In ${nameOfCell(cell)}: ${messageOf(error)}`) : error;
  }
}
