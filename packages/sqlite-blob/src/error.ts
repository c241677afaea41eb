/** Why a call failed. The codes are stable; the wording of messages is not. */
export type SqliteBlobErrorCode =
  | "WRONG_LENGTH"
  | "BLOB_TOO_LARGE"
  | "UNDECODABLE_CELL"
  | "UNSUPPORTED_VALUE"
  | "VALUE_WOULD_CHANGE"
  | "UNKNOWN_TABLE"
  | "UNKNOWN_COLUMN"
  | "DUPLICATE_COLUMN"
  | "UNKNOWN_TIME_ZONE"
  | "UNSUPPORTED_DRIVER"
  | "UNSUPPORTED_SQL"
  | "WRONG_PARAMETERS"
  | "AIR_PRIMARY_KEY"
  | "INVALID_KEY"
  | "WRONG_KEY"
  | "DAMAGED_PAGE"
  | "TRUNCATED_DATABASE"
  | "NOT_ENCRYPTED"
  | "NOT_A_DATABASE";

/** Where a cell is, as far as that is known. */
export interface CellLocation {
  table?: string;
  column?: string;
  rowid?: number | bigint;
  /** Describes a row that has no rowid, such as `key ('a', 2)` or `row 17`. */
  row?: string;
}

/** Something that did not stop the work, but that the caller may want to know. */
export interface SqliteBlobWarning {
  code: "AMBIGUOUS_TIME" | "DROPPED_PROPERTY" | (string & {});
  message: string;
}

const BRAND = /* @__PURE__ */ Symbol.for("amfkit.SqliteBlobError");

/**
 * Any failure of this package. Errors of the driver, such as a failed constraint, pass through as they are.
 * `instanceof` also recognises one from another copy of this package.
 */
export class SqliteBlobError extends Error {
  override name = "SqliteBlobError";
  /** Why the call failed. */
  readonly code: SqliteBlobErrorCode;
  /** The table of the cell at fault, where it is known. */
  readonly table: string | undefined;
  /** The column of the cell at fault, where it is known. */
  readonly column: string | undefined;
  /** The rowid of the cell at fault, where it has one. */
  readonly rowid: number | bigint | undefined;
  /** The page at fault in a damaged or cut-off file, from 1. */
  readonly page: number | undefined;

  constructor(
    code: SqliteBlobErrorCode,
    message: string,
    details: CellLocation & { page?: number; cause?: unknown } = {},
  ) {
    super(prefixFor(details) + message, details.cause === undefined ? undefined : { cause: details.cause });
    Object.defineProperty(this, BRAND, { value: true });
    this.code = code;
    this.table = details.table;
    this.column = details.column;
    this.rowid = details.rowid;
    this.page = details.page;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

function prefixFor({ table, column, rowid, row }: CellLocation): string {
  const parts = [
    table !== undefined && `table ${JSON.stringify(table)}`,
    column !== undefined && `column ${JSON.stringify(column)}`,
    rowid === undefined ? row : `rowid ${rowid}`,
  ].filter(Boolean);
  return parts.length > 0 ? `In ${parts.join(", ")}: ` : "";
}

/** Returns a copy of a `SqliteBlobError` with the cell's location added. Any other error is rethrown. */
export function located(error: unknown, location: CellLocation): SqliteBlobError {
  if (!(error instanceof SqliteBlobError)) throw error;
  return new SqliteBlobError(error.code, error.message, { ...location, cause: error.cause });
}

/** A value, made short enough for a message. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (typeof value !== "object" || value === null) return String(value);
  return `a value of type ${Object.prototype.toString.call(value).slice("[object ".length, -1)}`;
}
