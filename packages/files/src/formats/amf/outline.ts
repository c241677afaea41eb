// Saves, packets and bare AMF: shown from their outline, and edited through their exact document.
import { type AmfDocument, type DocumentFormat, fromDocument, getAt, outline, toDocument } from "@amfkit/amf/document";
import type { Abilities, Edit, Editor } from "../../edits/edit.ts";
import { type FileOptions, quietly } from "../../options.ts";
import { type Item, walk } from "../../outline/item.ts";
import { type Outline, problemOf } from "../../outline/outline.ts";
import { abilitiesOf } from "./abilities.ts";
import { applyEdit } from "./edit.ts";
import { idOf } from "./json-nodes.ts";

const NEVER_SHARED = ["string", "number", "integer", "double", "boolean", "null", "undefined", "reference"];

export function binaryOutline(
  bytes: Uint8Array,
  format: DocumentFormat,
  options: FileOptions,
): Outline & { editor: Editor } {
  const { root, error } = outline(bytes, { ...options, format });
  return { root, problem: error && problemOf(error), editor: new BinaryEditor(bytes, format, quietly(options)) };
}

class BinaryEditor implements Editor {
  readonly #bytes: Uint8Array;
  readonly #format: DocumentFormat;
  readonly #options: FileOptions;

  constructor(bytes: Uint8Array, format: DocumentFormat, options: FileOptions) {
    this.#bytes = bytes;
    this.#format = format;
    this.#options = options;
  }

  abilitiesOf(item: Item): Abilities {
    return abilitiesOf(item);
  }

  edit(item: Item, edit: Edit): Uint8Array {
    const document = this.#document();
    applyEdit(document, item, edit);
    return fromDocument(document, this.#options);
  }

  targetOf(reference: Item): Item | undefined {
    const document = this.#document();
    const address = walk(reference.root.node, ({ type }, _, path) => {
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
    return toDocument(this.#bytes, { ...this.#options, format: this.#format });
  }
}
