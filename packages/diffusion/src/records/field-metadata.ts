// The field types of the manual's "Metadata" page: string, integer string and decimal string.
import { DiffusionError, quote } from "../error.ts";
import { refuseDelimiters } from "../wire/delimiters.ts";
import { refuseMarker } from "./markers.ts";
import { invalidMetadata, type Multiplicity, repeated } from "./multiplicity.ts";

/**
 * The type of a field's text.
 *
 * - `string`: any text without a delimiter that is not a marker.
 * - `integer`: digits with an optional sign, never empty.
 * - `decimal`: truncated to the field's scale when read, and rounded half away from zero when set. How the Classic
 *   server rounds is unverified.
 */
export type FieldType = "string" | "integer" | "decimal";

/** A value for a typed field. */
export type FieldValue = string | number | bigint;

/** One field, as given to `RecordMetadata`. */
export interface FieldDefinition {
  /** The field's name, which must be unique within the record. It is never sent. */
  name: string;
  /** Default `"string"`. */
  type?: FieldType;
  /** The value when none is given. Default: empty for a string, zero for a number. */
  default?: FieldValue;
  /** The number of fraction digits of a decimal. Default 2. */
  scale?: number;
  /** How often the field occurs. Only a record's last field may have a range. Default 1. */
  multiplicity?: Multiplicity;
}

/** A {@link FieldDefinition} with everything filled in. */
export interface FieldMetadata {
  /** The field's name. */
  readonly name: string;
  /** The field's type. */
  readonly type: FieldType;
  /** The default, as it goes on the wire. */
  readonly default: string;
  /** The number of fraction digits: 0 unless the field is a decimal. */
  readonly scale: number;
  /** The fewest occurrences. */
  readonly min: number;
  /** The most occurrences, or `Infinity`. */
  readonly max: number;
}

const INTEGER = /^[+-]?\d+$/;
/** Allows an exponent, because Java, .NET and JavaScript all print very large and very small numbers with one. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/;
const DEFAULT_SCALE = 2;
const LARGEST_SCALE = 1000;

export function defineField(definition: FieldDefinition, emptyField: string): FieldMetadata {
  const { name, type = "string", scale = type === "decimal" ? DEFAULT_SCALE : 0 } = definition;
  const counts = repeated(name, definition.multiplicity);
  if (type !== "string" && type !== "integer" && type !== "decimal") {
    throw invalidMetadata(`The type of ${quote(name)} must be string, integer or decimal, but got ${quote(type)}.`);
  }
  const largest = type === "decimal" ? LARGEST_SCALE : 0;
  if (!Number.isInteger(scale) || scale < 0 || scale > largest) {
    throw invalidMetadata(`The ${type} field ${quote(name)} cannot have a scale of ${quote(scale)}.`);
  }
  const field = { ...counts, type, scale, default: "" };
  field.default = toWireText(field, definition.default ?? (type === "string" ? "" : 0), emptyField);
  return Object.freeze(field);
}

/** Returns `text` if it is of the field's type. */
export function checkWireText(field: FieldMetadata, text: string): string {
  if (field.type === "string" || (field.type === "integer" ? INTEGER : DECIMAL).test(text)) return text;
  throw invalidValue(field, text);
}

/** Validates a caller's value, and converts it to the text that is sent. */
export function toWireText(field: FieldMetadata, value: FieldValue, emptyField: string): string {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") {
    throw invalidValue(field, value);
  }
  // Beyond the safe range, a number is probably no longer the one that its author meant.
  if (field.type === "integer" && typeof value === "number" && !Number.isSafeInteger(value)) {
    throw invalidValue(field, value);
  }
  const text = checkWireText(field, String(value));
  if (field.type !== "string") return field.type === "decimal" ? toScale(text, field.scale, "round") : text;
  refuseDelimiters(`The field ${quote(field.name)}`, text);
  refuseMarker(`The field ${quote(field.name)}`, text, emptyField);
  return text;
}

/** Converts validated wire text to the text that getters return. */
export function fromWireText(field: FieldMetadata, text: string): string {
  return field.type === "decimal" ? toScale(text, field.scale, "truncate") : text;
}

/**
 * `text`, which is a decimal, with exactly `scale` fraction digits. `"round"` takes halves away from zero.
 * It works on digits, since a double cannot hold a price exactly.
 */
function toScale(text: string, scale: number, mode: "round" | "truncate"): string {
  const [, sign, whole, fraction = "", exponent = "0"] = DECIMAL.exec(text) as RegExpExecArray;
  const digits = whole + fraction;
  const keptCount = whole.length + Number(exponent) + scale;
  let kept = keptCount > 0 ? digits.slice(0, keptCount).padEnd(keptCount, "0") : "";
  if (mode === "round" && digits.charAt(keptCount) >= "5") kept = String(BigInt(kept) + 1n);
  const significant = kept.replace(/^0+/, "");
  const all = significant.padStart(scale + 1, "0");
  const unsigned = scale === 0 ? all : `${all.slice(0, -scale)}.${all.slice(-scale)}`;
  return sign === "-" && significant !== "" ? `-${unsigned}` : unsigned;
}

function invalidValue({ name, type }: FieldMetadata, value: unknown): DiffusionError {
  return new DiffusionError("INVALID_FIELD", `The ${type} field ${quote(name)} cannot hold ${quote(value)}.`);
}
