// Inflates with the runtime's own zlib, where there is one. It is several times as fast as pako. That matters most for
// a decompression bomb, which is refused only after the whole limit has been produced.
import { outputTooLarge } from "../core/output-limit.ts";
import { corrupt, truncated } from "./errors.ts";
import type { Framing } from "./inflate-portable.ts";

type InflateSync = (
  input: Uint8Array,
  options: { maxOutputLength: number; chunkSize: number; info: true },
) => { buffer: Uint8Array; engine: { bytesWritten: number } };

interface Host {
  process?: { getBuiltinModule?(name: string): { inflateSync: InflateSync; inflateRawSync: InflateSync } | undefined };
}

const SMALLEST_CHUNK = 0x400;
const LARGEST_CHUNK = 0x10_0000;

/** The same results as `inflatePortably`, or `undefined` on a runtime without `node:zlib`. */
export function inflateNatively(
  input: Uint8Array,
  framing: Framing,
  limit: number,
  onEnd?: (length: number) => void,
): Uint8Array<ArrayBuffer> | undefined {
  const zlib = (globalThis as Host).process?.getBuiltinModule?.("node:zlib");
  if (!zlib) return undefined;
  const chunkSize = Math.min(SMALLEST_CHUNK + input.length * 4, LARGEST_CHUNK);
  let result: ReturnType<InflateSync>;
  try {
    result = (framing === "zlib" ? zlib.inflateSync : zlib.inflateRawSync)(input, {
      maxOutputLength: Math.max(limit, 1),
      chunkSize,
      info: true,
    });
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    if (code === "ERR_BUFFER_TOO_LARGE") throw outputTooLarge(limit);
    if (code === "Z_BUF_ERROR") throw truncated(input);
    throw code?.startsWith("Z_") ? corrupt(message) : error;
  }
  const { buffer: output, engine } = result;
  if (output.length > limit) throw outputTooLarge(limit);
  // Despite its name, bytesWritten counts the input that zlib consumed.
  onEnd?.(engine.bytesWritten);
  // A Buffer may be a window on memory that holds other data.
  const isWhole = output.length === output.buffer.byteLength;
  return isWhole ? new Uint8Array(output.buffer as ArrayBuffer) : new Uint8Array(output);
}
