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
 * Reads a `.sol` file. Bytes after the end that its header declares are passed over, with a warning.
 * `Data` states the type of its entries, and is not checked.
 * @throws AmfError if the file is damaged or passes a limit.
 */
export function decodeSol<Data extends object = Record<string, unknown>>(
  bytes: ByteSource,
  options?: ReadOptions,
): Sol<NoInfer<Data>>;
/** The form with no type parameter, which `ReturnType`, mocks and overrides go by. */
export function decodeSol(bytes: ByteSource, options?: ReadOptions): Sol;
export function decodeSol(bytes: ByteSource, options: ReadOptions = {}): Sol {
  const whole = asBytes(bytes);
  const reader = openSol(whole, options);
  warnOfTail(whole, options);
  const sol = readSol(reader, options);
  closeSol(reader);
  return sol;
}

/** Reads from the name to the reader's end. `onEntry` sees each entry while the reader stands after it. */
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

/** Warns of bytes after the declared end, and names the entries in them: it may be the length field that is wrong. */
export function warnOfTail(bytes: Uint8Array, options: ReadOptions): void {
  const end = declaredEnd(bytes);
  if (end >= bytes.length || !options.onWarning) return;
  const entries: string[] = [];
  const reader = new WireReader(bytes, options);
  reader.position = SOL_NAME_START;
  // The application's classes have no part in a trial.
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
 * Writes a `.sol` file as Flash would. To change a file and keep every other byte, use `@amfkit/amf/document`.
 * @throws AmfError, with the path, for a value that AMF cannot carry or that passes a limit.
 */
export function encodeSol(sol: Sol<object>, options?: WriteOptions): Uint8Array<ArrayBuffer>;
/** The form that `Parameters` and mocks go by. */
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
