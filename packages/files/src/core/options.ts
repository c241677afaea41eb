import type { ReadOptions } from "@amfkit/amf";
import type { Notice } from "../text/notice.ts";
import type { ContentCoding } from "./wrapper.ts";

/** A warning of this package or of any library. */
export interface Warning extends Notice {
  code: string;
  /** Tells the causes apart, where one code has several. */
  causeId?: string;
}

/** The one object that every wrapper and format is given whole, so a new option of the libraries needs no wiring. */
export interface FileOptions extends Omit<ReadOptions, "onWarning"> {
  /** Further values of Content-Encoding, such as `br`. Default: none. */
  codings?: Record<string, ContentCoding | undefined>;
  /** For a file that holds others: the options that differ for a part, by its path. Default: none. */
  parts?: Record<string, FileOptions | undefined>;
  /** Told of what may be wrong or lost. Default: nobody is told. */
  onWarning?: (warning: Warning) => void;
  /** Told of what is in order, but may not be what the user expects. Default: nobody is told. */
  onNote?: (message: string) => void;
}

/** For reading bytes again, whose warnings have been given. */
export function quietly(options: FileOptions): FileOptions {
  return { ...options, onWarning: undefined };
}
