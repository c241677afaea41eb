// What the page says of a file, and of the last edit.
import type { PathStep } from "@amfkit/amf/document";
import type { Warning } from "@amfkit/files";
import type { Edit } from "@amfkit/files/edits";
import { differencesBetween, type Item, pathText, summaryOf, valueText } from "@amfkit/files/outline";
import type { Notice } from "@amfkit/files/text";
import type { Note } from "../views.ts";
import { inPageTerms } from "./advice.ts";
import type { OpenFile } from "./open-file.ts";
import { LIMITS } from "./read-content.ts";
import { counted, LONGEST_IN_LIST } from "./shown-text.ts";

/** If more notes than this have the same cause, they are collapsed into one line. */
const MOST_APART = 2;
const MOST_OTHERS_LISTED = 50;
const MOST_REMOVALS_NAMED = 5;

const BACK_INTO_RUFFLE = {
  zip: "Ruffle does not import a ZIP. Select a save, download it alone, and give it to Replace in Ruffle's save manager.",
  localstorage:
    "To put this dump back, close the game and run Object.assign(localStorage, DUMP) in the console of its site, with " +
    "the downloaded text for DUMP. Or select a save, download it alone, and give it to Replace in Ruffle's save manager.",
};

/** Groups notices by cause, so that a repeated problem takes one line. */
export function notesOf(notices: readonly (Notice & Pick<Warning, "causeId">)[]): Note[] {
  const byCause = new Map<string, Notice[]>();
  for (const notice of notices) {
    const cause = notice.code === undefined ? notice.message : `${notice.code} ${notice.causeId}`;
    const alike = byCause.get(cause) ?? [];
    byCause.set(cause, alike);
    alike.push(notice);
  }
  return [...byCause.values()].flatMap((alike) => {
    const [text, ...others] = alike.slice(0, MOST_OTHERS_LISTED + 1).map(inPageTerms);
    if (alike.length > MOST_APART) return [{ text, count: alike.length, others }];
    return [text, ...others].map((each) => ({ text: each, count: 1, others: [] }));
  });
}

/** How the saves of an export get back into the game. */
export function hintsFor({ format, outline }: OpenFile): Notice[] {
  const isExport = outline?.root.type === "saves" && (format === "zip" || format === "localstorage");
  return isExport ? [{ message: BACK_INTO_RUFFLE[format] }] : [];
}

/** What an edit took out of the file, as a sentence. `way` is the path of the file's root. */
export function removalBy(edit: Edit, before: Item, after: Item, way: PathStep[]): string | undefined {
  const path = [...way, ...before.path];
  const old = valueText(summaryOf(before.node), LONGEST_IN_LIST);
  if (edit.action === "remove") return `Removed ${pathText(path)}, which was ${old}.`;
  if (edit.action !== "set" || before.children.length === 0) return undefined;
  if (after.children.length === 0) return `Removed all that ${pathText(path)} held. It was ${old}.`;

  // Lists are compared by position, which tells how many items have gone, and not which.
  const goneByPlace = new Map<string, number>();
  for (const { path: below, first, second } of differencesBetween(before, after, LIMITS)) {
    if (!first || (second && (first.childCount === 0 || second.childCount > 0))) continue;
    const isItem = !second && typeof below.at(-1) === "number";
    const place = pathText([...path, ...(isItem ? below.slice(0, -1) : below)]);
    goneByPlace.set(place, (goneByPlace.get(place) ?? 0) + Number(isItem));
  }
  const gone = [...goneByPlace].map(([place, items]) => (items > 0 ? `${counted(items, "item")} of ${place}` : place));
  const more = gone.length > MOST_REMOVALS_NAMED ? `, and ${gone.length - MOST_REMOVALS_NAMED} more` : "";
  return gone.length > 0 ? `Removed ${gone.slice(0, MOST_REMOVALS_NAMED).join(", ")}${more}.` : undefined;
}
