/** A problem that did not stop the reading or writing of a texture. */
export interface AtfWarning {
  /**
   * The kind of problem. Codes are stable, but messages may change.
   *
   * - `ALPHA_DROPPED`: transparent pixels were written in a format without alpha.
   * - `CUBE_FACE_ORDER`: a cube map has no DXT data that could confirm the order of its faces.
   * - `LEVELS_DROPPED`: a mip level is missing, so the smaller levels were left out of a DDS or KTX file.
   * - `NOT_MATCHED`: the new texture differs from the one in the `like` option.
   * - `RECOMPRESSED`: GPU blocks were decoded and compressed again, which loses more quality.
   * - `UNCOMPRESSED`: DDS or KTX cannot hold the codec's blocks, so the file holds uncompressed pixels.
   * - `UNFINISHED`: the header gives a length of 0, so its writer was interrupted and levels may be missing.
   */
  code:
    | "ALPHA_DROPPED"
    | "CUBE_FACE_ORDER"
    | "LEVELS_DROPPED"
    | "NOT_MATCHED"
    | "RECOMPRESSED"
    | "UNCOMPRESSED"
    | "UNFINISHED";
  /** A readable description of the problem. */
  message: string;
}

/** Where warnings go. */
export interface AtfWarningOptions {
  /** Called once for each warning. By default, warnings are ignored. */
  onWarning?: (warning: AtfWarning) => void;
}
