import { type ClassDefinition, layoutOf } from "@amfkit/amf/codec";
import { attribute } from "../xml/escape.ts";

/** How objects with one prototype and one list of keys are written. */
export interface Shape {
  startTag: string;
  names: readonly string[];
  className: string;
  /** A warning about content that the names do not cover. */
  loss?: string;
  /** Whether its class tells declared members from added ones, which AMFX cannot. */
  isDynamicClass: boolean;
  /** Its slot in the traits table, once its traits are written. */
  traitsId?: number;
}

interface Branch {
  next?: Map<unknown, Branch>;
  shape?: Shape;
}

export function startTagFor(className: string): string {
  return `<object${attribute("type", className)}>`;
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
        startTag: startTagFor(className),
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
  branch.next ??= new Map();
  let next = branch.next.get(step);
  if (!next) {
    next = {};
    branch.next.set(step, next);
  }
  return next;
}
