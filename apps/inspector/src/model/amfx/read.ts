import type { Packet } from "@amfkit/amf";
import { AmfxError, decodeAmfx } from "@amfkit/amfx";
import { toHex } from "@amfkit/bytes/core";
import type { Abilities, Edit, Kind, Problem } from "../../views.ts";
import type { Content, Values } from "../content.ts";
import { kindOf, parseDraft } from "../draft.ts";
import { Item, walk } from "../tree/item.ts";
import { replacementsFor } from "./edit.ts";
import { type AmfxNode, NodeBuilder } from "./nodes.ts";
import { SourceText } from "./source-text.ts";

/** A date has a place in the table of objects, so it can neither come nor go without moving every later `ref`. */
const KINDS_WITHOUT_ID: Kind[] = ["string", "number", "boolean", "null", "undefined", "bytes", "XML"];

export function readAmfx(bytes: Uint8Array): Content {
  const source = new SourceText(bytes);
  const builder = new NodeBuilder();
  const warnings: string[] = [];
  let packet: Packet | undefined;
  let problem: Problem | undefined;
  try {
    packet = decodeAmfx(bytes, {
      onValue: (span) => builder.add(span),
      onWarning: ({ message }) => warnings.push(message),
    });
  } catch (error) {
    if (!(error instanceof AmfxError)) throw error;
    const textOffset = source.indexOf(error.line ?? 1, error.column ?? 1);
    problem = { message: error.message, textOffset, offset: Math.min(source.byteOffset(textOffset), bytes.length) };
  }
  const values = new AmfxValues(source, builder.finish(source.text, packet));
  return { format: "amfx", bytes, warnings, problem, values };
}

class AmfxValues implements Values {
  readonly source: SourceText;
  readonly root: AmfxNode;

  constructor(source: SourceText, root: AmfxNode) {
    this.source = source;
    this.root = root;
  }

  abilitiesOf(item: Item): Abilities {
    const body = bodyAround(item);
    if (body) {
      const { kinds, ...rest } = body.values.abilitiesOf(body.item);
      return { ...rest, kinds: item === body.owner ? [] : kinds.filter((kind) => kind !== "JSON") };
    }
    const kind = kindOf(item.node);
    if (!kind) return { kinds: [], readOnlyReason: "In AMFX, single values can be edited, but not the structure." };
    return { kinds: kind === "date" || (item.node as AmfxNode).isAttribute ? [kind] : KINDS_WITHOUT_ID };
  }

  edit(item: Item, edit: Edit): Uint8Array {
    const body = bodyAround(item);
    if (body) return this.source.replace([{ ...body, text: toHex(body.values.edit(body.item, edit)) }]);
    if (edit.action !== "set") throw new Error("The structure of AMFX cannot be edited.");
    return this.source.replace(replacementsFor(this.source.text, item.node as AmfxNode, parseDraft(edit.draft)));
  }

  targetOf(reference: Item): Item | undefined {
    const body = bodyAround(reference);
    if (body) {
      const target = body.values.targetOf(body.item);
      return target && body.owner.descend(target.address);
    }
    const { value } = reference.node as AmfxNode;
    const address = walk(this.root, (node) => (node as AmfxNode).value === value && node.type !== "reference");
    return address && reference.root.descend(address);
  }
}

/** If `item` is a Flex collection or lies in one: that collection's binary body, and the same item within it. */
function bodyAround(item: Item): { owner: Item; values: Values; item: Item; start: number; end: number } | undefined {
  const owner = item.lineage.find(({ node }) => (node as AmfxNode).body);
  const body = (owner?.node as AmfxNode | undefined)?.body;
  const values = body?.content.values;
  if (!owner || !values) return undefined;
  const inner = new Item(values.root).descend(item.address.slice(owner.depth));
  return { owner, values, item: inner, start: body.start, end: body.end };
}
