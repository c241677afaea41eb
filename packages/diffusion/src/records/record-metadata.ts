import { quote } from "../error.ts";
import type { DeltaOptions } from "./delta.ts";
import {
  checkWireText,
  defineField,
  type FieldDefinition,
  type FieldMetadata,
  type FieldValue,
} from "./field-metadata.ts";
import { checkEmptyField, isBlank, isFieldless, withoutMarker } from "./markers.ts";
import { byMember, checkMembers, distribute, type Multiplicity, repeated } from "./multiplicity.ts";
import { TypedRecord } from "./typed-record.ts";

/** Values by field name. A field that repeats takes an array. */
export type RecordValues = Readonly<Record<string, FieldValue | readonly FieldValue[] | undefined>>;

/** Options of {@link RecordMetadata}. */
export interface RecordMetadataOptions extends DeltaOptions {
  /** How often the record occurs in a `MessageMetadata`. Only the last record may have a range. Default 1. */
  multiplicity?: Multiplicity;
}

/** The names, types, defaults and multiplicities of a record's fields. */
export class RecordMetadata {
  /** The record's name. It never goes on the wire. */
  readonly name: string;
  /** The fields in wire order. */
  readonly fields: readonly FieldMetadata[];
  /** The fewest occurrences in a message. */
  readonly min: number;
  /** The most occurrences in a message, or `Infinity`. */
  readonly max: number;
  /** The text that marks an empty field. */
  readonly emptyField: string;
  /** @internal How error messages name the record. */
  readonly label: string;

  /**
   * A bare name in `fields` defines a string field.
   * @throws DiffusionError if a name repeats, a default does not fit, or any field but the last has a range.
   */
  constructor(name: string, fields: readonly (string | FieldDefinition)[], options: RecordMetadataOptions = {}) {
    const { min, max } = repeated(name, options.multiplicity);
    this.name = name;
    this.min = min;
    this.max = max;
    this.label = `The record ${quote(name)}`;
    this.emptyField = checkEmptyField(options.emptyField);
    this.fields = Object.freeze(
      fields.map((field) => defineField(typeof field === "string" ? { name: field } : field, this.emptyField)),
    );
    checkMembers(this.fields, this.label);
  }

  /**
   * A record with `values`, and defaults for whatever else it must have.
   * @throws DiffusionError if a name is unknown or a value does not fit.
   */
  create(values: RecordValues = {}): TypedRecord {
    const record = new TypedRecord(this, []);
    for (const [index, given] of byMember(values, this.fields, this.label).entries()) {
      record.set(this.fields[index].name, given);
    }
    return record;
  }

  /**
   * Validates the fields of one record of a full state, and names them by position.
   * @throws DiffusionError if there are too few or too many, or one is not of its type.
   */
  read(fields: readonly string[]): TypedRecord {
    const none = isFieldless(fields) || (isBlank(fields) && this.fields[0].min === 0);
    const texts = none ? [] : fields.map((field, index) => withoutMarker(field, index, this.emptyField));
    const values = distribute(texts, this.fields, this.label);
    for (const [index, field] of this.fields.entries()) {
      for (const text of values[index]) checkWireText(field, text);
    }
    return new TypedRecord(this, values);
  }
}
