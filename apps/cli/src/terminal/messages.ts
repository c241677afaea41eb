// Everything that goes to standard error.

import { type Notice, safeText, withAdvice, withOptionNamed } from "@amfkit/files/text";
import { isTerminal, standardStream } from "../io/standard-streams.ts";

const ERASE_LINE = "\r\u001b[K";
const PROGRESS_INTERVAL_MS = 100;
const MOST_WARNINGS_OF_A_KIND = 10;
const MORE_HEAP = "Its default grows with the heap: NODE_OPTIONS=--max-old-space-size=8192.";

let progressIsShown = false;
let progressShownAt = 0;

/** Returns a library's message with flags in place of option and function names, such as --max-depth for `maxDepth`. */
export function inFlags(notice: Notice): string {
  if (notice.className !== undefined) return withAdvice(notice, "Load it with --classes MODULE.");
  // The libraries that do not read AMF have only the limit `maxOutputBytes`, and their errors have no `option` field.
  const option = notice.option ?? (notice.code === "LIMIT_EXCEEDED" ? "maxOutputBytes" : "");
  const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const message = option ? withOptionNamed({ ...notice, option }, () => flag) : notice.message;
  return option === "maxMemoryBytes" && message !== notice.message ? `${message} ${MORE_HEAP}` : message;
}

/** Prints one line. `message` may hold text from a file. */
export function say(message: string): void {
  endProgress();
  standardStream("stderr").write(`amfkit: ${safeText(message)}\n`);
}

export function warn(message: string): void {
  say(`warning: ${message}`);
}

/** An `onWarning` for any of the libraries. It prints a message once, and only the first few of a kind. */
export function warningPrinter(subject = ""): (warning: Notice & { code: string }) => void {
  const printed = new Map<string, Set<string>>();
  return (warning) => {
    const { code } = warning;
    const message = inFlags(warning);
    const messages = printed.get(code) ?? new Set();
    if (messages.has(message) || messages.size > MOST_WARNINGS_OF_A_KIND) return;
    printed.set(code, messages.add(message));
    warn(subject + (messages.size > MOST_WARNINGS_OF_A_KIND ? "More warnings of that kind are not shown." : message));
  };
}

/** Shows what a long job is doing, on a line that the next message replaces. Does nothing unless on a terminal. */
export function showProgress(label: string, done?: number, total?: number): void {
  if (!isTerminal("stderr") || process.env.TERM === "dumb") return;
  if (done !== undefined && Date.now() - progressShownAt < PROGRESS_INTERVAL_MS) return;
  const count = done === undefined ? "" : total === undefined ? ` ${done}` : ` ${done}/${total}`;
  // A line that wraps cannot be erased.
  const line = `${safeText(label)}${count}`.slice(1 - (process.stderr.columns || 80));
  standardStream("stderr").write(ERASE_LINE + line);
  progressIsShown = true;
  progressShownAt = Date.now();
}

/** Erases the progress line. Messages and `writeOutput` do so themselves. */
export function endProgress(): void {
  if (progressIsShown) standardStream("stderr").write(ERASE_LINE);
  progressIsShown = false;
}
