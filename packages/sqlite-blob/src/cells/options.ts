import type { ClassRegistry } from "@amfkit/amf";
import type { SqliteBlobWarning } from "../error.ts";

/** A value as SQLite holds it: NULL, INTEGER, REAL, TEXT or BLOB. */
export type StoredValue = null | bigint | number | string | Uint8Array;

/** Options for converting cells, in either direction. */
export interface CellOptions {
  /**
   * The time zone of the Julian days in Date columns: `"UTC"`, `"local"`, an offset such as `"+08:00"` or a name such
   * as `"Europe/Paris"`. Default `"UTC"`, as in SQLite's date functions. AIR has been seen to write local time.
   */
  timeZone?: string;
  /** Throw on a blob whose prefix has the wrong length. Default false: such a blob is returned whole, as raw bytes. */
  strict?: boolean;
  /** The class aliases for Object columns. Default: those given to `registerClassAlias` of `@amfkit/amf`. */
  registry?: ClassRegistry;
  /** How deep the values of Object columns may nest. Default 1,000. */
  maxDepth?: number;
  /** The most bytes that one value of an Object column may take. Default 256 MiB. */
  maxOutputBytes?: number;
  /** The most memory that decoding one value of an Object column may take, by estimate. Default: no limit. */
  maxMemoryBytes?: number;
  /** Called for any value that will not read back as it was written. Default: warnings are ignored. */
  onWarning?: (warning: SqliteBlobWarning) => void;
}
