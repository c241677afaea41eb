// The reserved bytes. The protocol has no escaping, so a value that holds a delimiter cannot be sent.
import { DiffusionError } from "../error.ts";

export const RECORD_BYTE = 0x01;
export const FIELD_BYTE = 0x02;
/** Separates messages in the text form only. */
export const MESSAGE_BYTE = 0x08;

export const RECORD_DELIMITER = "\x01";
export const FIELD_DELIMITER = "\x02";
export const MESSAGE_DELIMITER = "\x08";

/** A field that is explicitly empty. A delta needs it, since a field of no length means "unchanged" there. */
export const EMPTY_FIELD = "\x03";
/** As a whole body: one record with no fields. */
export const EMPTY_RECORD = "\x04";
/** As a record's first field: a field of no length. */
export const LONE_EMPTY_FIELD = "\x05";

/** The index of the first field or record delimiter from `start`, or `end` if there is none. */
export function nextDelimiter(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] !== RECORD_BYTE && bytes[at] !== FIELD_BYTE) at++;
  return at;
}

export function delimiterError(what: string, byte: number): DiffusionError {
  const kind = byte === RECORD_BYTE ? "record" : byte === FIELD_BYTE ? "field" : "message";
  return new DiffusionError(
    "DELIMITER_IN_VALUE",
    `${what} contains the ${kind} delimiter (byte 0${byte}), which the protocol cannot escape. Remove it, or encode the value.`,
  );
}

export function refuseDelimiters(what: string, text: string): void {
  if (text.includes(RECORD_DELIMITER)) throw delimiterError(what, RECORD_BYTE);
  if (text.includes(FIELD_DELIMITER)) throw delimiterError(what, FIELD_BYTE);
}
