// 24-bit integers, which DataView lacks.

export function getUint24(view: DataView, at: number, isLittle: boolean): number {
  return (view.getUint8(isLittle ? at + 2 : at) << 16) | view.getUint16(isLittle ? at : at + 1, isLittle);
}

export function setUint24(view: DataView, at: number, value: number, isLittle: boolean): void {
  view.setUint8(isLittle ? at + 2 : at, value >> 16);
  view.setUint16(isLittle ? at : at + 1, value, isLittle);
}
