// Saves, packets and bare AMF: shown from their outline, and edited through their exact document.
import {
  type AmfDocument,
  type DocumentFormat,
  fromDocument,
  getAt,
  type OutlineNode,
  outline,
  toDocument,
} from "@amfkit/amf/document";
import type { Abilities, Edit } from "../../views.ts";
import type { Content, Values } from "../content.ts";
import { type Item, walk } from "../tree/item.ts";
import { abilitiesOf } from "./abilities.ts";
import { applyEdit } from "./edit.ts";
import { idOf } from "./json-nodes.ts";

const NEVER_SHARED = ["string", "number", "integer", "double", "boolean", "null", "undefined", "reference"];

/** With no `format`, a damaged file is taken for whatever reads furthest. */
export function readBinary(bytes: Uint8Array, format?: DocumentFormat): Content {
  const warnings: string[] = [];
  const read = outline(bytes, { format, onWarning: ({ message }) => warnings.push(message) });
  return {
    format: read.format,
    bytes,
    warnings,
    problem: read.error && { message: read.error.message, offset: read.error.offset },
    values: new BinaryValues(bytes, read.format, read.root),
  };
}

class BinaryValues implements Values {
  readonly root: OutlineNode;
  readonly #bytes: Uint8Array;
  readonly #format: DocumentFormat;

  constructor(bytes: Uint8Array, format: DocumentFormat, root: OutlineNode) {
    this.root = root;
    this.#bytes = bytes;
    this.#format = format;
  }

  abilitiesOf(item: Item): Abilities {
    return abilitiesOf(item);
  }

  edit(item: Item, edit: Edit): Uint8Array {
    const document = this.#document();
    applyEdit(document, item, edit);
    return fromDocument(document);
  }

  targetOf(reference: Item): Item | undefined {
    const document = this.#document();
    const address = walk(this.root, ({ type }, _, path) => {
      if (NEVER_SHARED.includes(type)) return false;
      try {
        return idOf(getAt(document, path)) === reference.node.text;
      } catch {
        // A packet's root and a shadowed member have no path.
        return false;
      }
    });
    return address && reference.root.descend(address);
  }

  jsonOf(item?: Item): unknown {
    return item ? getAt(this.#document(), item.path) : this.#document();
  }

  /** Made afresh each time, so that an edit which fails half way leaves nothing behind. */
  #document(): AmfDocument {
    return toDocument(this.#bytes, { format: this.#format });
  }
}
