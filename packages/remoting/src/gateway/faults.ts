// What a client is told of an exception.
import { RemotingFault } from "../errors.ts";

const LONGEST_TEXT = 1000;

export function maskedFault(): RemotingFault {
  return new RemotingFault("The server failed to process the call.");
}

/** A fault that was thrown on purpose, and not one that came back from another server, with that server's stack. */
export function isDeliberate(error: unknown): error is RemotingFault {
  return error instanceof RemotingFault && !("reply" in error);
}

/** The first line of the exception's message, since some libraries append a stack or a query to it. */
export function faultForException(error: unknown): RemotingFault {
  if (!(error instanceof Error) || isAboutTheSystem(error)) return maskedFault();
  const [line] = String(error.message)
    .slice(0, LONGEST_TEXT)
    .split(/[\r\n]/);
  return line ? new RemotingFault(printable(line)) : maskedFault();
}

/** Errors of the operating system name paths and hosts, and so do those of our client, apart from faults. */
function isAboutTheSystem(error: Error): boolean {
  return (
    "errno" in error || "syscall" in error || /\(os error \d+\)/.test(error.message) || error.name === "RemotingError"
  );
}

/** A client's word, for a message. */
export function shown(name: string): string {
  return `"${printable(name.slice(0, 100))}"`;
}

/** Text that every encoding can carry. */
export function printable(text: string): string {
  return text.slice(0, LONGEST_TEXT).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
