import type { Item } from "@amfkit/files/outline";
import { shown, shownValue } from "../shown-text.ts";
import { isContainer, sizeOf } from "./describe.ts";

/** An entry of the opened file, and the name that it has now. */
export interface Rename {
  entry: Item;
  name: string;
}

/** The values of a file as it was opened, used to show what an edited value was before. */
export class Original {
  readonly root: Item;
  renames: readonly Rename[] = [];

  constructor(root: Item) {
    this.root = root;
  }

  /** Records a rename. Pass the item from before the edit. */
  noteRename(item: Item, name: string): void {
    const entry = this.#counterpartOf(item);
    if (entry) this.renames = [...this.renames.filter((each) => each.entry !== entry), { entry, name }];
  }

  /** Describes the original value of `item`, or returns undefined if it is unchanged. */
  formerValueOf(item: Item): string | undefined {
    if (item.root === this.root) return undefined;
    const former = this.#counterpartOf(item);
    if (!former) return "absent";
    const { node, children } = former;
    const isSame =
      node.type === item.node.type && node.text === item.node.text && children.length === item.children.length;
    const value = isContainer(node) ? `${node.type} of ${sizeOf(former)}` : shownValue(node, 60);
    const name = `${former.step}` === `${item.step}` ? "" : `named ${shown(`${former.step}`, 60)}`;
    return [isSame ? "" : value, name].filter(Boolean).join(", ") || undefined;
  }

  #counterpartOf(item: Item): Item | undefined {
    let former: Item | undefined = this.root;
    for (const step of item.lineage) {
      const parent: Item | undefined = former;
      const renamed: Rename[] = this.renames.filter(({ entry }) => entry.parent === parent);
      const namesake: Item | undefined = parent?.childLike(step);
      former = renamed.findLast(({ name }) => name === `${step.step}`)?.entry;
      if (!renamed.some(({ entry }) => entry === namesake)) former ??= namesake;
    }
    return former;
  }
}
