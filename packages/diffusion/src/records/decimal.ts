// Decimal strings are handled as digits, since a double cannot hold a price exactly.

/** An exponent is how Java, .NET and JavaScript all print very large and very small numbers. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** `text`, which is a decimal, with exactly `scale` fraction digits. `"round"` takes halves away from zero. */
export function toScale(text: string, scale: number, mode: "round" | "truncate"): string {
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
