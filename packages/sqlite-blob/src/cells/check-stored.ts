import { AmfError } from "@amfkit/amf";
import type { Affinity } from "../affinity.ts";
import { isWrappedBlob } from "../blob.ts";
import { SqliteBlobError, show } from "../error.ts";
import { decodeAs } from "./decode.ts";
import { encodeAs } from "./encode.ts";
import type { CellOptions, StoredValue } from "./options.ts";

const ADVICE = "Give the column its whole value as one parameter, or use insert() or update().";

/** Throws unless a value that SQLite computed is stored in the form that `encodeAs` would give it. */
export function checkStored(stored: StoredValue, affinity: Affinity, options: CellOptions): void {
  if (stored === null) return;
  if (typeof stored === "object") {
    if (isWrappedBlob(stored) || (affinity === "Object" && isAmf(stored, options))) return;
    throw new SqliteBlobError("UNSUPPORTED_VALUE", `The statement gives a blob that AIR cannot read. ${ADVICE}`);
  }
  if (typeof stored !== "string" && ["TEXT", "XML", "XMLList"].includes(affinity)) {
    throw new SqliteBlobError(
      "VALUE_WOULD_CHANGE",
      `Outside AIR, SQLite would store the number ${stored} where AIR stores text. Declare the column as TEXT, ` +
        "which both keep as it is.",
    );
  }
  const converted = encodeAs(stored, affinity, options);
  // A whole number is the same as an INTEGER and as a REAL.
  if (converted === stored || (isNumber(converted) && isNumber(stored) && Number(converted) === Number(stored))) return;
  throw new SqliteBlobError(
    "UNSUPPORTED_VALUE",
    `The statement gives ${show(stored)}, which AIR stores in another form in a column of ${affinity} affinity. ${ADVICE}`,
  );
}

export function isNumber(cell: StoredValue | undefined): boolean {
  return typeof cell === "number" || typeof cell === "bigint";
}

function isAmf(cell: Uint8Array, options: CellOptions): boolean {
  try {
    decodeAs(cell, "Object", options);
    return true;
  } catch (error) {
    if (!(error instanceof SqliteBlobError)) throw error;
    // An externalizable can only be decoded by its own class, so an unregistered one counts as valid AMF.
    return error.cause instanceof AmfError && error.cause.code === "UNKNOWN_EXTERNALIZABLE";
  }
}
