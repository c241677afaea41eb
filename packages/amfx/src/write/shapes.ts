import { type ClassDefinition, layoutOf } from "@amfkit/amf/codec";

/** How objects with one prototype and one list of keys are written. */
export interface Shape {
  names: readonly string[];
  className: string;
  /** A warning about content that the names do not cover. */
  loss?: string;
  /** True if the class distinguishes declared members from dynamic ones, which AMFX cannot express. */
  isDynamicClass: boolean;
  /** Its slot in the traits table, once its traits are written. */
  traitsId?: number;
}

interface Branch {
  /**
   * The first child of this branch, and its key. It is stored inline, because a Map for every branch would use more
   * memory than the objects.
   */
  step?: unknown;
  next?: Branch;
  others?: Map<unknown, Branch>;
  shape?: Shape;
}

/** The keys of `object` that Flash would write: its own, without those that hold functions. */
export function dataKeysOf(object: object): string[] {
  return Object.keys(object).filter((key) => typeof (object as Record<string, unknown>)[key] !== "function");
}

/** Finds an object's shape by walking a tree of its prototype and then its keys. */
export class Shapes {
  readonly #root: Branch = {};

  of(object: object, definition: ClassDefinition | undefined): Shape {
    const keys = dataKeysOf(object);
    let branch = follow(this.#root, Object.getPrototypeOf(object));
    for (const key of keys) branch = follow(branch, key);
    if (!branch.shape) {
      const { className, sealed, dynamic, dynamicKeys, loss } = layoutOf(object, keys, definition);
      const names = [...sealed, ...dynamicKeys];
      branch.shape = {
        names,
        className,
        loss,
        isDynamicClass: dynamic && className !== "",
      };
    }
    return branch.shape;
  }
}

function follow(branch: Branch, step: unknown): Branch {
  if (!branch.next) {
    branch.step = step;
    branch.next = {};
  }
  if (branch.step === step) return branch.next;
  branch.others ??= new Map();
  let next = branch.others.get(step);
  if (!next) {
    next = {};
    branch.others.set(step, next);
  }
  return next;
}
