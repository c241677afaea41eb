// The limits of every reader and writer of AMF values, each with its default.
import { checkLimit, DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";

/** The default of every `maxDepth` option. */
export const DEFAULT_MAX_DEPTH = 1000;

/** The options that bound what one call may do. */
export interface Limits {
  maxDepth?: number;
  maxObjects?: number;
  maxOutputBytes?: number;
  maxMemoryBytes?: number;
}

/**
 * Returns the limits in `options`, with defaults filled in.
 * @throws RangeError if a limit is not a number from 0 up.
 */
export function checkLimits(options: Limits): Required<Limits> {
  return {
    maxDepth: checkLimit("maxDepth", options.maxDepth, DEFAULT_MAX_DEPTH),
    maxObjects: checkLimit("maxObjects", options.maxObjects, Infinity),
    maxOutputBytes: checkLimit("maxOutputBytes", options.maxOutputBytes, DEFAULT_MAX_OUTPUT_BYTES),
    maxMemoryBytes: checkLimit("maxMemoryBytes", options.maxMemoryBytes, Infinity),
  };
}
