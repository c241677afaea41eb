// Records and fields into a body, by the delimiter rules of the Classic API's put methods.
import { type ByteSource, bytesIn } from "@amfkit/bytes/core";
import { invalidArgument } from "../arguments.ts";
import type { ByteSink } from "../wire/byte-sink.ts";
import type { Charset } from "../wire/charset.ts";
import { delimiterError, FIELD_BYTE, nextDelimiter, RECORD_BYTE } from "../wire/delimiters.ts";
import type { TypedRecord } from "./record-metadata.ts";

/** A field to write: text, bytes, or `null` or `undefined` for an empty field. */
export type FieldInput = string | ByteSource | null | undefined;

/** A record to write: its fields, a typed record, or `null` or `undefined` for an empty record. */
export type RecordInput = readonly FieldInput[] | TypedRecord | null | undefined;

export function appendFields(body: ByteSink, fields: readonly FieldInput[], charset: Charset): void {
  if (fields.length === 0) return;
  if (endsWithout(body, RECORD_BYTE) && endsWithout(body, FIELD_BYTE)) body.appendByte(FIELD_BYTE);
  writeFields(body, fields, charset, 0);
}

export function appendRecords(body: ByteSink, records: Iterable<RecordInput>, charset: Charset): void {
  let index = 0;
  for (const record of records) {
    if (index > 0 || endsWithout(body, RECORD_BYTE)) body.appendByte(RECORD_BYTE);
    writeFields(body, fieldsOf(record), charset, index++);
  }
}

/** Whether there is data that `delimiter` does not terminate. */
function endsWithout(body: ByteSink, delimiter: number): boolean {
  return body.length > 0 && body.store[body.length - 1] !== delimiter;
}

function fieldsOf(record: RecordInput): readonly FieldInput[] {
  if (record === null || record === undefined) return [];
  if (Array.isArray(record)) return record;
  const typed = record as TypedRecord;
  if (typeof typed.toFields !== "function") throw invalidArgument("A record", "an array of fields", record);
  const fields = typed.toFields();
  // Without the marker, a single empty field would be read back as a record with no fields, or as no record.
  return fields.length === 1 && fields[0] === "" ? [typed.metadata.emptyField] : fields;
}

function writeFields(body: ByteSink, fields: readonly FieldInput[], charset: Charset, recordIndex: number): void {
  for (let index = 0; index < fields.length; index++) {
    if (index > 0) body.appendByte(FIELD_BYTE);
    const start = body.length;
    writeField(body, fields[index], charset);
    // The bytes are checked, not the text: UTF-16 makes delimiter bytes of harmless characters.
    const found = nextDelimiter(body.store, start, body.length);
    if (found === body.length) continue;
    const record = recordIndex > 0 ? ` of record ${recordIndex}` : "";
    throw delimiterError(`Field ${index}${record}${charset.isUtf8 ? "" : `, in ${charset.label},`}`, body.store[found]);
  }
}

function writeField(body: ByteSink, field: FieldInput, charset: Charset): void {
  if (typeof field === "string") {
    charset.write(body, field);
  } else if (field !== null && field !== undefined) {
    const bytes = bytesIn(field);
    if (!bytes) throw invalidArgument("A field", "a string, bytes or null", field);
    body.append(bytes);
  }
}
