import { findAtf, isAtf } from "@amfkit/atf";
import type { Wrapper } from "@amfkit/files/opener";
import { about } from "../../failure.ts";
import type { Input } from "../../io/input.ts";
import { warn } from "../../terminal/messages.ts";

export interface Unwrapped extends Input {
  /** Outermost first. */
  wrappers: readonly Wrapper[];
}

/** Takes the wrappers that `inspect` knows off a file that holds textures. */
export async function unwrap(
  { name, bytes }: Input,
  { maxOutputBytes }: { maxOutputBytes?: number },
): Promise<Unwrapped> {
  const plain = { name, bytes, wrappers: [] };
  if (isAtf(bytes)) return plain;
  // The opener brings the AMF library with it, which a plain texture does not need.
  const [{ open }, { nodeCodings }] = await Promise.all([import("@amfkit/files/opener"), import("../../source.ts")]);
  const onWarning = ({ message }: { message: string }): void => warn(`${name}: ${message}`);
  try {
    const opened = await about(name, () =>
      open(bytes, { format: "atf", maxOutputBytes, codings: nodeCodings(), onWarning }),
    );
    // An archive can start with a compressed entry, and hold plain textures further on.
    const isArchive = !isAtf(opened.bytes) && findAtf(opened.bytes).length === 0 && findAtf(bytes).length > 0;
    return isArchive ? plain : { name, bytes: opened.bytes, wrappers: opened.wrappers };
  } catch (error) {
    if (findAtf(bytes).length === 0) throw error;
    return plain;
  }
}
