import { type AtfTexture, findAtf, isAtf, readAtf } from "@amfkit/atf";
import { about, ClosedPipe, messageOf, UsageError } from "../../failure.ts";
import { readInput } from "../../io/input.ts";
import { say, warn } from "../../terminal/messages.ts";
import type { Source } from "./sources.ts";
import { unwrap } from "./unwrap.ts";

/** A texture in a file, which may hold several. */
export interface Found {
  source: Source;
  /** What to call it in messages. */
  name: string;
  /** The texture's position in the unwrapped file. */
  offset: number;
  /** Its number, if the file holds more than one. */
  index?: number;
  bytes: Uint8Array;
  texture: AtfTexture;
}

/**
 * Runs `work` on each texture of one file. A failure is printed and sets the exit code, but stops nothing.
 * Returns whether all went well.
 */
export async function forEachTexture(
  source: Source,
  limits: { maxOutputBytes?: number },
  work: (found: Found) => Promise<void>,
): Promise<boolean> {
  let isWell = true;
  const report = (error: unknown): void => {
    reportFailure(error);
    isWell = false;
  };
  try {
    if (source.failure) throw source.failure;
    const { name, bytes } = await unwrap(await readInput(source.file), limits);
    const offsets = offsetsOfTextures(bytes);
    const isAlone = offsets.length === 1;
    for (const [index, offset] of offsets.entries()) {
      const found = {
        source,
        name: isAlone && offset === 0 ? name : `${name} at byte ${offset}`,
        offset,
        index: isAlone ? undefined : index,
        bytes: bytes.subarray(offset),
      };
      const onWarning = ({ message }: { message: string }): void => warn(`${found.name}: ${message}`);
      await about(found.name, () => work({ ...found, texture: readAtf(found.bytes, { onWarning }) })).catch(report);
    }
  } catch (error) {
    report(error);
  }
  return isWell;
}

/** Prints the failure of one file and sets the exit code. A failure that concerns the whole run is thrown again. */
export function reportFailure(error: unknown): void {
  if (error instanceof UsageError || error instanceof ClosedPipe) throw error;
  say(messageOf(error));
  process.exitCode = 1;
}

/**
 * Returns the position of each texture. A damaged texture at the start, or right after a whole one, is included so that
 * it gets reported.
 */
export function offsetsOfTextures(bytes: Uint8Array): number[] {
  const matches = findAtf(bytes);
  if (matches.length === 0) return [0];
  const expected = [0, ...matches.map(({ offset, header }) => offset + header.byteLength)];
  const offsets = [...matches.map(({ offset }) => offset), ...expected.filter((at) => isAtf(bytes.subarray(at)))];
  return [...new Set(offsets)].sort((a, b) => a - b);
}
