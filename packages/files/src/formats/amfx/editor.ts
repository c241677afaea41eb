import { toHex } from "@amfkit/bytes/core";
import { kindOf, parseDraft } from "../../edits/draft.ts";
import type { Abilities, Edit, Editor, Kind } from "../../edits/edit.ts";
import type { FileOptions } from "../../options.ts";
import { Item, walk } from "../../outline/item.ts";
import { replacementsFor } from "./edit.ts";
import type { AmfxNode } from "./outline.ts";
import type { SourceText } from "./source-text.ts";
import type { Body, Span } from "./spans.ts";

/** A date has a place in the table of objects, so it can neither come nor go without moving every later `ref`. */
const KINDS_WITHOUT_ID: Kind[] = ["string", "number", "boolean", "null", "undefined", "bytes", "XML"];

export class AmfxEditor implements Editor {
  readonly #source: SourceText;

  constructor(source: SourceText) {
    this.#source = source;
  }

  abilitiesOf(item: Item): Abilities {
    const within = withinBody(item);
    if (within) {
      const { kinds, ...rest } = within.body.editor.abilitiesOf(within.item);
      return { ...rest, kinds: within.item.parent ? kinds.filter((kind) => kind !== "JSON") : [] };
    }
    const kind = kindOf(item.node);
    if (!kind) return { kinds: [], readOnlyReason: "In AMFX, single values can be edited, but not the structure." };
    const span = spanOf(item);
    if (span?.isAttribute) return { kinds: [kind] };
    if (!span?.element) return { kinds: [], readOnlyReason: "This value has no element of its own in the XML." };
    return { kinds: kind === "date" ? [kind] : KINDS_WITHOUT_ID };
  }

  edit(item: Item, edit: Edit, onWarning?: FileOptions["onWarning"]): Uint8Array {
    const within = withinBody(item);
    if (within) {
      const { start, end, editor } = within.body;
      return this.#source.replace([{ start, end, text: toHex(editor.edit(within.item, edit, onWarning)) }]);
    }
    const span = spanOf(item);
    if (edit.action !== "set" || !span) throw new Error("The structure of AMFX cannot be edited.");
    return this.#source.replace(replacementsFor(this.#source.text, span, parseDraft(edit.draft)));
  }

  targetOf(reference: Item): Item | undefined {
    const { root } = reference;
    const { value } = reference.node as AmfxNode;
    const address = walk(root.node, (node) => (node as AmfxNode).value === value && node.type !== "reference");
    return address && root.descend(address);
  }
}

function spanOf({ node }: Item): Span | undefined {
  return (node as AmfxNode).span;
}

/** If `item` is a Flex collection or lies in one: that collection's binary body, and the same item within it. */
function withinBody(item: Item): { body: Body; item: Item } | undefined {
  const { lineage } = item;
  const owner = lineage.findIndex((each) => each.node.type !== "reference" && spanOf(each)?.body);
  const body = owner < 0 ? undefined : spanOf(lineage[owner])?.body;
  if (!body) return undefined;
  // By name, since the body's order need not be that of its decoded values.
  let inner: Item | undefined = new Item(body.root);
  for (const { node } of lineage.slice(owner + 1)) inner = inner?.childNamed(node.key ?? "");
  return inner && { body, item: inner };
}
