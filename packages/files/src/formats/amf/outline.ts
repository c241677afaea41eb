// Saves, packets and bare AMF: shown from their outline, and edited through their exact document.
import { type AmfDocument, type DocumentFormat, fromDocument, getAt, outline, toDocument } from "@amfkit/amf/document";
import { unusualNumberingOf } from "../../convert/numbering.ts";
import type { Abilities, Edit, Editor } from "../../edits/edit.ts";
import { type FileOptions, quietly, type Warning } from "../../options.ts";
import { type Item, walk } from "../../outline/item.ts";
import { type Outline, problemOf } from "../../outline/outline.ts";
import { abilitiesOf } from "./abilities.ts";
import { warnOfDoubtfulHolders } from "./doubt.ts";
import { applyEdit } from "./edit.ts";
import { idOf } from "./json-nodes.ts";

const NEVER_SHARED = ["string", "number", "integer", "double", "boolean", "null", "undefined", "reference"];

export function binaryOutline(
  bytes: Uint8Array,
  format: DocumentFormat,
  options: FileOptions,
): Outline & { editor: Editor } {
  let isInDoubt = false;
  const onWarning = (warning: Warning): void => {
    isInDoubt ||= warning.code === "REFERENCE_NUMBERING";
    options.onWarning?.(warning);
  };
  const { root, error } = outline(bytes, { ...options, onWarning, format });
  const editor = new BinaryEditor(bytes, { ...quietly(options), format }, isInDoubt);
  return { root, problem: error && problemOf(error), editor };
}

class BinaryEditor implements Editor {
  readonly #bytes: Uint8Array;
  readonly #options: FileOptions & { format: DocumentFormat };
  /** Whether another numbering reads the AMF0 references otherwise. */
  readonly #isInDoubt: boolean;

  constructor(bytes: Uint8Array, options: FileOptions & { format: DocumentFormat }, isInDoubt: boolean) {
    this.#bytes = bytes;
    this.#options = options;
    this.#isInDoubt = isInDoubt;
  }

  abilitiesOf(item: Item): Abilities {
    return abilitiesOf(item);
  }

  edit(item: Item, edit: Edit, onWarning?: FileOptions["onWarning"]): Uint8Array {
    const options = { ...this.#options, onWarning };
    if (this.#isInDoubt) warnOfDoubtfulHolders(this.#document(), item, edit, options);
    const document = this.#document();
    applyEdit(document, item, edit);
    return fromDocument(document, options);
  }

  /** Other numberings are rewritten when they can no longer be recognised. */
  optionsAfter(): FileOptions {
    return unusualNumberingOf(this.#document()) === "as3" ? { amf0References: "as3" } : {};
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
    return toDocument(this.#bytes, this.#options);
  }
}
