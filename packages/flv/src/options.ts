import type { AmfWarning, ReadOptions } from "@amfkit/amf";

/** A mistake in the file that did not stop the work. */
export interface FlvWarning {
  /** The kind of mistake. The codes are listed in docs/flv.md, and those of `@amfkit/amf` can occur too. */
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
  /** The path of the value concerned, if the warning comes from `@amfkit/amf` and has one. */
  path?: string;
  /** The name of an option that would resolve the warning. */
  option?: string;
}

/** The options of `@amfkit/amf`, which apply to each script tag, with this package's warnings added. */
export interface FlvOptions extends Omit<ReadOptions, "onWarning"> {
  /** Called for each mistake that is found in the file. By default, warnings are ignored. */
  onWarning?: (warning: FlvWarning) => void;
  /**
   * The longest gap in all tracks, in milliseconds, that a rebuild of the index or a repair accepts as a pause. A
   * longer gap counts as a jump in time. Default 5000. For a slow track such as a slide show, the limit is at least
   * four times the track's usual time between frames.
   */
  maxPause?: number;
}

export function withoutWarnings(options: FlvOptions): FlvOptions {
  return { ...options, onWarning: undefined };
}
