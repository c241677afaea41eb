import { type AmfDocument, getAt, type Json, type JsonObject, type PathStep, setAt } from "@amfkit/amf/document";
import { toHex } from "@amfkit/bytes/core";
import { kindOf, parseDraft } from "../../edits/draft.ts";
import type { Draft, Edit } from "../../edits/edit.ts";
import type { Item } from "../../outline/item.ts";
import { shortened } from "../../text/safe-text.ts";
import { numberText } from "../../text/spellings.ts";
import { copyOf, holderOf, itemsOf, keepSharedObjects, memberKey, objectsIn } from "./json-nodes.ts";

const TAGS = { string: "$string", XML: "$xml", date: "$date", bytes: "$bytes" };

/** Changes `document` in place. */
export function applyEdit(document: AmfDocument, item: Item, edit: Edit): void {
  if (edit.action === "add") {
    add(document, item, edit.name, nodeFor(edit.draft));
    return;
  }
  const old = getAt(document, item.path);
  if (edit.action === "duplicate") {
    const takenIds = new Set(objectsIn(document).map(({ $id }) => $id));
    itemsOf(getAt(document, item.path.slice(0, -1)))?.splice(Number(item.node.key) + 1, 0, copyOf(old, takenIds));
  } else if (edit.action === "remove") {
    keepSharedObjects(document, remove(document, item) ?? old);
  } else {
    setAt(document, item.path, nodeFor(edit.draft, item));
    keepSharedObjects(document, old);
  }
}

/** An untagged node takes the wire type of the value that it replaces, so a change of kind needs the tag. */
function nodeFor(draft: Draft, replaced?: Item): Json {
  const parsed = parseDraft(draft);
  const text = (kind: keyof typeof TAGS, payload: string): Json =>
    replaced && kindOf(replaced.node) === kind ? payload : { [TAGS[kind]]: payload };
  switch (parsed.kind) {
    case "string":
    case "XML":
      return text(parsed.kind, parsed.value);
    case "date":
      return text("date", parsed.value.toISOString());
    case "bytes":
      return text("bytes", toHex(parsed.value));
    case "number": {
      const isPlain = Number.isFinite(parsed.value) && !Object.is(parsed.value, -0);
      return isPlain ? parsed.value : { $number: numberText(parsed.value) };
    }
    case "null":
      return null;
    case "undefined":
      return { $undefined: true };
    default:
      return parsed.value;
  }
}

function add(document: AmfDocument, container: Item, name: string, node: Json): void {
  if (name === "") {
    const items = container.node.type === "dictionary" ? undefined : itemsOf(getAt(document, container.path));
    if (!items) throw new Error("The new entry needs a name.");
    items.push(node);
  } else if (container.childNamed(name)) {
    throw new Error(`There is already an entry named "${shortened(name, 40)}".`);
  } else {
    setAt(document, [...container.path, name], node);
  }
}

/** Returns the item, or both halves of the dictionary entry, that was taken out of a list. */
function remove(document: AmfDocument, item: Item): Json | undefined {
  const container = getAt(document, item.path.slice(0, -1));
  const items = itemsOf(container);
  const index = item.parent?.node.type === "dictionary" ? entryIndexOf(item) : (item.node.key as PathStep);
  if (items && typeof index === "number" && index < items.length) return items.splice(index, 1);
  delete (holderOf(container) as JsonObject)[memberKey(String(index))];
  return undefined;
}

/** An entry has one row if its key is a string, and otherwise two: `$key3` and `$value3`. */
function entryIndexOf(item: Item): number {
  const rows = (item.parent as Item).children;
  let entry = 0;
  for (let row = 0; row < item.index; row++) {
    const isFirstHalf = rows[row].node.key === `$key${entry}` && rows[row + 1].node.key === `$value${entry}`;
    if (!isFirstHalf) entry++;
  }
  return entry;
}
