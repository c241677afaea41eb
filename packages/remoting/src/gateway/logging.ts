import { printable } from "./faults.ts";

export interface Warning {
  code: string;
  message: string;
}

/** A hook that throws or rejects must not fail the request. */
export function contained<Args extends unknown[]>(hook: (...args: Args) => void): (...args: Args) => void {
  return (...args) => void (async () => hook(...args))().catch(console.error);
}

/** A client's habits bring the same warning with every request, and a client can vary its text at will. */
export function logFirstOfEachCode(): (warning: Warning) => void {
  const logged = new Set<string>();
  return ({ code, message }) => {
    if (logged.has(code)) return;
    logged.add(code);
    console.warn(`amfkit gateway: ${printable(message)} Further ${code} warnings go only to an onWarning option.`);
  };
}
