// Decides whether to convert each blob. A converted cell is never converted again, so a second run changes nothing.
import { isWrappedBlob, SqliteBlobError, unwrapBlob } from "@amfkit/sqlite-blob";
import { isAmfObject, isAmfValue, LAST_MARKER } from "../amf-cell.ts";

export type Direction = "wrap" | "unwrap";

export interface Verdict {
  converts: boolean;
  /** A warning about the cell, if it needs one. */
  doubt?: string;
}

/** What is known of a cell's column. */
export interface Setting {
  isObjectColumn: boolean;
  /** True if the user named the column with --column. */
  isNamed: boolean;
  /** The value of --objects. */
  wrapsObjects: boolean;
}

const CONVERT: Verdict = { converts: true };
const KEEP: Verdict = { converts: false };

export const JUDGES: Record<Direction, (cell: Uint8Array, setting: Setting) => Verdict> = {
  wrap(cell, { isObjectColumn, isNamed, wrapsObjects }) {
    if (isWrappedBlob(cell)) return KEEP;
    if (isObjectColumn ? isAmfValue(cell) : !wrapsObjects && isAmfObject(cell)) return KEEP;
    if (isObjectColumn && !isNamed && cell[0] <= LAST_MARKER) {
      const doubt = "The cell starts like AMF3 but cannot be decoded. To wrap it as raw bytes, name its --column.";
      return { converts: false, doubt };
    }
    return { converts: true, doubt: wrongLengthOf(cell) };
  },

  unwrap(cell, { isObjectColumn, isNamed }) {
    // A ByteArray in an Object column is one AMF3 value among others, and its readers expect that.
    if (isObjectColumn && !isNamed) return KEEP;
    if (!isWrappedBlob(cell)) return { converts: false, doubt: wrongLengthOf(cell) };
    const content = unwrapBlob(cell);
    if (isWrappedBlob(content)) {
      return { converts: false, doubt: "Without its prefix the blob would still look wrapped, and could lose more." };
    }
    if (!(isObjectColumn ? isAmfValue(content) : isAmfObject(content))) return CONVERT;
    if (isObjectColumn) return { converts: false, doubt: "Without its prefix the blob would read as an AMF3 value." };
    return { converts: true, doubt: 'The blob holds an AMF3 object, so "db wrap" restores it only with --objects.' };
  },
};

function wrongLengthOf(cell: Uint8Array): string | undefined {
  try {
    unwrapBlob(cell, { strict: true });
    return undefined;
  } catch (error) {
    if (error instanceof SqliteBlobError) return error.message;
    throw error;
  }
}
