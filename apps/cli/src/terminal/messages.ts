// Everything that goes to standard error.

import { safeText } from "@amfkit/files/text";
import { isTerminal, standardStream } from "../io/standard-streams.ts";

const ERASE_LINE = "\r\u001b[K";
const PROGRESS_INTERVAL_MS = 100;
const MOST_WARNINGS_OF_A_KIND = 10;
const MORE_HEAP = "Its default grows with the heap: NODE_OPTIONS=--max-old-space-size=8192.";

/** The libraries' advice names options and functions. Someone at a prompt needs flags. */
const ADVICE: [RegExp, (match: string, ...groups: string[]) => string][] = [
  [/Raise maxMemoryBytes if the data is trusted\./, (advice) => `${advice} ${MORE_HEAP}`],
  [/\b([Rr]aise) (max[A-Z]\w+)/g, (_, verb, option) => `${verb} ${flagFor(option)}`],
  [/\b[Tt]he (amf0References|format|max[A-Z]\w+) option\b/g, (_, option) => flagFor(option)],
  [/Register it with registerClassAlias\(\)/, () => "Load it with --classes MODULE"],
];

let progressIsShown = false;
let progressShownAt = 0;

function flagFor(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Prints one line. `message` may hold text from a file. */
export function say(message: string): void {
  endProgress();
  const advised = ADVICE.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message);
  standardStream("stderr").write(`amfkit: ${safeText(advised)}\n`);
}

export function warn(message: string): void {
  say(`warning: ${message}`);
}

/** An `onWarning` for any of the libraries. It prints a message once, and only the first few of a kind. */
export function warningPrinter(subject = ""): (warning: { code: string; message: string }) => void {
  const printed = new Map<string, Set<string>>();
  return ({ code, message }) => {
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
