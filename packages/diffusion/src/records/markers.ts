// The markers 03, 04 and 05. Plain reads hand them over as they are; metadata and deltas interpret them.
import { invalidArgument } from "../arguments.ts";
import { DiffusionError, quote } from "../error.ts";
import { EMPTY_FIELD, EMPTY_RECORD, LONE_EMPTY_FIELD, refuseDelimiters } from "../wire/delimiters.ts";

/** Records as `asRecords()` gives them. */
export type Records = readonly (readonly string[])[];

export function checkEmptyField(marker: string = EMPTY_FIELD): string {
  if (typeof marker !== "string" || marker === "") throw invalidArgument("emptyField", "some text", marker);
  refuseDelimiters("emptyField", marker);
  return marker;
}

/** Whether a record took no bytes at all. */
export function isBlank(fields: readonly string[]): boolean {
  return fields.length === 0 || (fields.length === 1 && fields[0] === "");
}

/** Whether a body took no bytes at all. */
export function isBlankBody(records: Records): boolean {
  return records.length === 0 || (records.length === 1 && isBlank(records[0]));
}

/** Whether a record is only the marker for "no fields". */
export function isFieldless(fields: readonly string[]): boolean {
  return fields.length === 1 && fields[0] === EMPTY_RECORD;
}

/** Whether the field at `index` has no length, or stands for one that has none. */
export function isZeroLength(field: string, index: number): boolean {
  return field === "" || (index === 0 && field === LONE_EMPTY_FIELD);
}

/** The value of a field of a full state, where every kind of emptiness is the same. */
export function withoutMarker(field: string, index: number, emptyField: string): string {
  return field === emptyField || isZeroLength(field, index) ? "" : field;
}

/** Refuses a value that would be read back as something else. */
export function refuseMarker(what: string, value: string, emptyField: string): void {
  if (value !== emptyField && value !== EMPTY_RECORD && value !== LONE_EMPTY_FIELD) return;
  throw new DiffusionError("INVALID_FIELD", `${what} cannot be ${quote(value)}, which marks an empty field or record.`);
}
