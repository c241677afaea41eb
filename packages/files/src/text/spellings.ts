/** `1 row`, `2 rows` */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** As `String`, but it keeps the sign of -0. */
export function numberText(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}

/** `0a ff`, as a hex view spells bytes. */
export function spacedHex(hex: string): string {
  return hex.toLowerCase().replace(/..(?=.)/g, "$& ");
}
