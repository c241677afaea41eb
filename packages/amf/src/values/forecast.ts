// An object's keys arrive one at a time, so which generated reader fits it has to be guessed. A wrong guess costs
// little: the reader stops at the first key that it does not expect, and the decoder reads the rest.
import type { ObjectFactory } from "../classes/definition.ts";
import type { Key } from "../wire/key-cache.ts";
import { areFit, type MemberInput, type MemberSource, type ShapeReader, shapeReaderFor } from "./generated-code.ts";

const SLOTS = 4096;
const SLOTS_PER_DEPTH = 61;
const MISSES_PER_REVIEW = 32;

/** The forecasts of one format. */
export class Forecasts {
  readonly #source: MemberSource;
  readonly #slots: (Forecast | undefined)[] = new Array(SLOTS);

  constructor(source: MemberSource) {
    this.#source = source;
  }

  /** The forecast for the objects that start with `key` at this depth. Others may share it. */
  for(key: Key, depth: number): Forecast {
    const slot = (key.hash + depth * SLOTS_PER_DEPTH) & (SLOTS - 1);
    return this.#slots[slot] ?? this.#add(slot);
  }

  #add(slot: number): Forecast {
    this.#slots[slot] = new Forecast(this.#source);
    return this.#slots[slot];
  }
}

/** The reader that has fitted most objects of one kind lately. */
export class Forecast {
  hits = 0;
  #misses = 0;
  readonly #source: MemberSource;
  #reader: ShapeReader | undefined;
  /** Whose objects that reader makes. */
  #factory: ObjectFactory | undefined;
  /** A hash of the keys that the last review saw. */
  #sample = 0;

  constructor(source: MemberSource) {
    this.#source = source;
  }

  /** Adds a new object to `input`, with those of the foreseen members that come. */
  read(input: MemberInput, factory: ObjectFactory): object {
    if (this.#factory === factory) return (this.#reader as ShapeReader)(input);
    const object = factory.create();
    input.addObject(object);
    return object;
  }

  /** Counts an object that `read` did not read in full. Keys that two reviews in a row see get their own reader. */
  miss(object: object, factory: ObjectFactory): void {
    if (++this.#misses < MISSES_PER_REVIEW) return;
    if (this.hits < this.#misses) {
      const names = Object.keys(object);
      // References can give every object one huge key, which must not be read again at each review.
      const sample = areFit(names) ? hashOf(names.join()) : 0;
      this.#reader = sample === this.#sample ? shapeReaderFor(factory, names, this.#source) : undefined;
      this.#factory = this.#reader && factory;
      this.#sample = sample;
    }
    this.hits = this.#misses = 0;
  }
}

function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (hash * 31 + text.charCodeAt(index)) | 0;
  return hash;
}
