// An object's keys arrive one at a time, so the decoder has to guess which generated reader fits the object. A wrong
// guess costs little: the reader stops at the first key that it does not expect, and the decoder reads the rest.
import type { ObjectFactory } from "../classes/definition.ts";
import type { Key } from "../wire/key-cache.ts";
import { type MemberInput, type MemberSource, type ShapeReader, shapeReaderFor } from "./generated-code.ts";

const SLOTS = 4096;
const SLOTS_PER_DEPTH = 61;
/** A forecast is reviewed after this many misses, if it has had fewer hits in that time. */
const MISSES_PER_REVIEW = 16;
/** A review gives a list of keys a reader if this many further misses in a row have those keys. */
const MISSES_TO_AGREE = 8;
/**
 * Misses are counted afresh in each input, because a reader that runs only a few times per input is slower than none.
 * Inputs of up to this many bytes are counted together, since a program that reads such messages reads many alike.
 */
const SHORT_MESSAGE_BYTES = 512;

/** The forecasts of one format. */
export class Forecasts {
  readonly #source: MemberSource;
  readonly #slots: (Forecast | undefined)[] = new Array(SLOTS);

  constructor(source: MemberSource) {
    this.#source = source;
  }

  /** The forecast for the objects that start with `key` at this depth. Other kinds of object may share it. */
  for(key: Key, depth: number): Forecast {
    const slot = (key.hash + depth * SLOTS_PER_DEPTH) & (SLOTS - 1);
    return this.#slots[slot] ?? this.#add(slot);
  }

  #add(slot: number): Forecast {
    this.#slots[slot] = new Forecast(this.#source);
    return this.#slots[slot];
  }
}

/** Holds the generated reader that has lately fitted most objects of one kind. */
export class Forecast {
  hits = 0;
  #misses = 0;
  readonly #source: MemberSource;
  #reader: ShapeReader | undefined;
  /** The factory whose objects `#reader` makes. */
  #factory: ObjectFactory | undefined;
  /** A hash of the keys that the current review started with. */
  #sample = 0;
  /** Where the last missed object ended. A position that is not greater belongs to another input. */
  #lastPosition = 0;

  constructor(source: MemberSource) {
    this.#source = source;
  }

  /** Makes an object, adds it to `input`, and reads its members for as long as they are the expected ones. */
  read(input: MemberInput, factory: ObjectFactory): object {
    if (this.#factory === factory) return (this.#reader as ShapeReader)(input);
    const object = factory.create();
    input.addObject(object);
    return object;
  }

  /** Counts an object that `read` did not read in full, and that ended at `position`. */
  miss(object: object, factory: ObjectFactory, position: number): void {
    if (position <= this.#lastPosition && this.#lastPosition > SHORT_MESSAGE_BYTES) this.hits = this.#misses = 0;
    this.#lastPosition = position;
    if (++this.#misses < MISSES_PER_REVIEW) return;
    if (this.hits < this.#misses) {
      const names = Object.keys(object);
      const sample = hashOf(names);
      if (this.#misses === MISSES_PER_REVIEW) this.#sample = sample;
      const agrees = sample === this.#sample;
      if (agrees && this.#misses < MISSES_PER_REVIEW + MISSES_TO_AGREE) return;
      this.#reader = agrees ? shapeReaderFor(factory, names, this.#source) : undefined;
      this.#factory = this.#reader && factory;
    }
    this.hits = this.#misses = 0;
  }
}

/** Only the lengths count, because references can give every object one huge key. A collision does no harm. */
function hashOf(names: string[]): number {
  let hash = 0;
  for (const name of names) hash = (hash * 31 + name.length) & 0xffffff;
  return hash;
}
