import type { AmfWarning, ReadOptions } from "@amfkit/amf";

/** Something that a writer got wrong, and that did not stop the work. */
export interface FlvWarning {
  /** The kind of finding: one of this package's, or one of `@amfkit/amf`'s. */
  code:
    | "BACK_POINTER"
    | "CUT_TAG"
    | "DAMAGED_TAG"
    | "ECMA_COUNT"
    | "MISSING_END_MARKER"
    | "TIME_GOES_BACK"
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
}

export function withoutWarnings(options: FlvOptions): FlvOptions {
  return { ...options, onWarning: undefined };
}
