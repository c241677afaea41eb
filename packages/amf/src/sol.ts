import { asBytes, type ByteSource } from "@amfkit/bytes/core";
import { Amf0Decoder } from "./amf0/decoder.ts";
import { Amf0Encoder } from "./amf0/encoder.ts";
import { Amf3Decoder } from "./amf3/decoder.ts";
import { Amf3Encoder } from "./amf3/encoder.ts";
import { AmfError, within } from "./errors.ts";
import { type AmfVersion, checkVersion, type ReadOptions, type WriteOptions } from "./options.ts";
import { kindOf } from "./values/kind.ts";
import { SOL_SCOPE } from "./wire/amf0-scopes.ts";
import { closeSol, openSol, readSolEntries, readSolVersion, writeSolFrame } from "./wire/sol-frame.ts";
import { writeWith } from "./wire/writer.ts";

/** A local shared object: the `.sol` file in which Flash keeps a saved game. */
export interface Sol {
  /** The name given to `SharedObject.getLocal`. */
  name: string;
  version: AmfVersion;
  data: Record<string, unknown>;
}

/**
 * Reads a `.sol` file. Bytes after the end that its header declares are passed over, with a warning.
 * @throws AmfError if the file is damaged or passes a limit.
 */
export function decodeSol(bytes: ByteSource, options: ReadOptions = {}): Sol {
  const reader = openSol(asBytes(bytes), options);
  const name = reader.text(reader.u16());
  const version = readSolVersion(reader);
  const data = {};
  // One set of tables covers all entries.
  const decoder = version === 3 ? new Amf3Decoder(reader, options) : new Amf0Decoder(reader, options, SOL_SCOPE, data);
  readSolEntries(reader, decoder, data);
  closeSol(reader);
  return { name, version, data };
}

/**
 * Writes a `.sol` file as Flash would. To change a file and keep every other byte, use `@amfkit/amf/document`.
 * @throws AmfError, with the path, for a value that AMF cannot carry or that passes a limit.
 */
export function encodeSol(sol: Sol, options: WriteOptions = {}): Uint8Array<ArrayBuffer> {
  const { name, data } = sol;
  const version = checkVersion(sol.version);
  const hasEntries = typeof data === "object" && data !== null && ["object", "ecmaArray"].includes(kindOf(data));
  if (typeof name !== "string" || !hasEntries) {
    throw new AmfError("UNSUPPORTED_VALUE", "A .sol needs a string as its name and an object as its data");
  }
  return writeWith(options, (writer) =>
    writeSolFrame(writer, () => {
      writer.text16(name);
      writer.u32(version);
      const encoder =
        version === 3 ? new Amf3Encoder(writer, options) : new Amf0Encoder(writer, options, SOL_SCOPE, data);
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
