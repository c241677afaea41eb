// A ZIP archive in memory (PKWARE's APPNOTE.TXT). fflate packs and unpacks it, but sets no limit and compares no
// checksum, so both are done here.
import { AmfError } from "@amfkit/amf";
import { DEFAULT_MAX_OUTPUT_BYTES, viewOf } from "@amfkit/bytes/core";
import { type UnzipFileInfo, unzipSync, type Zippable, zipSync } from "fflate";
import { MemoryCount } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";
import { crc32 } from "../../opener/compression/checksums.ts";
import { damaged, OpenerError, tooLarge } from "../../opener/error.ts";

/** The signature, field offsets and size of a central directory header (section 4.3.12). */
const HEADER = { signature: 0x02014b50, flags: 8, time: 12, date: 14, crc: 16, size: 46 };
const [IS_ENCRYPTED, HAS_UTF8_NAME] = [1, 1 << 11];
const STORED = 0;
/** Estimated memory for one entry: the object, views of its header and content, and two table slots. */
const ENTRY_COST = 1024;

const REPACKED = "The archive is packed anew. Its files keep their names and times, but no comments or modes.";

interface Entry extends UnzipFileInfo {
  header: DataView;
}

export interface Archive {
  /** In the archive's order. */
  files: ReadonlyMap<string, Uint8Array>;
  /** The archive with these files replaced or added. */
  with(changes: ReadonlyMap<string, Uint8Array>): Uint8Array;
  /** A sentence that tells the user what else `with` changes. */
  caveat: string;
}

/** @throws OpenerError if the archive is damaged or encrypted, or if its files together pass the limit. */
export function readArchive(zip: Uint8Array, options: FileOptions): Archive {
  const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = options;
  const entries = entriesOf(zip, new MemoryCount("Listing its files", options));
  if (entries.some(({ header }) => flagsOf(header) & IS_ENCRYPTED)) {
    throw damaged("The ZIP archive is encrypted. Unpack it first.");
  }
  // fflate never unpacks more than an entry's declared size, so the declared sizes bound the total.
  const total = entries.reduce((sum, { size, originalSize }) => sum + Math.max(size, originalSize), 0);
  if (total > maxOutputBytes) throw tooLarge("ZIP archive", maxOutputBytes);
  const unpacked = attempt(() => unzipSync(zip));
  const files = new Map<string, Uint8Array>();
  for (const { name, header } of entries) {
    if (files.has(name)) throw damaged(`The ZIP archive has two files named ${name}.`);
    const content = unpacked[name];
    if (crc32(content) !== header.getUint32(HEADER.crc, true)) {
      throw damaged(`The ZIP archive is damaged: the checksum of ${name} is wrong.`);
    }
    files.set(name, content);
  }
  return { files, caveat: REPACKED, with: (changes) => pack(new Map([...files, ...changes]), entries) };
}

function entriesOf(zip: Uint8Array, memory: MemoryCount): Entry[] {
  const listed: UnzipFileInfo[] = [];
  let claimed = 0;
  const filter = (entry: UnzipFileInfo): boolean => {
    // Entries that overlap would have the same bytes unpacked again and again.
    claimed += HEADER.size + entry.size;
    if (!(claimed <= zip.length)) throw new Error("its entries claim more bytes than it has");
    memory.spend(ENTRY_COST + entry.name.length * 2);
    listed.push(entry);
    return false;
  };
  attempt(() => unzipSync(zip, { filter }));
  // The directory is the last thing in the file but for its own trailer.
  const view = viewOf(zip);
  const headers: DataView[] = [];
  for (let at = zip.length - HEADER.size; at >= 0 && headers.length < listed.length; at--) {
    if (view.getUint32(at, true) === HEADER.signature) headers.push(viewOf(zip.subarray(at, at + HEADER.size)));
  }
  if (headers.length < listed.length) throw damaged("The ZIP archive is damaged: its directory is incomplete.");
  return listed.map((entry, index) => ({ ...entry, header: headers[listed.length - 1 - index] }));
}

function attempt<Result>(unpack: () => Result): Result {
  try {
    return unpack();
  } catch (cause) {
    if (cause instanceof AmfError) throw cause;
    const message = `The ZIP archive is damaged or cut off: ${(cause as Error).message}.`;
    throw new OpenerError("DAMAGED_WRAPPER", message, { cause });
  }
}

function pack(files: Map<string, Uint8Array>, entries: Entry[]): Uint8Array {
  const originals = new Map(entries.map((entry) => [entry.name, entry]));
  const zippable: Zippable = {};
  for (const [name, content] of files) {
    const { header, compression } = originals.get(name) ?? entries[0];
    const isInCodePage = /[^\0-\x7f]/.test(name) && !(flagsOf(header) & HAS_UTF8_NAME);
    if (isInCodePage || name === "__proto__") {
      throw new Error(`The archive cannot be packed again without changing the name ${name}. Unpack it first.`);
    }
    zippable[name] = [content, { level: compression === STORED ? 0 : 6, mtime: timeOf(header) }];
  }
  return zipSync(zippable);
}

function flagsOf(header: DataView): number {
  return header.getUint16(HEADER.flags, true);
}

/** MS-DOS's local time, section 4.4.6, within the years that fflate writes. */
function timeOf(header: DataView): Date {
  const [date, time] = [header.getUint16(HEADER.date, true), header.getUint16(HEADER.time, true)];
  const year = Math.min(1980 + (date >> 9), 2098);
  const [month, day] = [Math.max((date >> 5) & 15, 1), Math.max(date & 31, 1)];
  return new Date(year, month - 1, day, time >> 11, (time >> 5) & 63, (time & 31) * 2);
}
