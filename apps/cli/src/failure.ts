// How a run ends: exit code 1 for bad input, 2 for bad usage, and one line that says why.

import { noticeOf, safeText } from "@amfkit/files/text";
import { inFlags, say } from "./terminal/messages.ts";

/** The input is bad, or the work cannot be done. Any other error that a command throws is treated alike. */
export class Failure extends Error {}

/** The command line is wrong. */
export class UsageError extends Error {}

/** The program that reads our output has closed the pipe, as `head` does. This is not a failure. */
export class ClosedPipe extends Error {}

const SYSTEM_REASONS = new Map([
  ["ENOENT", "no such file or folder"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EBUSY", "another program is using it"],
  ["EROFS", "the file system is read-only"],
  ["ENOSPC", "no space left on the device"],
  ["ELOOP", "too many symbolic links"],
  ["ENAMETOOLONG", "the name is too long"],
  ["ERR_FS_FILE_TOO_LARGE", "it is larger than 2 GiB"],
]);

/** The `code` of one of our libraries' errors, or of the system's. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** What an error says, with flags in place of the libraries' options. */
export function messageOf(error: unknown): string {
  return inFlags(noticeOf(error));
}

/** `Cannot read save.sol: permission denied.` */
export function cannot(action: string, error: unknown): Failure {
  return new Failure(`Cannot ${action}: ${SYSTEM_REASONS.get(codeOf(error) ?? "") ?? messageOf(error)}.`);
}

/** Runs `work`, and puts the name of a file in front of whatever a library throws. */
export async function about<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Failure || error instanceof UsageError || error instanceof ClosedPipe) throw error;
    // JSON_TOO_LARGE is about the size of the output and not a fault in the file, so the file is not named.
    const subject = codeOf(error) === "JSON_TOO_LARGE" ? "" : `${name}: `;
    throw new Failure(subject + messageOf(error), { cause: error });
  }
}

/** Reformats an error message from commander to look like our own messages. */
export function usageLine(text: string): string {
  const complaint = text.replace(/^error: /, "").trim();
  return `amfkit: ${safeText(complaint.replace(/\n(?=\(Did you mean)/, " "))}\n`;
}

/**
 * Prints `error` and returns the exit code. It prints nothing for a closed pipe, or if commander has already reported
 * it.
 */
export function exitCodeFor(error: unknown): number {
  if (error instanceof ClosedPipe) return 0;
  if (codeOf(error)?.startsWith("commander.")) return (error as { exitCode: number }).exitCode === 0 ? 0 : 2;
  say(messageOf(error));
  return error instanceof UsageError ? 2 : 1;
}
