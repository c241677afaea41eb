import { type AmfDocument, getAt, type Json, setAt } from "@amfkit/amf/document";
import { toHex } from "@amfkit/bytes/core";
import { kindOf, parseDraft } from "../../edits/draft.ts";
import type { Draft, Edit } from "../../edits/edit.ts";
import type { Item } from "../../outline/item.ts";
import { shortened } from "../../text/safe-text.ts";
import { numberText } from "../../text/spellings.ts";
import { removeAt, renameAt } from "./entries.ts";
import { copyOf, itemsOf, keepSharedObjects, objectsIn } from "./json-nodes.ts";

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
    removeAt(document, item.path);
  } else if (edit.action === "rename") {
    if (edit.name === item.node.key) return;
    checkNameIsFree(item.parent as Item, edit.name);
    renameAt(document, item.path, edit.name);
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
      if (isPlain && replaced?.node.type === "date") return { $number: parsed.value };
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
  } else {
    checkNameIsFree(container, name);
    setAt(document, [...container.path, name], node);
  }
}

function checkNameIsFree(container: Item, name: string): void {
  if (name === "") throw new Error("The entry needs a name.");
  if (container.childNamed(name)) throw new Error(`There is already an entry named "${shortened(name, 40)}".`);
}
