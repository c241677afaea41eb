/** One layer around a file. */
export interface Wrapper {
  /** The name shown to users, such as `"gzip"`, `"base64 text"` or `"HTTP headers"`. */
  name: string;
  /** Puts the same layer around other bytes. It throws if they do not fit. */
  wrap(content: Uint8Array): Uint8Array;
  /** A sentence that tells the user how the result of `wrap` differs from the original wrapper, if it does. */
  caveat?: string;
}

/** A compression that HTTP can name and that has no signature, such as Brotli. */
export interface ContentCoding {
  /** Throws if `bytes` are not in this coding, and with the code `ERR_BUFFER_TOO_LARGE` if they pass the limit. */
  decode(bytes: Uint8Array, maxOutputBytes: number): Uint8Array;
  /** The reverse of `decode`. */
  encode(bytes: Uint8Array): Uint8Array;
}
