// From a file name and flags to the bytes of one known format.
import type { ReadOptions } from "@amfkit/amf";
import { type ContentCoding, describeWrappers, OpenerError, open, rewrap, type Wrapper } from "@amfkit/opener";
import { type AmfFlags, amfOptions } from "../amf-options.ts";
import { about, codeOf, Failure } from "../failure.ts";
import { AMF_FORMATS, type AmfFormat } from "../flags.ts";
import { readInput } from "../io/input.ts";
import { say, warn, warningPrinter } from "../terminal/messages.ts";
import type { Source } from "./reader.ts";
import { type FormatName, READERS } from "./table.ts";

/** What to use for a file that the opener can name and not open. */
const OTHER_COMMANDS: [RegExp, string][] = [
  [/is a SQLite database, not AMF\.$/, 'Use "amfkit db".'],
  [/is JSON, not AMF\.$/, 'To turn it into AMF, use "amfkit encode".'],
];

export type SourceFlags = AmfFlags & Source["flags"] & { format?: FormatName };

export interface OpenedSource<Format extends FormatName = FormatName> extends Source {
  /** What to call it in messages. */
  name: string;
  format: Format;
  wrappers: readonly Wrapper[];
}

/** Reads and unwraps a file. With `damaged: "guess"`, AMF that is valid in no format is taken for the likeliest. */
export async function openSource(file: string, flags: SourceFlags, damaged?: "guess"): Promise<OpenedSource> {
  const { name, bytes } = await readInput(file);
  const options = await amfOptions(flags);
  const opened = await about(name, async () => {
    try {
      return open<FormatName>(bytes, {
        ...options,
        format: flags.format,
        codings: nodeCodings(),
        onWarning: warningPrinter(),
      });
    } catch (error) {
      if (!(error instanceof OpenerError) || error.code !== "UNKNOWN_FORMAT" || !error.content) throw error;
      const format = (await recognised(error.content)) ?? (damaged && (await likeliest(error, options)));
      if (format) return { format, bytes: error.content, wrappers: error.wrappers };
      const [, advice] = OTHER_COMMANDS.find(([kind]) => kind.test(error.message)) ?? [];
      throw advice ? new Failure(`${name}: ${error.message} ${advice}`) : error;
    }
  });
  return { ...opened, name, options, flags };
}

/** For the commands that work on values. */
export async function openAmfSource(file: string, flags: SourceFlags): Promise<OpenedSource<AmfFormat>> {
  const source = await openSource(file, flags);
  if (AMF_FORMATS.includes(source.format as AmfFormat)) return source as OpenedSource<AmfFormat>;
  throw new Failure(`${source.name} is ${source.format}, which holds no AMF values. Try "amfkit inspect".`);
}

/** Wraps `bytes` as `model` was, and says so. */
export function wrapLike(bytes: Uint8Array, model: Pick<OpenedSource, "name" | "wrappers">): Uint8Array {
  const { name, wrappers } = model;
  if (wrappers.length > 0) say(`The result is wrapped as ${name} is: ${describeWrappers(wrappers)}.`);
  for (const { caveat } of wrappers) if (caveat) warn(caveat);
  return rewrap(bytes, wrappers);
}

async function recognised(bytes: Uint8Array): Promise<FormatName | undefined> {
  for (const [format, load] of Object.entries(READERS)) {
    if ((await load()).recognises?.(bytes)) return format as FormatName;
  }
  return undefined;
}

async function likeliest({ content, cause }: OpenerError, options: ReadOptions): Promise<FormatName | undefined> {
  const fault = (cause as Error | undefined)?.cause as { offset?: number } | undefined;
  if (!content || codeOf(cause) !== "UNKNOWN_FORMAT" || !fault?.offset) return undefined;
  const { format } = (await import("@amfkit/amf/document")).outline(content, { ...options, onWarning: undefined });
  warn(`The input is valid in no format. It is shown as ${format}, which reads furthest; --format names another.`);
  return format;
}

/** What browsers and servers use besides gzip. They are getters, since loading zlib takes time. */
function nodeCodings(): Record<string, ContentCoding | undefined> {
  const coding = (family: "brotli" | "zstd"): ContentCoding | undefined => {
    const zlib = process.getBuiltinModule("node:zlib");
    const [decompress, compress] = [zlib[`${family}DecompressSync`], zlib[`${family}CompressSync`]];
    // Zstandard came with Node 22.15.
    if (!decompress) return undefined;
    return {
      decode: (bytes, maxOutputLength) => decompress(bytes, { maxOutputLength }),
      encode: (bytes) => compress(bytes),
    };
  };
  return {
    get br() {
      return coding("brotli");
    },
    get zstd() {
      return coding("zstd");
    },
  };
}
