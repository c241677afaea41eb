import { DiffusionError, quote } from "../error.ts";
import { type FieldMetadata, type FieldValue, fromWireText, toWireText } from "./field-metadata.ts";
import { indexOfMember, padded } from "./multiplicity.ts";
import type { RecordMetadata } from "./record-metadata.ts";

/** A record that fits its metadata, with its fields by name. `RecordMetadata` and `asRecords(metadata)` make them. */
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
    const message = `${this.metadata.label} has ${values.length} of ${quote(name)}, so none at index ${quote(index)}.`;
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
    const { fields, label, emptyField } = this.metadata;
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
    return indexOfMember(this.metadata.fields, name, this.metadata.label);
  }

  #field(name: string): FieldMetadata {
    return this.metadata.fields[this.#indexOf(name)];
  }
}

function wrongType(name: string, type: string): DiffusionError {
  return new DiffusionError("INVALID_FIELD", `${quote(name)} is a ${type} field. Use getString().`);
}
