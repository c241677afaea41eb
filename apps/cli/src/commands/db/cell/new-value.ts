// What `db set` stores in a cell.
import { describeNode, formatPath, type Json } from "@amfkit/amf/document";
import { concatBytes, fromHex, toHex } from "@amfkit/bytes/core";
import { atPath, setValue } from "@amfkit/files";
import { type Affinity, encodeCell, isWrappedBlob, type StoredValue, unwrapBlob, wrapBlob } from "@amfkit/sqlite-blob";
import { Failure, messageOf, UsageError } from "../../../failure.ts";
import { parseJson } from "../../../json-input.ts";
import { say, warn } from "../../../terminal/messages.ts";
import { stringArgument, valueArgument } from "../../set/value-argument.ts";
import { isAmfValue } from "../amf-cell.ts";
import type { Decoding } from "../decoding.ts";
import { amfOf, holdsAmfValue, isRawBlob, withContent } from "./amf.ts";
import { type CellPlace, nameOfCell } from "./place.ts";

/** The bytes of --file, or the value as it was typed. */
export type Given = { bytes: Uint8Array } | { text: string; isString: boolean };

const AMF3_NULL = Uint8Array.of(0x01);
/** The affinities that suit a blob. AIR gives NUMERIC to any type that it does not know, such as ByteArray. */
const FOR_BYTES: Affinity[] = ["NONE", "Object", "NUMERIC"];
const BOOLEANS = new Map(Object.entries({ true: true, false: false, 1: true, 0: false }));

export async function newValueOf(cell: CellPlace, given: Given, decoding: Decoding): Promise<StoredValue> {
  if (cell.inner.length > 0) {
    const edited = await editedAmf(amfOf(cell), cell, given, decoding);
    return isRawBlob(cell) ? unwrapBlob(edited) : edited;
  }
  if ("bytes" in given) return blobOf(given.bytes, cell);
  if (given.text === "null" && !given.isString) return null;
  const { affinity } = cell.column;
  if (affinity === "Object" || holdsAmfValue(cell)) {
    // The new value keeps the classes and types of the old one, if that can be read.
    const old = cell.stored instanceof Uint8Array && isAmfValue(cell.stored) ? cell.stored : AMF3_NULL;
    return editedAmf(old, cell, given, decoding);
  }
  const value = scalarOf(given.text, given.isString, cell);
  try {
    // Pass the affinity as the type. With the declared type, encodeCell would refuse 007 for a String column, although
    // this command can store it.
    return encodeCell(value, affinity === "NONE" ? "BLOB" : affinity, decoding.cellOptions);
  } catch (error) {
    throw new Failure(`Cannot set ${nameOfCell(cell)}: ${messageOf(error)}`);
  }
}

function blobOf(bytes: Uint8Array, cell: CellPlace): Uint8Array {
  if (isWrappedBlob(bytes)) warn("The file already starts with AIR's prefix, which AIR will read as part of the data.");
  const { affinity, declaredType } = cell.column;
  if (!FOR_BYTES.includes(affinity)) {
    warn(`AIR may not read bytes from ${nameOfCell(cell)}, whose type is ${declaredType}.`);
  } else if (holdsAmfValue(cell) && !isWrappedBlob(cell.stored as Uint8Array)) {
    warn(`The bytes replace the whole value of ${nameOfCell(cell)}. A longer path puts them inside it.`);
  }
  return wrapBlob(bytes);
}

/** The AMF3 after the change that `amfkit set` would make at the path inside the cell. */
function editedAmf(amf: Uint8Array, cell: CellPlace, given: Given, { fileOptions }: Decoding): Promise<Uint8Array> {
  const nodeFor = (old: Json | undefined): Json => {
    if ("bytes" in given) return { $bytes: toHex(given.bytes) };
    return (given.isString ? stringArgument : valueArgument)(given.text, old);
  };
  return withContent(amf, cell, fileOptions, (content) => {
    const { pieces, isAdded } = atPath(content, cell.inner, fileOptions, (place) =>
      setValue(place, nodeFor, fileOptions),
    );
    // A misspelt name would otherwise look like success.
    if (isAdded) say(`${formatPath(cell.path)} was not there, and is added.`);
    return concatBytes([...pieces]);
  });
}

/** What `text` means for a column that is not an Object one. Its type decides, so 007 in a text column is text. */
function scalarOf(text: string, isString: boolean, cell: CellPlace): unknown {
  const { affinity } = cell.column;
  if (!isString && (affinity === "NONE" || cell.stored instanceof Uint8Array)) return untypedValueOf(text, cell);
  const value = !isString && text.startsWith('"') ? String(parseJson(text, "The value")) : text;
  if (affinity !== "Boolean") return value;
  // AIR would take any other text for true, even "no".
  if (!BOOLEANS.has(value)) throw new UsageError(`${nameOfCell(cell)} is a Boolean. Give true or false.`);
  return BOOLEANS.get(value);
}

/** Parses `text` for a column that takes any type. The type of the old value decides, as it does for `amfkit set`. */
function untypedValueOf(text: string, cell: CellPlace): unknown {
  const { stored } = cell;
  const holdsBytes = stored instanceof Uint8Array;
  const node = valueArgument(text, holdsBytes ? { $bytes: "" } : typeof stored === "bigint" ? 0 : stored);
  if (holdsBytes && typeof node === "string" && !text.startsWith('"')) return fromHex(node);
  // A double would round a long integer.
  if (typeof node === "number" && /^-?\d+$/.test(text)) return BigInt(text);
  if (typeof node !== "object") return node;
  const { type, value } = describeNode(node);
  const bytes = type === "bytes" ? fromHex(String(value)) : undefined;
  if (bytes) return bytes;
  const advice = `To store it as AMF3, add --as ${cell.column.name}=Object. To store it as text, add --string.`;
  throw new UsageError(`${nameOfCell(cell)} is not in an Object column, and takes text, a number or bytes. ${advice}`);
}
