// The libraries' advice names options and functions. The page has menus for two of them, and the command has the rest.
import { type Notice, safeText, withAdvice, withOptionNamed } from "@amfkit/files/text";

const MENUS: Record<string, string | undefined> = { amf0References: "References", format: "Format" };

/** Rewords a library message for a user of this page. */
export function inPageTerms(notice: Notice): string {
  const { option, className, message } = notice;
  const menu = MENUS[option ?? ""];
  if (menu) return safeText(withOptionNamed(notice, (isFirst) => `${isFirst ? "The" : "the"} ${menu} menu`));
  if (option) return safeText(withAdvice(notice, "The amfkit command can raise this limit."));
  if (className === undefined) return safeText(message);
  return safeText(withAdvice(notice, "Only its own code can read it, which the amfkit command can load."));
}
