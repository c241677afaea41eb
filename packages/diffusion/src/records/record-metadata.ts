// A record's definition, and the records that fit it.
import { brand } from "@amfkit/bytes/core";
import { DiffusionError, quote } from "../error.ts";
import type { DeltaOptions } from "./delta.ts";
import {
  checkWireText,
  defineField,
  type FieldDefinition,
  type FieldMetadata,
  type FieldValue,
  fromWireText,
  toWireText,
} from "./field-metadata.ts";
import { checkEmptyField, isBlank, isFieldless, withoutMarker } from "./markers.ts";
import {
  byMember,
  checkMembers,
  distribute,
  indexOfMember,
  type Multiplicity,
  padded,
  repeated,
} from "./multiplicity.ts";

/** The key of a record's name for error messages. It is a symbol, so that no subclass overrides it by accident. */
const LABEL: unique symbol = /* @__PURE__ */ Symbol("label");

/** Values by field name. A field that repeats takes an array. */
export type RecordValues = Readonly<Record<string, FieldValue | readonly FieldValue[] | undefined>>;

/** Options of {@link RecordMetadata}. */
export interface RecordMetadataOptions extends DeltaOptions {
  /** How often the record occurs in a `MessageMetadata`. Only the last record may have a range. Default 1. */
  multiplicity?: Multiplicity;
}

/**
 * Defines the names, types, defaults and multiplicities of a record's fields.
 *
 * @example
 * ```ts
 * import { RecordMetadata } from "@amfkit/diffusion";
 *
 * const quote = new RecordMetadata("quote", ["pair", { name: "price", type: "decimal", scale: 4 }]);
 * console.log(quote.create({ pair: "EUR/USD", price: 1.08 }).getString("price")); // => 1.0800
 * console.log(quote.read(["GBP/JPY", "191.2"]).getNumber("price")); // => 191.2
 * ```
 */
export class RecordMetadata {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ brand(RecordMetadata, "RecordMetadata");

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
  /** @internal */
  declare readonly [LABEL]: string;

  /**
   * A bare name in `fields` defines a string field.
   * @throws DiffusionError if a name repeats, a default does not fit, or any field but the last has a range.
   */
  constructor(name: string, fields: readonly (string | FieldDefinition)[], options: RecordMetadataOptions = {}) {
    const { min, max } = repeated(name, options.multiplicity);
    this.name = name;
    this.min = min;
    this.max = max;
    this[LABEL] = `The record ${quote(name)}`;
    this.emptyField = checkEmptyField(options.emptyField);
    this.fields = Object.freeze(
      fields.map((field) => defineField(typeof field === "string" ? { name: field } : field, this.emptyField)),
    );
    checkMembers(this.fields, this[LABEL]);
  }

  /**
   * Builds a record from `values`. Required fields that are missing get their defaults.
   * @throws DiffusionError if a name is unknown or a value does not fit.
   */
  create(values: RecordValues = {}): TypedRecord {
    const record = new TypedRecord(this, []);
    for (const [index, given] of byMember(values, this.fields, this[LABEL]).entries()) {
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
    const values = distribute(texts, this.fields, this[LABEL]);
    for (const [index, field] of this.fields.entries()) {
      for (const text of values[index]) checkWireText(field, text);
    }
    return new TypedRecord(this, values);
  }
}

/**
 * A validated record, whose fields are read and set by name. `RecordMetadata` and `asRecords(metadata)` create these.
 *
 * @example
 * ```ts
 * import { RecordMetadata, type TypedRecord } from "@amfkit/diffusion";
 *
 * const metadata = new RecordMetadata("order", ["item", { name: "count", type: "integer" }]);
 * const order: TypedRecord = metadata.read(["lamp", "2"]);
 * order.set("count", order.getNumber("count") + 1);
 * console.log(JSON.stringify(order)); // => {"item":"lamp","count":"3"}
 * ```
 */
export class TypedRecord {
  /** The record's definition. */
  readonly metadata: RecordMetadata;
  /** The wire text of each field's occurrences. */
  readonly #values: string[][];

  /** @internal */
  constructor(metadata: RecordMetadata, values: string[][]) {
    this.metadata = metadata;
    this.#values = values;
  }

  /** How often the field occurs. */
  count(name: string): number {
    return this.#values[this.#indexOf(name)].length;
  }

  /** The text of the field's occurrence at `index`. A decimal is exact, and cut or padded to its scale. */
  getString(name: string, index = 0): string {
    const fieldIndex = this.#indexOf(name);
    const values = this.#values[fieldIndex];
    if (Number.isInteger(index) && index >= 0 && index < values.length) {
      return fromWireText(this.metadata.fields[fieldIndex], values[index]);
    }
    const message = `${this.metadata[LABEL]} has ${values.length} of ${quote(name)}, so none at index ${quote(index)}.`;
    throw new DiffusionError("UNKNOWN_FIELD", message);
  }

  /** The text of every occurrence of the field. */
  getAll(name: string): string[] {
    const fieldIndex = this.#indexOf(name);
    return this.#values[fieldIndex].map((text) => fromWireText(this.metadata.fields[fieldIndex], text));
  }

  /**
   * An integer field's value, or the nearest double to a decimal field's.
   * @throws DiffusionError for a string field, or a value that a number cannot hold.
   */
  getNumber(name: string, index = 0): number {
    const { type } = this.#field(name);
    if (type === "string") throw wrongType(name, type);
    const value = Number(this.getString(name, index));
    if (type === "integer" ? Number.isSafeInteger(value) : Number.isFinite(value)) return value;
    const getter = type === "integer" ? "getBigInt" : "getString";
    throw new DiffusionError("INVALID_FIELD", `${quote(name)} is too large for a number. Use ${getter}().`);
  }

  /**
   * An integer field's value, however large.
   * @throws DiffusionError for a field of another type.
   */
  getBigInt(name: string, index = 0): bigint {
    const { type } = this.#field(name);
    if (type !== "integer") throw wrongType(name, type);
    return BigInt(this.getString(name, index));
  }

  /**
   * Replaces every occurrence of the field. Too few are padded with its default, and a decimal is rounded to its scale.
   * @throws DiffusionError if a value or their number does not fit the metadata. The record is then unchanged.
   */
  set(name: string, values: FieldValue | readonly FieldValue[] | undefined): this {
    const { fields, [LABEL]: label, emptyField } = this.metadata;
    const fieldIndex = this.#indexOf(name);
    const field = fields[fieldIndex];
    const all = padded<FieldValue>(values, field, field.default, label);
    this.#values[fieldIndex] = all.map((value) => toWireText(field, value, emptyField));
    return this;
  }

  /** The fields in wire order. Text that was read stays as it was, with any digits beyond a decimal's scale. */
  toFields(): string[] {
    return this.#values.flat();
  }

  /** The text of each field by name: a string where it occurs exactly once by definition, otherwise an array. */
  toJSON(): Record<string, string | string[]> {
    return Object.fromEntries(
      this.metadata.fields.map(({ name, min, max }) => [
        name,
        min === 1 && max === 1 ? this.getString(name) : this.getAll(name),
      ]),
    );
  }

  #indexOf(name: string): number {
    return indexOfMember(this.metadata.fields, name, this.metadata[LABEL]);
  }

  #field(name: string): FieldMetadata {
    return this.metadata.fields[this.#indexOf(name)];
  }
}

function wrongType(name: string, type: string): DiffusionError {
  return new DiffusionError("INVALID_FIELD", `${quote(name)} is a ${type} field. Use getString().`);
}
