// Turns a region's name into a path that stays inside the output folder on any system. Everything else in the name is
// kept, including spaces, because programs look sprites up by name.
import { encodeUtf8 } from "@amfkit/bytes/core";

/** File systems allow 255 bytes in a name. This leaves room for an extension and a number. */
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
