import type { OutlineField } from "../../core/outline.ts";
import type { Layout } from "../amf/embedded-values.ts";

/** Where one chunk of a message lies in the file. */
export interface Chunk {
  start: number;
  bodyStart: number;
  end: number;
}

/**
 * Builds the Layout of a chunked message. Each chunk header after the first is reported with the field that contains
 * the chunk's first byte.
 */
export function layoutOf(chunks: readonly Chunk[]): Layout {
  /** Where each chunk's bytes start in the body. */
  const starts = [0];
  for (const { bodyStart, end } of chunks) starts.push(starts[starts.length - 1] + end - bodyStart);

  return ({ start, end, meaning }) => {
    let index = 0;
    for (let high = chunks.length - 1; index < high; ) {
      const middle = (index + high + 1) >>> 1;
      if (starts[middle] <= start) index = middle;
      else high = middle - 1;
    }
    const fields: OutlineField[] = [];
    do {
      const chunk = chunks[index];
      const shift = chunk.bodyStart - starts[index];
      if (index > 0 && start <= starts[index] && start < end)
        fields.push({ start: chunk.start, end: chunk.bodyStart, meaning: "chunk header" });
      fields.push({ start: Math.max(start + shift, chunk.bodyStart), end: Math.min(end + shift, chunk.end), meaning });
    } while (++index < chunks.length && starts[index] < end);
    return fields;
  };
}
