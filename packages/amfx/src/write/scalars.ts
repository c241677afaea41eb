import { isAmf3Integer } from "@amfkit/amf/codec";

export function intElement(value: number): string {
  return `<int>${value}</int>`;
}

export function doubleElement(value: number): string {
  return `<double>${Object.is(value, -0) ? "-0" : value}</double>`;
}

/** Uses `int` only for AMF3's 29-bit range, which every reader accepts. */
export function numberElement(value: number): string {
  return isAmf3Integer(value) ? intElement(value) : doubleElement(value);
}
