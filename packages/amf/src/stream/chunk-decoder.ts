import { grow } from "@amfkit/bytes/core";
import { readValue } from "../decode.ts";
import { AmfError, tooLarge } from "../errors.ts";
import { checkLimits } from "../limits.ts";
import { type AmfVersion, type DecodeOptions, versionIn } from "../options.ts";
import { WireReader } from "../wire/reader.ts";
import { BoundaryScanner } from "./boundary-scanner.ts";

// If the scanner cannot find a value's end, we try decoding it as chunks arrive. The failed attempts may read a fixed
// number of bytes in total, plus a multiple of the value's size.
const FREE_TRIAL_BYTES = 262_144;
const TRIAL_BYTES_PER_BYTE = 4;

/** Whether more input is coming at once, may come later, or will never come. */
export type InputState = "flowing" | "idle" | "ended";

/** Buffers chunks, and emits each value as soon as its last byte has arrived. */
export class ChunkDecoder {
  readonly #options: DecodeOptions;
  readonly #version: AmfVersion;
  readonly #maxValueBytes: number;
  #scanner: BoundaryScanner;
  #buffer: Uint8Array = new Uint8Array(0);
  #start = 0;
  #end = 0;
  /** Where in the stream the pending value starts. */
  #offset = 0;
  #trialBytes = 0;

  constructor(options: DecodeOptions) {
    this.#options = options;
    this.#version = versionIn(options);
    this.#maxValueBytes = checkLimits(options).maxOutputBytes;
    this.#scanner = new BoundaryScanner(this.#version, options);
  }

  append(chunk: Uint8Array): void {
    if (this.#start > 0) {
      this.#buffer.copyWithin(0, this.#start, this.#end);
      this.#end -= this.#start;
      this.#start = 0;
    }
    const end = this.#end + chunk.length;
    if (end > this.#buffer.length) this.#buffer = grow(this.#buffer, this.#end, end);
    this.#buffer.set(chunk, this.#end);
    this.#end = end;
  }

  /**
   * Emits the complete values. Returns true if it postponed a decoding attempt to keep the work linear. In that case,
   * call again with `idle` if no chunk follows soon.
   */
  drain(emit: (value: unknown) => void, input: InputState): boolean {
    const limit = this.#maxValueBytes;
    while (this.#start < this.#end) {
      const pending = this.#buffer.subarray(this.#start, this.#end);
      const scan = this.#scanner.scan(pending);
      const size = scan.outcome === "complete" ? scan.end : scan.outcome === "incomplete" ? scan.needed : 0;
      if (size > limit) throw tooLarge(limit, this.#offset);
      if (scan.outcome === "incomplete" && input !== "ended") return false;
      const canAffordTrial = this.#trialBytes <= FREE_TRIAL_BYTES + pending.length * TRIAL_BYTES_PER_BYTE;
      if (input === "flowing" && scan.outcome === "undecided" && !canAffordTrial) return true;

      const reader = new WireReader(pending, this.#options);
      try {
        emit(readValue(reader, this.#version, this.#options));
      } catch (error) {
        if (!(error instanceof AmfError)) throw error;
        if (error.code === "TRUNCATED" && scan.outcome === "undecided" && input !== "ended") {
          if (pending.length > limit) throw tooLarge(limit, this.#offset);
          this.#trialBytes += bytesReadBefore(error);
          return false;
        }
        error.locate(this.#offset + (error.offset ?? 0), error.path);
        throw error;
      }
      this.#start += reader.position;
      this.#offset += reader.position;
      this.#trialBytes = 0;
      this.#scanner = new BoundaryScanner(this.#version, this.#options);
    }
    return false;
  }
}

/**
 * How many bytes a failed attempt read. An error inside an externalizable has the offset of the body's start, and its
 * cause has the exact offset.
 */
function bytesReadBefore({ offset = 0, cause }: AmfError): number {
  return Math.max(offset, (cause as { offset?: number } | undefined)?.offset ?? 0);
}
