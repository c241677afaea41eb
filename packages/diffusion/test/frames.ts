// Frames spelled out by hand from the format, so that no expectation comes from our own encoder.
import { DiffusionError } from "@amfkit/diffusion";

/** Numbers are bytes, and strings are UTF-8. */
export function bytes(...parts) {
  const flat = parts.flatMap((part) =>
    typeof part === "number" ? [part] : [...(typeof part === "string" ? new TextEncoder().encode(part) : part)],
  );
  return Uint8Array.from(flat);
}

export function frame(type, encoding, ...parts) {
  const rest = bytes(...parts);
  const whole = new Uint8Array(6 + rest.length);
  new DataView(whole.buffer).setInt32(0, whole.length);
  whole.set([type, encoding], 4);
  whole.set(rest, 6);
  return whole;
}

/** The DiffusionError that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof DiffusionError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

export const codeOf = (action) => errorOf(action).code;

export function chunksOf(whole, cuts) {
  const edges = [0, ...cuts.map((cut) => cut % (whole.length + 1)).sort((a, b) => a - b), whole.length];
  return edges.slice(1).map((end, index) => whole.slice(edges[index], end));
}
