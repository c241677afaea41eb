// Reads the key of an encrypted database. No message shows the key, or the key file's name, which may be a key that was
// passed by mistake.
import { createReadStream } from "node:fs";
import { fromHex } from "@amfkit/bytes/core";
import { cannot, codeOf, UsageError } from "../../failure.ts";

const KEY_BYTES = 16;
const LONGEST_KEY_FILE = 256;

export const KEY_ADVICE = "Give its key as 32 hex digits in AMFKIT_DB_KEY, or name a --key-file.";

export interface KeyFlags {
  keyFile?: string;
}

export function isKeyGiven({ keyFile }: KeyFlags): boolean {
  return keyFile !== undefined || Boolean(process.env.AMFKIT_DB_KEY);
}

/** The key in the key file, or else in the environment. */
export async function keyOf({ keyFile }: KeyFlags): Promise<Uint8Array> {
  if (keyFile === undefined) {
    const key = keyIn(process.env.AMFKIT_DB_KEY ?? "");
    if (key) return key;
    throw new UsageError("AMFKIT_DB_KEY must be the 16 bytes of the key as 32 hex digits. A password is not a key.");
  }
  const content = await contentOf(keyFile);
  // Editors add a byte-order mark, and PowerShell writes UTF-16.
  const key =
    content.length === KEY_BYTES
      ? content
      : keyIn(content.toString("latin1").replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, ""));
  if (key) return key;
  throw new UsageError(
    "The key file must hold 32 hex digits, or exactly the 16 bytes of the key. A password is not a key.",
  );
}

function keyIn(text: string): Uint8Array | undefined {
  const digits = text.replace(/\s/g, "");
  return /^[\da-f]{32}$/i.test(digits) ? fromHex(digits) : undefined;
}

/** Reads the start of the key file as a stream, because the file may be a pipe. */
async function contentOf(keyFile: string): Promise<Buffer> {
  try {
    return Buffer.concat(await createReadStream(keyFile, { end: LONGEST_KEY_FILE }).toArray());
  } catch (error) {
    // Keep only the error's code, because the system's message contains the file name.
    throw cannot("read the key file", Object.assign(new Error(codeOf(error)), { code: codeOf(error) }));
  }
}
