// An edit of AMFX replaces one element, and leaves the rest of the text as it is.
import { decodeAmfx } from "@amfkit/amfx";
import { toHex } from "@amfkit/bytes/core";
import type { Parsed } from "../../edits/draft.ts";
import { numberText } from "../../text/spellings.ts";
import type { Replacement } from "./source-text.ts";
import type { Span } from "./spans.ts";
import { attributeOf, type Element, elementsNamed, writtenNameOf } from "./tags.ts";

const ENTITIES: Record<string, string | undefined> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const NO_XML_FORM = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/u;
/** Larger whole numbers are doubles to Flex, as in AMF3. */
const INT_LIMIT = 2 ** 28;

export function replacementsFor(text: string, span: Span, parsed: Parsed): Replacement[] {
  const { start, end } = span;
  if (span.isAttribute)
    return [{ start, end, text: escaped(String("value" in parsed && parsed.value), /[&<>"'\t\n\r]/g) }];
  const [name, content] = elementFor(parsed, span);
  const tag = writtenNameOf(text.slice(start, end)).replace(/[^:]*$/, name);
  const replacement = { start, end, text: content === "" ? `<${tag}/>` : `<${tag}>${content}</${tag}>` };
  if (span.element !== "string" && name !== "string") return [replacement];
  return withStringsRenumbered(text, replacement, name === "string" && content !== "");
}

function escaped(text: string, special = /[&<>\r]/g): string {
  const code = NO_XML_FORM.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  if (code) throw new Error(`XML cannot carry the character U+${code}.`);
  return text.replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}

function elementFor(parsed: Parsed, old: Span): [name: string, content: string] {
  switch (parsed.kind) {
    case "string":
    case "XML":
      return [parsed.kind.toLowerCase(), escaped(parsed.value)];
    case "number": {
      const text = numberText(parsed.value);
      const isInt = /^(0|-?[1-9]\d*)$/.test(text) && parsed.value >= -INT_LIMIT && parsed.value < INT_LIMIT;
      return [isInt && old.element !== "double" ? "int" : "double", text];
    }
    case "date":
      return ["date", String(parsed.value.getTime())];
    case "bytes":
      return ["bytearray", toHex(parsed.value)];
    case "boolean":
      return [String(parsed.value), ""];
    default:
      return [parsed.kind, ""];
  }
}

/**
 * `<string id="3"/>` repeats the fourth string that is not empty. So when a string comes or goes, later ids move,
 * and the first repeat of a string that was replaced has to spell it out.
 */
function withStringsRenumbered(text: string, edit: Replacement, takesId: boolean): Replacement[] {
  const replacements: Replacement[] = [];
  const oldTable: { source: string; newId?: number }[] = [];
  let nextId = 0;
  let isPlaced = false;
  for (const element of elementsNamed(text, ["string"])) {
    if (!isPlaced && element.start >= edit.start) {
      isPlaced = true;
      replacements.push(edit);
      if (takesId) nextId++;
    }
    const isEdited = element.start === edit.start;
    const id = attributeOf(element, "id");
    const source = text.slice(element.start, element.end);
    if (!id) {
      if (!isEmpty(element, source)) oldTable.push({ source, newId: isEdited ? undefined : nextId++ });
    } else if (!isEdited) {
      const oldId = Number(text.slice(id.start, id.end));
      const entry = oldTable[oldId];
      if (entry.newId === undefined) replacements.push({ start: element.start, end: element.end, text: entry.source });
      else if (entry.newId !== oldId) replacements.push({ ...id, text: String(entry.newId) });
      entry.newId ??= nextId++;
    }
  }
  return isPlaced ? replacements : [edit];
}

function isEmpty({ startTag }: Element, source: string): boolean {
  const content = source.slice(startTag.length, source.lastIndexOf("<"));
  if (!content.startsWith("<")) return content === "";
  // Comments and empty CDATA sections are no text.
  return decodeAmfx(`<amfx><body><string>${content}</string></body></amfx>`).messages[0].value === "";
}
