// The limits on what one input may make a decoder build. A runtime that runs out of heap cannot be stopped by an
// exception, so memory is estimated as it is asked for.
import { tooLarge, tooMany, tooMuchMemory } from "../errors.ts";
import { checkLimits, type Limits } from "../limits.ts";
import * as Cost from "./costs.ts";

/** The keys that an object has so far. Engines share what objects with the same keys have in common. */
export interface Shape {
  /** How many keys it has, or `HASHED`. */
  readonly size: number;
  /** The key that first followed these, and where it led. Most shapes have no other. */
  nextName: string | undefined;
  next: Shape | undefined;
  branches: Map<string, Shape> | undefined;
}

const HASHED = -1;
/** V8 turns an object with more keys than this into a hash table. */
const MOST_SHARED_KEYS = 16;
/** It also stops sharing once a shape has very many successors. */
const MOST_BRANCHES = 256;
const DIGIT_ZERO = 0x30;
const DIGIT_NINE = 0x39;

function shapeOfSize(size: number): Shape {
  return { size, nextName: undefined, next: undefined, branches: undefined };
}

/** Counts the objects, the expansion and the memory of one input. Nothing here depends on earlier inputs. */
export class Meter {
  objectCount = 0;
  /** How much shared data has been expanded into. */
  expandedBytes = 0;
  /** Starting as a number lets engines keep it unboxed. */
  memoryLeft = 0;
  readonly limits: Required<Limits>;
  readonly #cursor: { position: number } | undefined;
  readonly #isLimited: boolean;
  #classes: Map<string, unknown> | undefined;
  #emptyShapes: Map<unknown, Shape> | undefined;

  /** `cursor` gives errors their offset. */
  constructor(limits: Limits, cursor?: { position: number }) {
    this.limits = checkLimits(limits);
    this.#cursor = cursor;
    this.memoryLeft = this.limits.maxMemoryBytes;
    this.#isLimited = this.limits.maxObjects !== Infinity || this.memoryLeft !== Infinity;
  }

  /** The unregistered classes that this input has paid for. */
  get classes(): Map<string, unknown> {
    this.#classes ??= new Map();
    return this.#classes;
  }

  /** Counts memory against `maxMemoryBytes`. */
  spend(bytes: number): void {
    if (!this.#isLimited) return;
    this.memoryLeft -= bytes;
    if (this.memoryLeft < 0) this.#refuse();
  }

  #refuse(): never {
    const offset = this.#cursor?.position;
    if (this.objectCount > this.limits.maxObjects) throw tooMany(this.limits.maxObjects, offset);
    throw tooMuchMemory(this.limits.maxMemoryBytes, offset);
  }

  /** Counts an object, array, date or the like, which takes `bytes` of memory. */
  countObject(bytes: number): void {
    if (!this.#isLimited) return;
    if (++this.objectCount > this.limits.maxObjects) this.#refuse();
    this.spend(bytes);
  }

  /** Counts against `maxOutputBytes` what a few bytes of input ask for by referring to earlier data. */
  expand(bytes: number): void {
    const limit = this.limits.maxOutputBytes;
    this.expandedBytes += bytes;
    if (this.expandedBytes > limit) throw tooLarge(limit, this.#cursor?.position);
  }

  /** The shape of a new object from `maker`, or `undefined` if there is no limit and members need no counting. */
  emptyShape(maker: unknown): Shape | undefined {
    if (this.memoryLeft === Infinity) return undefined;
    this.#emptyShapes ??= new Map();
    let shape = this.#emptyShapes.get(maker);
    if (!shape) {
      shape = shapeOfSize(0);
      this.#emptyShapes.set(maker, shape);
      this.spend(Cost.NEW_SHAPE);
    }
    return shape;
  }

  /** Counts one more member of an object, and returns the object's next shape. */
  countMember(shape: Shape, name: string): Shape {
    if (shape.size === HASHED) {
      this.spend(Cost.HASHED_MEMBER);
      return shape;
    }
    const known = shape.nextName === name ? shape.next : shape.branches?.get(name);
    this.spend(known && known.size !== HASHED ? Cost.MEMBER : Cost.NEW_SHAPE);
    return known ?? branchOf(shape, name);
  }
}

function branchOf(shape: Shape, name: string): Shape {
  // Indexes are kept in a table of their own, which no two objects share.
  const mayBeIndex = name.charCodeAt(0) >= DIGIT_ZERO && name.charCodeAt(0) <= DIGIT_NINE;
  const next = shapeOfSize(mayBeIndex || shape.size === MOST_SHARED_KEYS ? HASHED : shape.size + 1);
  if (shape.next) {
    shape.branches ??= new Map();
    if (shape.branches.size < MOST_BRANCHES) shape.branches.set(name, next);
  } else {
    shape.nextName = name;
    shape.next = next;
  }
  return next;
}
