// What a file says and its decoded values do not. The exact document has a note for each such thing.
import { type AmfDocument, formatPath, type Json, type JsonObject, type PathStep } from "@amfkit/amf/document";
import type { Losses } from "./losses.ts";

const REPEATED_KEY = /^\$\d+:/;
/** Tags that hold children, and are no step of a path. */
const HOLDERS = ["$amf0", "$amf3", "$array", "$ecma", "$vector", "$source"];

/** `hasIntegers`: whether the output is AMF3 or AMFX, which write a whole number as an integer. */
export function findWireLosses(document: AmfDocument, hasIntegers: boolean, losses: Losses): void {
  const { habits = {}, format, data, value, values, headers, messages } = document;
  const steps: PathStep[] = [];
  const visit = (node: Json | undefined): void => {
    if (typeof node !== "object" || node === null) return;
    if (!Array.isArray(node)) {
      for (const loss of lossesOf(node, habits, hasIntegers)) losses.add(loss, () => formatPath(steps));
    }
    for (const [key, child] of Array.isArray(node) ? node.entries() : Object.entries(node)) {
      const isStep = !HOLDERS.includes(key as string);
      if (isStep) steps.push(key);
      visit(child);
      if (isStep) steps.pop();
    }
  };
  visit(format === "packet" ? ({ headers, messages } as Json) : (data ?? values ?? value));
  if (hasIntegers && habits.wholeNumbers === "double")
    losses.add("A whole number stored as a double becomes an integer");
}

function* lossesOf(node: JsonObject, habits: JsonObject, hasIntegers: boolean): Generator<string> {
  if ("$date" in node && (node.$timezone ?? habits.timezone))
    yield "A date's time zone is left out (its instant is kept)";
  if (typeof node.$date === "number") yield "A date is cut to whole milliseconds, or is out of range";
  if ("$hex" in node) yield "Text that is not valid UTF-8 is written as Flash reads it";
  if ("$order" in node) yield "Keys that are numbers move to the front of their object";
  if ("$unsupported" in node) yield 'AMF0\'s "unsupported" marker becomes undefined';
  if ("$reserved" in node) yield "Unknown fields of a Flex message are left out";
  if (hasIntegers && node.$as === "double") yield "A whole number stored as a double becomes an integer";
  if (Object.keys(node).some((key) => REPEATED_KEY.test(key))) yield "Of members with one name, only the last is kept";
}
