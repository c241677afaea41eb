// Names from a database become parts of paths, which must stay inside the output folder on any system.

const LONGEST_PART = 50;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\p{N}|lpt\p{N})(\.|$)/iu;

/** Makes a name safe as one path component: not empty, without separators, and without a dot at either end. */
export function safePart(name: string): string {
  const kept = name.slice(0, LONGEST_PART).replace(/[^\p{L}\p{M}\p{N}_.-]|^[.-]|\.$/gu, "_");
  return kept === "" || WINDOWS_DEVICE.test(kept) ? `_${kept}` : kept;
}

/** Gives each name a distinct path component, even on a file system that ignores case and Unicode normalisation. */
export function uniqueParts(names: string[]): string[] {
  /** How many names have mapped to each component so far. */
  const counts = new Map<string, number>();
  return names.map((name) => {
    const part = safePart(name);
    const key = part.normalize("NFKC").toUpperCase();
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    // A safe part has no tilde of its own.
    return count === 1 ? part : `${part}~${count}`;
  });
}
