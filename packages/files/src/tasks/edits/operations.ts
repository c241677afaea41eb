import { deleteAt, getAt, insertAt, type PathStep, renameAt, replaceAt } from "@amfkit/amf/document";
import type { Item } from "../../core/item.ts";
import type { Change } from "../paths/change.ts";
import { endOf, isList } from "./abilities.ts";
import { jsonOfDraft } from "./draft.ts";
import type { Edit } from "./edit.ts";

/** An edit of an item, as an operation on a path. */
export function operationFor(item: Item, edit: Edit): { path: PathStep[]; change: Change } {
  const { path } = item;
  switch (edit.action) {
    case "set": {
      const json = jsonOfDraft(edit.draft, item.node);
      return { path, change: (document, at, options) => replaceAt(document, at, json, options) };
    }
    case "add": {
      if (edit.name === "" && !isList(item)) throw new Error("The new entry needs a name.");
      const json = jsonOfDraft(edit.draft);
      const step = edit.name || endOf(item);
      return { path: [...path, step], change: (document, at, options) => insertAt(document, at, json, options) };
    }
    case "duplicate":
      // Insert the copy after the item, so that references keep pointing to the original.
      return {
        path,
        change: (document, at, options) =>
          insertAt(document, at.with(-1, Number(at.at(-1)) + 1), getAt(document, at), options),
      };
    case "rename":
      return { path, change: (document, at, options) => renameAt(document, at, edit.name, options) };
    case "remove":
      return { path, change: deleteAt };
  }
}
