// A record delta lists every field, and gives the unchanged ones no length. The receiver keeps the state.
import { DiffusionError } from "../error.ts";
import { EMPTY_RECORD } from "../wire/delimiters.ts";
import {
  checkEmptyField,
  isBlank,
  isBlankBody,
  isFieldless,
  isZeroLength,
  type Records,
  refuseMarker,
  withoutMarker,
} from "./markers.ts";

/** Options of {@link mergeDelta} and {@link createDelta}. */
export interface DeltaOptions {
  /** The text of a field that has become empty, which a server can configure. Default `"\x03"`. */
  emptyField?: string;
}

/**
 * The state after a delta, as new arrays with no markers in them. A field of no length keeps its value, and so does
 * a record or a whole body of no length. Otherwise the delta decides how many records and fields there are.
 */
export function mergeDelta(state: Records, delta: Records, options: DeltaOptions = {}): string[][] {
  const emptyField = checkEmptyField(options.emptyField);
  const before = state.map((fields) =>
    isFieldless(fields) ? [] : fields.map((field, index) => withoutMarker(field, index, emptyField)),
  );
  if (isBlankBody(delta)) return before;
  return delta.map((fields, recordIndex) => {
    const old = before[recordIndex];
    if (isBlank(fields)) return old ?? [...fields];
    if (isFieldless(fields)) return [];
    return fields.map((field, index) =>
      isZeroLength(field, index) ? (old?.[index] ?? "") : withoutMarker(field, index, emptyField),
    );
  });
}

/**
 * The delta that {@link mergeDelta} turns from `state` into `next`, ready for `putRecords()`.
 * @throws DiffusionError if a value of `next` is itself a marker.
 */
export function createDelta(state: Records, next: Records, options: DeltaOptions = {}): string[][] {
  const emptyField = checkEmptyField(options.emptyField);
  if (next.length === 0 && state.length > 0) {
    throw new DiffusionError("INVALID_RECORD", "A delta cannot remove every record. Send a topic load instead.");
  }
  return next.map((fields, recordIndex) => {
    if (fields.length === 0) return [EMPTY_RECORD];
    const old = state[recordIndex] ?? [];
    // A lone unchanged field would leave the record blank, which says that nothing was removed.
    const spellOut = fields.length === 1 && (old.length !== 1 || (next.length === 1 && state.length !== 1));
    return fields.map((field, index) => {
      refuseMarker(`Field ${index} of record ${recordIndex}`, field, emptyField);
      return field === old[index] && !spellOut ? "" : field || emptyField;
    });
  });
}
