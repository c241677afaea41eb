const CHUNK_LENGTH = 1 << 16;

/** Joins lines into chunks of about 64 KiB, so that each line does not need its own write. */
export function* inChunks(...parts: Iterable<string>[]): Generator<string> {
  let text = "";
  for (const lines of parts) {
    for (const line of lines) {
      text += `${line}\n`;
      if (text.length < CHUNK_LENGTH) continue;
      yield text;
      text = "";
    }
  }
  yield text;
}
