/** Browsers refuse a buffer of about 2 GiB, with an error that speaks of permissions. */
const LARGEST_FILE = 2e9;

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) {
    const size = `${file.name} has ${(file.size / 1e9).toFixed(1)} GB`;
    throw new Error(`${size}, and this page opens files of up to 2 GB. The amfkit command reads an FLV of any size.`);
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error(`${file.name} cannot be read. ${(cause as Error).message}`, { cause });
  }
}
