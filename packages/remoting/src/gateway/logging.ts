import { printable } from "./faults.ts";

export interface Warning {
  code: string;
  message: string;
}

/** Wraps a hook so that an exception or a rejection is logged, and does not fail the request. */
export function contained<Args extends unknown[]>(hook: (...args: Args) => void): (...args: Args) => void {
  return (...args) => void (async () => hook(...args))().catch(console.error);
}

/** Logs only the first warning of each code. A client can cause a warning with every request, and can vary its text. */
export function logFirstOfEachCode(): (warning: Warning) => void {
  const logged = new Set<string>();
  return ({ code, message }) => {
    if (logged.has(code)) return;
    logged.add(code);
    console.warn(`amfkit gateway: ${printable(message)} Further ${code} warnings go only to an onWarning option.`);
  };
}
