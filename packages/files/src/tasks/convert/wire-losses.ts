// Reports the encoding details that a file has and its decoded values lack. They are found from the notes in its
// document.
import { type AmfDocument, formatPath, visitWireDetails, type WireDetail } from "@amfkit/amf/document";
import type { Losses } from "./losses.ts";

const LOSSES: Record<WireDetail, string> = {
  timezone: "A date's time zone is left out (its instant is kept)",
  unusualDate: "A date is cut to whole milliseconds, or is out of range",
  invalidUtf8: "Text that is not valid UTF-8 is written as Flash reads it",
  keyOrder: "Keys that are numbers move to the front of their object",
  unsupported: 'AMF0\'s "unsupported" marker becomes undefined',
  reservedFields: "Unknown fields of a Flex message are left out",
  wholeDouble: "A whole number stored as a double becomes an integer",
  repeatedKey: "Of members with one name, only the last is kept",
};

/** `hasIntegers`: whether the output is AMF3 or AMFX, which write a whole number as an integer. */
export function findWireLosses(document: AmfDocument, hasIntegers: boolean, losses: Losses): void {
  visitWireDetails(document, (detail, path) => {
    if (hasIntegers || detail !== "wholeDouble") losses.add(LOSSES[detail], path && (() => formatPath(path)));
  });
}
