const CHUNK_LENGTH = 1 << 16;

/** Lines, joined into pieces that are worth a write. */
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
