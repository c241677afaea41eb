import loadPako from "#pako";
import { grow } from "../core/growth.ts";
import { outputTooLarge } from "../core/output-limit.ts";
import { corrupt, truncated } from "./errors.ts";

/** `zlib` is RFC 1950, with a header and an Adler-32 checksum around the `deflate` data of RFC 1951. */
export type Framing = "zlib" | "deflate";

const WINDOW_BITS = 15;

/** Inflates with pako's stream interface, the only one of its interfaces that can stop at a limit. */
export function inflatePortably(
  input: Uint8Array,
  framing: Framing,
  limit: number,
  onEnd?: (length: number) => void,
): Uint8Array<ArrayBuffer> {
  const pako = loadPako();
  const stream = new pako.ZStream();
  pako.zlibInflateInit2(stream, framing === "zlib" ? WINDOW_BITS : -WINDOW_BITS);
  stream.input = input;
  stream.avail_in = input.length;
  stream.output = new Uint8Array(0);
  for (;;) {
    stream.output = grow(stream.output, stream.next_out, Math.min(input.length * 4, limit + 1), limit + 1);
    stream.avail_out = stream.output.length - stream.next_out;
    const status = pako.zlibInflate(stream, pako.Z_NO_FLUSH);
    if (stream.next_out > limit) throw outputTooLarge(limit);
    if (status === pako.Z_STREAM_END) {
      onEnd?.(stream.next_in);
      return stream.output.slice(0, stream.next_out);
    }
    if (status !== pako.Z_OK && status !== pako.Z_BUF_ERROR) throw corrupt(stream.msg || "it needs a dictionary");
    if (stream.avail_out > 0) throw truncated(input);
  }
}
