import type { ReadOptions } from "@amfkit/amf";
import type { Notice } from "../text/notice.ts";
import type { ContentCoding } from "./wrapper.ts";

/** A warning of this package or of any library. */
export interface Warning extends Notice {
  code: string;
  /** Tells the causes apart, where one code has several. */
  causeId?: string;
}

/**
 * The options for opening a file. Every wrapper and format gets the whole object, so a new library option needs no
 * extra plumbing.
 */
export interface FileOptions extends Omit<ReadOptions, "onWarning"> {
  /** Further values of Content-Encoding, such as `br`. Default: none. */
  codings?: Record<string, ContentCoding | undefined>;
  /** For a file that holds others: the options that differ for a part, by its path. Default: none. */
  parts?: Record<string, FileOptions | undefined>;
  /** Called when something may be wrong or lost. Default: warnings are ignored. */
  onWarning?: (warning: Warning) => void;
  /** Called for things that are correct, but may surprise the user. Default: notes are ignored. */
  onNote?: (message: string) => void;
}

/** Returns `options` without `onWarning`, for rereading bytes whose warnings were already reported. */
export function quietly(options: FileOptions): FileOptions {
  return { ...options, onWarning: undefined };
}
