// A topic header is `topic`, `topic!alias` or `!alias`.
import { MessageType } from "./message-types.ts";

export const ALIAS_MARK = "!";

/** The alias keeps its mark, as it has on the wire. */
export function splitTopicHeader(header: string, type: number): { topic?: string; alias?: string } {
  const mark = header.indexOf(ALIAS_MARK);
  if (mark === 0) return { alias: header };
  // A fetch names a selector, whose regular expression may hold the mark.
  if (mark < 0 || type === MessageType.FETCH) return { topic: header };
  return { topic: header.slice(0, mark), alias: header.slice(mark) };
}
