// The libraries' advice names options and functions. The page has menus for two of them, and the command has the rest.
import { safeText } from "@amfkit/files/text";

const ADVICE: [RegExp, string][] = [
  [/Raise max[A-Z]\w+ if the data is trusted\./g, "The amfkit command can raise this limit."],
  [/\b([Tt]he) amf0References option\b/g, "$1 References menu"],
  [/\b([Tt]he) format option\b/g, "$1 Format menu"],
  [/Register it with registerClassAlias\(\)/g, "Only its own code can read it, which the amfkit command can load"],
  [/is a SQLite database, not AMF\./, '$& Read it with the command "amfkit db".'],
];

/** A message of the libraries, for someone who has only this page. */
export function inPageTerms(message: string): string {
  return safeText(ADVICE.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), message));
}
