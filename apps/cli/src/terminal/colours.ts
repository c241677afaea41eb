import { isTerminal } from "../io/standard-streams.ts";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };

export type Colour = keyof typeof CODES;

/** `text` must already be safe to print. */
export type Paint = (colour: Colour, text: string) => string;

/** Colours for a terminal, as https://no-color.org and https://force-color.org have it. A file gets none. */
export function paintFor(output: string | undefined): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : isTerminal("stdout") && TERM !== "dumb";
  if (NO_COLOR || !isWanted || (output ?? "-") !== "-") return (_, text) => text;
  return (colour, text) => `\u001b[${CODES[colour]}m${text}\u001b[0m`;
}
