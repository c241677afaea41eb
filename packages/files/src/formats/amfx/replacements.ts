// An edit of AMFX replaces one element, and leaves the rest of the text as it is.

import { isAmf3Integer } from "@amfkit/amf/codec";
import { type NodeDescription, parseDate } from "@amfkit/amf/document";
import { decodeAmfx } from "@amfkit/amfx";
import { numberText } from "../../text/spellings.ts";
import type { Replacement } from "./source-text.ts";
import type { Span } from "./spans.ts";
import { attributeOf, type Element, elementsNamed, writtenNameOf } from "./tags.ts";

const ENTITIES: Record<string, string | undefined> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const NO_XML_FORM = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

/**
 * Returns the text changes that put `leaf` at `span`. Returns `undefined` unless the span is an attribute or a
 * childless element, and `leaf` is a single value.
 */
export function replacementsFor(text: string, span: Span, leaf: NodeDescription): Replacement[] | undefined {
  const { start, end } = span;
  if (span.isAttribute) return [{ start, end, text: escaped(String(leaf.value), /[&<>"'\t\n\r]/g) }];
  const element = span.element !== undefined && span.children.length === 0 && elementFor(leaf, span);
  if (!element) return undefined;
  const [name, content] = element;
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

function elementFor({ type, value }: NodeDescription, old: Span): [name: string, content: string] | undefined {
  switch (type) {
    case "string":
    case "xml":
      return [type, escaped(String(value))];
    case "number":
      return [
        isAmf3Integer(value as number) && old.element !== "double" ? "int" : "double",
        numberText(value as number),
      ];
    case "date":
      return ["date", String(typeof value === "string" ? (parseDate(value) ?? value) : value)];
    case "bytes":
      return ["bytearray", String(value).toUpperCase()];
    case "boolean":
      return [String(value), ""];
    default:
      return type === "null" || type === "undefined" ? [type, ""] : undefined;
  }
}

/**
 * Adds the changes that keep string references valid. `<string id="3"/>` refers to the fourth non-empty string, so
 * adding or removing a string shifts later ids. The first reference to a replaced string must also be written out in
 * full.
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
