// Names that Windows treats specially. Node opens files by their long form, \\?\C:\..., where those rules are off.
// So it would make a real file named NUL or "a.", which Explorer and most programs can neither open nor delete.
import { UsageError } from "../failure.ts";

const RESERVED = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;
const FORBIDDEN = /[<>:"|?*]/;

/** True for a device or a named pipe, such as `\\.\NUL` or `\\.\pipe\name`. */
export function isWindowsDevice(path: string): boolean {
  return process.platform === "win32" && /^[\\/]{2}\.[\\/](?![a-z]:)/i.test(path);
}

/** The path to write for the value of `-o`. Throws if other programs could not open a file or a folder there. */
export function windowsOutputName(path: string): string {
  if (/^nul:?$/i.test(path)) return String.raw`\\.\NUL`;
  if (isWindowsDevice(path)) return path;
  const parts = path.replace(/^([\\/]{2}[.?][\\/])?[a-z]:/i, "").split(/[\\/]/);
  const problem = parts.map(problemOf).find(Boolean);
  if (problem) throw new UsageError(`Cannot write ${path}: ${problem}. Choose another name.`);
  return path;
}

function problemOf(part: string): string | undefined {
  if (part === "." || part === "..") return undefined;
  if (RESERVED.test(part)) return `Windows keeps the name ${RESERVED.exec(part)?.[1]} for a device`;
  if (FORBIDDEN.test(part)) return `Windows does not allow ${FORBIDDEN.exec(part)?.[0]} in a name`;
  return /[. ]$/.test(part) ? "Windows does not allow a dot or a space at the end of a name" : undefined;
}
