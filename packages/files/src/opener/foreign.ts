// Files that people mistake for AMF, and what to call them. signatures.ts names many more.
import type { Sample } from "../core/format.ts";
import { OpenerError, type OtherKind } from "./error.ts";

/** Matched against a file's first bytes, in which `?` stands for any non-ASCII byte. */
const RELATED_FILES: [RegExp, OtherKind, string][] = [
  [/^SQLite format 3\0/, "sqlite", "a SQLite database"],
  [/^[FCZ]WS[^A-Za-z\d]/, "swf", "a SWF movie"],
  [/^FLV[^A-Za-z\d]/, "flv", "an FLV video of an unknown version"],
  [/^PK[^A-Za-z\d]{2}/, "zip", "a ZIP archive"],
];
const OTHER_TEXTS: [RegExp, OtherKind, string][] = [
  [/^\s*<(!doctype html|html|head|body|br|h1)\b/i, "html", "an HTML page"],
  [/^\s*</, "xml", "XML of another kind"],
  [/^\s*[{[]./s, "json", "JSON"],
];

/** The refusal for a file that is not AMF, if it can be named. */
export function refusalOfForeign({ magic, text = "" }: Sample): OpenerError | undefined {
  const [, kind, name] =
    RELATED_FILES.find(([signature]) => signature.test(magic)) ??
    OTHER_TEXTS.find(([opening]) => opening.test(text)) ??
    [];
  return kind && Object.assign(new OpenerError("UNKNOWN_FORMAT", `The input is ${name}, not AMF.`), { kind });
}
