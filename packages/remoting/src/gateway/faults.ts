// Converts exceptions to faults, without leaking the server's details.
import { RemotingFault } from "../errors.ts";

const LONGEST_TEXT = 1000;

export function maskedFault(): RemotingFault {
  return new RemotingFault("The server failed to process the call.");
}

/** True for a fault that the application created. A fault received from another server may hold that server's stack. */
export function isDeliberate(error: unknown): error is RemotingFault {
  return error instanceof RemotingFault && !("reply" in error);
}

/**
 * Makes a fault from only the first line of the exception's message, since some libraries append a stack or a query.
 */
export function faultForException(error: unknown): RemotingFault {
  if (!(error instanceof Error) || isAboutTheSystem(error)) return maskedFault();
  const [line] = String(error.message)
    .slice(0, LONGEST_TEXT)
    .split(/[\r\n]/);
  return line ? new RemotingFault(printable(line)) : maskedFault();
}

/** True for system errors and for our client's errors other than faults. Their messages reveal paths and hosts. */
function isAboutTheSystem(error: Error): boolean {
  return (
    "errno" in error || "syscall" in error || /\(os error \d+\)/.test(error.message) || error.name === "RemotingError"
  );
}

/** Quotes and shortens a name that a client sent, for an error message. */
export function shown(name: string): string {
  return `"${printable(name.slice(0, 100))}"`;
}

/** Shortens `text`, and replaces the characters that some encoding cannot carry. */
export function printable(text: string): string {
  return text.slice(0, LONGEST_TEXT).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}
