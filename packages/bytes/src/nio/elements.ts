// The kinds of element that a typed view of a ByteBuffer can have.
import { checkChar, toInt64 } from "../core/arguments.ts";
import { INT64, NUMBER, type Parameter, STRING } from "../core/call-checks.ts";

/** How one kind of element is stored. `Written` is what a write takes, which may be more than a read gives. */
export interface Element<Value, Written = Value> {
  /** The view's name in `toString`, before "Buffer". */
  name: string;
  size: number;
  parameter: Parameter;
  get(view: DataView, at: number, isLittle: boolean): Value;
  set(view: DataView, at: number, value: Written, isLittle: boolean): void;
}

export const INT16_ELEMENT: Element<number> = {
  name: "Int16",
  size: 2,
  parameter: NUMBER,
  get: (view, at, isLittle) => view.getInt16(at, isLittle),
  set: (view, at, value, isLittle) => view.setInt16(at, value, isLittle),
};

export const INT32_ELEMENT: Element<number> = {
  name: "Int32",
  size: 4,
  parameter: NUMBER,
  get: (view, at, isLittle) => view.getInt32(at, isLittle),
  set: (view, at, value, isLittle) => view.setInt32(at, value, isLittle),
};

export const FLOAT32_ELEMENT: Element<number> = {
  name: "Float32",
  size: 4,
  parameter: NUMBER,
  get: (view, at, isLittle) => view.getFloat32(at, isLittle),
  set: (view, at, value, isLittle) => view.setFloat32(at, value, isLittle),
};

export const FLOAT64_ELEMENT: Element<number> = {
  name: "Float64",
  size: 8,
  parameter: NUMBER,
  get: (view, at, isLittle) => view.getFloat64(at, isLittle),
  set: (view, at, value, isLittle) => view.setFloat64(at, value, isLittle),
};

export const INT64_ELEMENT: Element<bigint, bigint | number> = {
  name: "Int64",
  size: 8,
  parameter: INT64,
  get: (view, at, isLittle) => view.getBigInt64(at, isLittle),
  set: (view, at, value, isLittle) => view.setBigInt64(at, toInt64(value), isLittle),
};

export const CHAR_ELEMENT: Element<string> = {
  name: "Char",
  size: 2,
  parameter: STRING,
  get: (view, at, isLittle) => String.fromCharCode(view.getUint16(at, isLittle)),
  set: (view, at, value, isLittle) => view.setUint16(at, checkChar(value), isLittle),
};
