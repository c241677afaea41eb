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
 * Applies a delta, and returns the new state as new arrays without markers.
 *
 * - A zero-length field, or 05 as a record's first field, keeps its old value.
 * - 03, or the `emptyField` option, makes a field empty. 04 as a whole record leaves that record with no fields.
 * - A zero-length record or body is unchanged. No source confirms this rule.
 * - Otherwise the state gets as many records and fields as the delta has, since a delta lists every field.
 *
 * @example
 * ```ts
 * import { mergeDelta } from "@amfkit/diffusion";
 *
 * const state = mergeDelta([["EUR/USD", "1.0841"]], [["", "1.0842"]]);
 * console.log(JSON.stringify(state)); // => [["EUR/USD","1.0842"]]
 * ```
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
 * Returns the delta that changes `state` into `next`, ready for `putRecords()`. {@link mergeDelta} applies it.
 * @throws DiffusionError if a value of `next` is itself a marker.
 *
 * @example
 * ```ts
 * import { createDelta } from "@amfkit/diffusion";
 *
 * const delta = createDelta([["EUR/USD", "1.0841"]], [["EUR/USD", "1.0842"]]);
 * console.log(JSON.stringify(delta)); // => [["","1.0842"]]
 * ```
 */
export function createDelta(state: Records, next: Records, options: DeltaOptions = {}): string[][] {
  const emptyField = checkEmptyField(options.emptyField);
  if (next.length === 0 && state.length > 0) {
    throw new DiffusionError("INVALID_RECORD", "A delta cannot remove every record. Send a topic load instead.");
  }
  return next.map((fields, recordIndex) => {
    if (fields.length === 0) return [EMPTY_RECORD];
    const old = state[recordIndex] ?? [];
    // A record with one unchanged field would be zero-length, which means "keep everything". So write the field out if
    // other fields or records were removed.
    const spellOut = fields.length === 1 && (old.length !== 1 || (next.length === 1 && state.length !== 1));
    return fields.map((field, index) => {
      refuseMarker(`Field ${index} of record ${recordIndex}`, field, emptyField);
      return field === old[index] && !spellOut ? "" : field || emptyField;
    });
  });
}
