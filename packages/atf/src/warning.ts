/** Something that reading or converting had to leave out or could not be sure of. */
export interface AtfWarning {
  /** Stable, unlike the message. */
  code:
    | "ALPHA_DROPPED"
    | "CUBE_FACE_ORDER"
    | "LEVELS_DROPPED"
    | "NOT_MATCHED"
    | "RECOMPRESSED"
    | "UNCOMPRESSED"
    | "UNFINISHED";
  /** What happened, for a person. */
  message: string;
}

/** Where warnings go. */
export interface AtfWarningOptions {
  /** Called once for each finding. Default: they are dropped. */
  onWarning?: (warning: AtfWarning) => void;
}
