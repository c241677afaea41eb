import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { Amf0Decoder } from "./amf0/decoder.ts";
import { Amf0Encoder } from "./amf0/encoder.ts";
import { Amf3Decoder } from "./amf3/decoder.ts";
import { Amf3Encoder } from "./amf3/encoder.ts";
import type { ClassRegistry } from "./classes/registry.ts";
import { replacedAt, replacing } from "./classes/replacer.ts";
import { AmfError, atEdge, quote, within } from "./errors.ts";
import { type AmfVersion, checkVersion, type ReadOptions, versionOfContainer, type WriteOptions } from "./options.ts";
import { formatPath } from "./path.ts";
import { kindOf } from "./values/kind.ts";
import { setProperty } from "./values/properties.ts";
import { SOL_SCOPE } from "./wire/amf0-numbering.ts";
import { WireReader } from "./wire/reader.ts";
import {
  closeSol,
  declaredEnd,
  openSol,
  readEntryEnd,
  readSolVersion,
  SOL_NAME_START,
  writeSolFrame,
} from "./wire/sol-frame.ts";
import { writeWith } from "./wire/writer.ts";

/** A local shared object: the `.sol` file in which Flash keeps a saved game. */
export interface Sol<Data extends object = Record<string, unknown>> {
  /** The name given to `SharedObject.getLocal`. */
  name: string;
  version: AmfVersion;
  data: Data;
}

/**
 * Decodes a `.sol` file. Bytes after the end that the header declares are ignored, with a warning that names any
 * entries in them. A file that is shorter than declared is an error.
 * `Data` is the type of the save's `data`, and is not checked.
 * @throws AmfError if the file is damaged or exceeds a limit.
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { decodeSol } from "@amfkit/amf";
 *
 * const save = decodeSol<{ coins: number }>(readFileSync("slot1.sol"));
 * console.log(save.name, save.data.coins);
 * ```
 */
export function decodeSol<Data extends object = Record<string, unknown>>(
  bytes: ByteSource,
  options?: ReadOptions,
): Sol<NoInfer<Data>>;
/** The non-generic overload. It comes last because `ReturnType`, mocks and overrides use the last signature. */
export function decodeSol(bytes: ByteSource, options?: ReadOptions): Sol;
export function decodeSol(bytes: ByteSource, options: ReadOptions = {}): Sol {
  const whole = asBytes(bytes);
  const reader = openSol(whole, options);
  warnOfTail(whole, options);
  const sol = readSol(reader, options);
  closeSol(reader);
  return sol;
}

/**
 * Reads from the save's name to the end of the reader. `onEntry` is called with the reader positioned just after each
 * entry.
 */
function readSol(reader: WireReader, options: ReadOptions, onEntry?: (key: string, value: unknown) => void): Sol {
  const name = reader.text(reader.u16());
  const version = readSolVersion(reader);
  const data = {};
  // One set of tables covers all entries.
  const decoder =
    version === 3 ? new Amf3Decoder(reader, options) : new Amf0Decoder(reader, options, SOL_SCOPE, [], data);
  let shape = reader.meter.emptyShape(data);
  while (reader.remaining > 0) {
    const key = decoder.readKey();
    try {
      if (shape) shape = reader.meter.countMember(shape, key);
      const value = decoder.readOutermost();
      readEntryEnd(reader);
      setProperty(data, key, value);
      onEntry?.(key, value);
    } catch (error) {
      throw within(atEdge(error), "data", key);
    }
  }
  return { name, version, data };
}

const MOST_ENTRIES_NAMED = 5;

/**
 * Warns about bytes after the declared end. The warning names any entries in those bytes, because the header's length
 * field may be wrong.
 */
export function warnOfTail(bytes: Uint8Array, options: ReadOptions): void {
  const end = declaredEnd(bytes);
  if (end >= bytes.length || !options.onWarning) return;
  const entries: string[] = [];
  const reader = new WireReader(bytes, options);
  reader.position = SOL_NAME_START;
  // This decode only serves the warning, so it must not run the application's classes.
  const registry = { byAlias: (_) => undefined } as ClassRegistry;
  try {
    readSol(reader, { ...options, registry, onWarning: undefined }, (key, value) => {
      if (reader.position > end && entries.length <= MOST_ENTRIES_NAMED) entries.push(describeEntry(key, value));
    });
  } catch (error) {
    if (!(error instanceof AmfError)) throw error;
  }
  if (entries.length > MOST_ENTRIES_NAMED) entries[MOST_ENTRIES_NAMED] = "and more";
  const content =
    entries.length > 0 ? ` They read as entries (${entries.join(", ")}), so that length may be wrong.` : "";
  const message = `${bytes.length - end} bytes follow the end that the .sol header declares, and are not part of the data.${content}`;
  options.onWarning({ code: "TRAILING_BYTES", message });
}

function describeEntry(key: string, value: unknown): string {
  const name = formatPath([key]);
  if (typeof value === "object" && value !== null) return name;
  return `${name} = ${typeof value === "string" ? quote(value) : String(value)}`;
}

/**
 * Encodes a `.sol` file as Flash does. In version 0, arrays are written as ECMA arrays. To change a file and keep its
 * other bytes, use `@amfkit/amf/document` instead.
 * The save's own `version` is used. A different version in the options causes an `IGNORED_OPTION` warning.
 * @throws AmfError, with the path, for a value that AMF cannot carry or that exceeds a limit.
 * @example
 * ```ts
 * import { decodeSol, encodeSol } from "@amfkit/amf";
 *
 * const file = encodeSol({ name: "slot1", version: 3, data: { coins: 12 } });
 * console.log(decodeSol(file).data); // => { coins: 12 }
 * ```
 */
export function encodeSol(sol: Sol<object>, options?: WriteOptions): Uint8Array<ArrayBuffer>;
/** The narrower overload. It comes last because `Parameters` and mocks use the last signature. */
export function encodeSol(sol: Sol, options?: WriteOptions): Uint8Array<ArrayBuffer>;
export function encodeSol(sol: Sol<object>, options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { name } = sol;
  const replace = replacing(options);
  const data = replace ? replacedAt("data", sol.data, replace) : sol.data;
  const version = checkVersion(versionOfContainer(sol.version, options));
  if (typeof name !== "string" || !hasEntries(data)) {
    throw new AmfError("UNSUPPORTED_VALUE", "A .sol needs a string as its name and an object as its data");
  }
  return writeWith(options, (writer) =>
    writeSolFrame(writer, () => {
      writer.text16(name);
      writer.u32(version);
      const encoder =
        version === 3
          ? new Amf3Encoder(writer, options, replace)
          : new Amf0Encoder(writer, options, SOL_SCOPE, data, replace);
      for (const [key, value] of Object.entries(data)) {
        if (typeof value === "function") continue;
        try {
          encoder.writeString(key);
          encoder.write(value);
          writer.u8(0);
        } catch (error) {
          throw within(error, "data", key);
        }
      }
    }),
  );
}

function hasEntries(data: unknown): data is object {
  return typeof data === "object" && data !== null && ["object", "ecmaArray"].includes(kindOf(data));
}
