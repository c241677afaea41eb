const BYTES_PER_LINE = 16;

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

/** Lines of offset, bytes and printable ASCII. The first byte is numbered `firstOffset`. */
export function hexDump(bytes: Uint8Array, firstOffset: number): string {
  const lines: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_LINE) {
    const line = [...bytes.subarray(at, at + BYTES_PER_LINE)];
    const digits = line.map((byte) => hex(byte, 2)).join(" ");
    const text = String.fromCharCode(...line).replace(/[^ -~]/g, ".");
    lines.push(`${hex(firstOffset + at, 8)}  ${digits.padEnd(BYTES_PER_LINE * 3)} ${text}`);
  }
  return lines.join("\n");
}
