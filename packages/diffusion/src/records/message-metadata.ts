import { brand } from "@amfkit/bytes/core";
import { mergeDelta } from "./delta.ts";
import { isBlankBody, type Records } from "./markers.ts";
import { byMember, checkMembers, distribute, invalidMetadata, padded } from "./multiplicity.ts";
import { RecordMetadata, type RecordValues, type TypedRecord } from "./record-metadata.ts";

const LABEL = "The message";

/**
 * Defines the records of a whole body, in order. Each record occurs as often as its multiplicity says.
 *
 * @example
 * ```ts
 * import { MessageMetadata, RecordMetadata } from "@amfkit/diffusion";
 *
 * const quote = new RecordMetadata("quote", ["pair", "price"], { multiplicity: "0..*" });
 * const topic = new MessageMetadata([new RecordMetadata("header", ["market"]), quote]);
 * const state = topic.read([["fx"], ["EUR/USD", "1.0841"]]);
 * console.log(state[1].getString("pair")); // => EUR/USD
 * ```
 */
export class MessageMetadata {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ brand(MessageMetadata, "MessageMetadata");

  /** The records in wire order. */
  readonly records: readonly RecordMetadata[];

  /** @throws DiffusionError if a name repeats, or any record but the last has a range. */
  constructor(records: readonly RecordMetadata[]) {
    checkMembers(records, LABEL);
    if (records.some(({ emptyField }) => emptyField !== records[0].emptyField)) {
      throw invalidMetadata("The records of one message must all have the same emptyField.");
    }
    this.records = Object.freeze([...records]);
  }

  /**
   * Builds the records of a body from values by record name. A record that repeats takes an array. Required records and
   * fields that are missing get their defaults.
   * @throws DiffusionError if a name is unknown or a value does not fit.
   */
  create(values: Readonly<Record<string, RecordValues | readonly RecordValues[] | undefined>> = {}): TypedRecord[] {
    return byMember(values, this.records, LABEL).flatMap((given, index) => {
      const record = this.records[index];
      return padded<RecordValues>(given, record, {}, LABEL).map((each) => record.create(each));
    });
  }

  /**
   * Validates a full state, and names its records by position.
   * @throws DiffusionError if there are too few or too many, or one does not fit.
   */
  read(records: Records): TypedRecord[] {
    const none = isBlankBody(records) && this.records[0].min === 0;
    return distribute(none ? [] : records, this.records, LABEL).flatMap((share, index) =>
      share.map((fields) => this.records[index].read(fields)),
    );
  }

  /**
   * The validated state after a delta, as new records. See {@link mergeDelta} for the rules.
   * @throws DiffusionError if the result does not fit.
   */
  mergeDelta(state: readonly TypedRecord[], delta: Records): TypedRecord[] {
    const { emptyField } = this.records[0];
    const before = state.map((record) => record.toFields());
    const after = mergeDelta(before, delta, { emptyField });
    // Empty fields get their marker, so that a record with one empty field is not read as a record with none.
    return this.read(after.map((fields) => fields.map((field) => field || emptyField)));
  }
}

/** Either kind of metadata, wherever a message reads typed records. */
export type Metadata = RecordMetadata | MessageMetadata;

/**
 * Checks for `records`, because metadata from an old version of this package has no brand for `instanceof`. A subclass
 * of `RecordMetadata` may have `records` too, so that class is ruled out first.
 */
function definesMessage(metadata: Metadata): metadata is MessageMetadata {
  return !(metadata instanceof RecordMetadata) && "records" in metadata;
}

/** The one record that `metadata` defines. */
export function singleRecordOf(metadata: Metadata): RecordMetadata {
  if (!definesMessage(metadata)) return metadata;
  if (metadata.records.length === 1) return metadata.records[0];
  throw invalidMetadata(`One record needs metadata that defines one record, not ${metadata.records.length}.`);
}

/** A single definition applies to every record, and several apply by position. */
export function readTypedRecords(records: Records, metadata: Metadata): TypedRecord[] {
  if (definesMessage(metadata) && metadata.records.length > 1) return metadata.read(records);
  const record = singleRecordOf(metadata);
  return isBlankBody(records) ? [] : records.map((fields) => record.read(fields));
}
