import type { AmfWarning, ReadOptions } from "@amfkit/amf";

/** Something that a writer got wrong, and that did not stop the work. */
export interface FlvWarning {
  /** The kind of finding: one of this package's, or one of `@amfkit/amf`'s. */
  code:
    | "APPENDED_FILE"
    | "BACK_POINTER"
    | "CUT_TAG"
    | "DAMAGED_TAG"
    | "DURATION_UNKNOWN"
    | "ECMA_COUNT"
    | "LATE_START"
    | "MISSING_END_MARKER"
    | "STRAY_TIME"
    | "TIME_GOES_BACK"
    | "TIME_JUMPS"
    | "TIME_WRAPS"
    | "UNUSUAL_HEADER"
    | AmfWarning["code"];
  /** What was found, and where. */
  message: string;
  /** The value that it is about, where `@amfkit/amf` names one. */
  path?: string;
  /** The option that would settle it. */
  option?: string;
}

/** The options of `@amfkit/amf`, which apply to each script tag, with this package's warnings added. */
export interface FlvOptions extends Omit<ReadOptions, "onWarning"> {
  /** Told of what a writer got wrong. Default: nobody is told. */
  onWarning?: (warning: FlvWarning) => void;
  /**
   * For how many milliseconds all tracks may be silent before an index or a repair takes that for a jump in time.
   * Default 5000, or four of the slowest track's usual steps if that is more.
   */
  maxPause?: number;
}

export function withoutWarnings(options: FlvOptions): FlvOptions {
  return { ...options, onWarning: undefined };
}
