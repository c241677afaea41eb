// Infers types from sample values. All values in one position are merged into a Slot, and all objects of one class into
// a Shape. If an object appears in two positions, their shapes are merged, which keeps cycles finite and the work
// linear.
import { type ClassRegistry, classNameOf, type ObjectVector } from "@amfkit/amf";
import { type Kind, kindOf } from "@amfkit/amf/codec";
import { MemoryCount } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";

/** Estimated memory for a Slot with its set and map, and for a Shape with its two slots and tables. */
const [SLOT_COST, SHAPE_COST] = [512, 1536];
/**
 * The longest text of any double. Longer names are not parsed as numbers, because many objects can share one very long
 * name.
 */
const LONGEST_NUMBER = 25;

/** The types that have no parts. */
const LEAVES: Partial<Record<Kind, string>> = {
  date: "Date",
  bytes: "Uint8Array",
  intVector: "Int32Array",
  uintVector: "Uint32Array",
  doubleVector: "Float64Array",
  xml: "Xml",
  xmlDocument: "XmlDocument",
};

export type ListForm = "Array" | "ArrayCollection" | "ArrayList" | "ObjectVector";
export type Form = ListForm | "Map" | "object" | "EcmaArray" | "ObjectProxy" | "class";

/** The types seen in one position, such as a member, an argument or the items of a list. */
export class Slot {
  readonly leaves = new Set<string>();
  /** One for each form, and one for each class. A class's key is the first shape that was made for it. */
  readonly shapes = new Map<Form | Shape, Shape>();
  /** The number of values seen. */
  count = 0;
}

/** A type with parts. */
export class Shape {
  readonly form: Form;
  readonly className: string | undefined;
  readonly members = new Map<string, Slot>();
  /** A list's items, a dictionary's values, or an object's members whose names are numbers. */
  readonly items = new Slot();
  readonly keys = new Slot();
  /** The classes that vectors name for their items. */
  readonly elementTypes = new Set<string>();
  /** The number of objects seen. A member whose slot has a lower count is optional. */
  count = 0;
  mergedInto: Shape | undefined;

  constructor(form: Form, className?: string) {
    this.form = form;
    this.className = className;
  }
}

/** Follows merges to the shape that now represents `shape`. */
export function current(shape: Shape): Shape {
  let last = shape;
  while (last.mergedInto) last = last.mergedInto;
  if (last !== shape) shape.mergedInto = last;
  return last;
}

export class Shapes {
  readonly classes = new Map<string, Shape>();
  /** The shape of each object seen. It is not a WeakMap, because a large WeakMap slows every garbage collection. */
  readonly #seen = new Map<object, Shape>();
  /** Objects whose parts are still to be looked at. A queue, since values nest deeper than the stack. */
  #pending: object[] = [];
  readonly #registry: ClassRegistry | undefined;
  readonly #memory: MemoryCount;

  constructor(options: FileOptions) {
    this.#registry = options.registry;
    this.#memory = new MemoryCount("Working out its types", options);
  }

  add(slot: Slot, value: unknown): void {
    this.#put(slot, value);
    while (this.#pending.length > 0) {
      const objects = this.#pending;
      this.#pending = [];
      for (const object of objects) this.#addParts(object);
    }
  }

  /** Lets go of the objects that were added. No later value may refer to them. */
  release(): void {
    this.#seen.clear();
  }

  #put(slot: Slot, value: unknown): void {
    slot.count++;
    const isObject = typeof value === "object" && value !== null;
    const leaf = isObject ? LEAVES[kindOf(value)] : leafOf(value);
    if (leaf !== undefined) slot.leaves.add(leaf);
    else this.#putObject(slot, value as object);
  }

  #putObject(slot: Slot, object: object): void {
    const [form, className] = this.#formOf(object);
    const known = this.#seen.get(object);
    const ofClass = className === undefined ? undefined : this.classes.get(className);
    const ofForm = className === undefined ? slot.shapes.get(form) : undefined;
    const shape = ofClass ?? ofForm ?? known ?? this.#newShape(form, className);
    if (className !== undefined) this.classes.set(className, shape);
    slot.shapes.set(className === undefined ? form : shape, shape);
    if (known) {
      merge(shape, known);
      return;
    }
    this.#seen.set(object, shape);
    this.#pending.push(object);
  }

  #newShape(form: Form, className: string | undefined): Shape {
    this.#memory.spend(SHAPE_COST);
    return new Shape(form, className);
  }

  #formOf(object: object): [form: Form, className?: string] {
    const className = classNameOf(object, { registry: this.#registry });
    switch (kindOf(object)) {
      case "array":
        return ["Array"];
      case "collection":
        return [className?.endsWith("ArrayList") ? "ArrayList" : "ArrayCollection"];
      case "objectVector":
        return ["ObjectVector"];
      case "dictionary":
        return ["Map"];
      case "ecmaArray":
        return ["EcmaArray"];
      default:
        if (className === "flex.messaging.io.ObjectProxy") return ["ObjectProxy"];
        return className ? ["class", className] : ["object"];
    }
  }

  #addParts(object: object): void {
    // Look the shape up each time, because adding any child can merge it into another.
    const shape = (): Shape => current(this.#seen.get(object) as Shape);
    shape().count++;
    if (shape().form === "ObjectVector") shape().elementTypes.add((object as ObjectVector).elementType);
    if (shape().form === "Map") {
      for (const [key, value] of object as Map<unknown, unknown>) {
        this.#put(shape().keys, key);
        this.#put(shape().items, value);
      }
    } else if (Array.isArray(object)) {
      for (const item of Object.values(object)) this.#put(shape().items, item);
    } else {
      for (const [name, value] of Object.entries(object)) {
        const slot = slotFor(shape(), name);
        if (slot.count === 0) this.#memory.spend(SLOT_COST);
        this.#put(slot, value);
      }
    }
  }
}

function leafOf(value: unknown): string {
  if (value === null) return "null";
  // A registered class can have any member.
  return ["string", "number", "boolean", "undefined"].includes(typeof value) ? typeof value : "unknown";
}

/**
 * Returns the slot for a member. Numeric names are ids or positions, so they share the `items` slot. A name is numeric
 * by TypeScript's own rule.
 */
function slotFor(shape: Shape, name: string): Slot {
  if (name.length <= LONGEST_NUMBER && String(Number(name)) === name) return shape.items;
  const slot = shape.members.get(name) ?? new Slot();
  shape.members.set(name, slot);
  return slot;
}

/** Merges two shapes of the same form, and then the shapes of their children. */
function merge(first: Shape, second: Shape): void {
  const pairs = [[first, second]];
  const mergeSlots = (into: Slot, from: Slot): void => {
    into.count += from.count;
    for (const leaf of from.leaves) into.leaves.add(leaf);
    for (const [tag, shape] of from.shapes) {
      const rival = into.shapes.get(tag);
      if (rival) pairs.push([rival, shape]);
      else into.shapes.set(tag, shape);
    }
  };
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [into, from] = pair.map(current).sort((a, b) => b.members.size - a.members.size);
    if (into === from) continue;
    from.mergedInto = into;
    into.count += from.count;
    for (const elementType of from.elementTypes) into.elementTypes.add(elementType);
    mergeSlots(into.items, from.items);
    mergeSlots(into.keys, from.keys);
    for (const [name, slot] of from.members) mergeSlots(slotFor(into, name), slot);
  }
}
