// A region's name becomes a path, which must stay inside the output folder on any system. All else is kept, spaces too,
// because programs find sprites by name.
import { encodeUtf8 } from "@amfkit/bytes/core";

/** File systems stop at 255, and an extension and a number may follow. */
const LONGEST_PART_BYTES = 200;
const FORBIDDEN = /[<>:"|?*\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\p{N}|lpt\p{N}) *(\.|$)/iu;

/** The folders and the file's name without an extension. No part is empty, only dots, or holds a separator. */
export function pathOfRegion(name: string): string[] {
  const parts = name.split(/[/\\]/).filter((part) => part !== "" && part !== ".");
  return parts.length === 0 ? ["_"] : parts.map(safePart);
}

function safePart(part: string): string {
  const characters = [...part.replace(FORBIDDEN, "_")].slice(0, LONGEST_PART_BYTES);
  while (encodeUtf8(characters.join("")).length > LONGEST_PART_BYTES) characters.pop();
  // Windows drops dots and spaces from the end of a name, which could leave "..".
  const kept = characters.join("").replace(/[. ]+$/, (end) => "_".repeat(end.length));
  return WINDOWS_DEVICE.test(kept) ? `_${kept}` : kept;
}
