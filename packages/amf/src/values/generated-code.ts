// The only code that is generated: a reader for the objects that have one list of keys.
//
// An engine remembers, at each `object[name] = value` in the source, the name and the shape that it saw there. A line
// that every name passes through is several times slower than one that has a name to itself, and only new source
// gives more lines. That source is made of fixed text and counters. The names are passed in as values.
import type { ObjectFactory } from "../classes/definition.ts";
import { within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { type Key, keyOf } from "../wire/key-cache.ts";
import type { WireReader } from "../wire/reader.ts";
import type { Meter } from "./meter.ts";

/** The decoder, as a generated reader sees it. */
export interface MemberInput {
  readonly reader: WireReader;
  /** Takes the new object before its members are read, so that they can point back at it. */
  addObject(object: object): void;
}

/**
 * How a format reads members, as source text. The text can use the variables `input`, `reader` and `at`. It keeps the
 * position in `at`, and copies it to and from `reader.position` around each call.
 */
export interface MemberSource {
  id: string;
  /** Statements that declare any further variables. */
  opening: string;
  /**
   * Reads the member whose Key is in the variable that `key` names. It returns `object` if another member comes next,
   * and otherwise sets `value`. Before whatever can throw, it sets `failing` to the key for the error's path.
   */
  member(key: string): string;
}

/** Makes an object and reads its members for as long as they are the expected ones. */
export type ShapeReader = (input: MemberInput) => object;

/** Plain assignment is right for these names: none is an index or `__proto__`. */
const PLAIN_NAME = /^(?!\d|__proto__$)[ -~]{1,64}$/;
/** V8 has room for about this many members inside an object. */
const MOST_MEMBERS = 250;
/** Compiling a function costs about as much as compiling this many more members. */
const MEMBERS_PER_FUNCTION = 4;

/** How many more members this process may compile. */
let allowance = 16_384;
let isServer: boolean | undefined;
let readers: WeakMap<ObjectFactory, Map<string, ShapeReader>> | undefined;
/** All readers have the same Key for a name, so that a decoder can compare keys by identity. */
let keys: Map<string, Key> | undefined;

/**
 * True if generated code may read the objects of `factory`.
 * A browser is never tried unasked, since the mere attempt is reported as a breach of its Content Security Policy.
 * A generated reader sizes its object by earlier input, which an estimate of memory must not depend on. A registered
 * class makes and fills its own objects.
 */
export function mayGenerate(factory: ObjectFactory, { generateCode }: ReadOptions, meter: Meter): boolean {
  isServer ??= runsOnServer();
  return meter.memoryLeft === Infinity && (generateCode ?? isServer) && factory.allowsGeneratedCode === true;
}

function runsOnServer(): boolean {
  const host = globalThis as { process?: { versions?: { node?: string } } };
  return !("document" in host || "importScripts" in host) && !!host.process?.versions?.node;
}

/** True if a reader can be generated for these keys. It looks at no more than 64 characters of each. */
function areFit(names: string[]): boolean {
  return names.length <= MOST_MEMBERS && names.every((name) => PLAIN_NAME.test(name));
}

/** The reader for objects of `factory` with these keys, unless they are unfit or no more code may be generated. */
export function shapeReaderFor(factory: ObjectFactory, names: string[], source: MemberSource): ShapeReader | undefined {
  if (!areFit(names)) return undefined;
  readers ??= new WeakMap();
  const known = readers.get(factory) ?? new Map<string, ShapeReader>();
  const signature = [source.id, ...names].join("\n");
  if (!known.has(signature) && allowance >= names.length + MEMBERS_PER_FUNCTION) {
    allowance -= names.length + MEMBERS_PER_FUNCTION;
    try {
      const prototype = Object.getPrototypeOf(factory.create());
      readers.set(factory, known.set(signature, generate(names.map(sharedKey), prototype, source)));
    } catch (error) {
      // The runtime forbids generated code. Running out of stack, though, says nothing of the next attempt.
      if (!(error instanceof RangeError)) allowance = 0;
    }
  }
  return known.get(signature);
}

function sharedKey(name: string): Key {
  keys ??= new Map();
  // The keys of an object are the engine's own copies of the names, which it recognises by identity.
  if (!keys.has(name)) keys.set(name, keyOf(Object.keys({ [name]: 0 })[0]));
  return keys.get(name) as Key;
}

function generate(members: Key[], prototype: object, { opening, member }: MemberSource): ShapeReader {
  const each = (line: (index: number) => string): string => members.map((_, index) => line(index)).join("\n");
  // Engines share what they learn between equal sources, so the allowance is there to make each one differ.
  // The constructor's assignments never run: V8 counts them to give the object its room. Debuggers show its name.
  const source = `"use strict"; // ${allowance}
${each((index) => `const key${index} = keys[${index}], name${index} = key${index}.name;`)}
function Object(never) { if (never) { ${each(() => "this.room = 0;")} } }
Object.prototype = prototype;
return (input) => {
  const { reader } = input, object = new Object();
  let at = reader.position, value, failing;
  ${opening}
  input.addObject(object);
  try {
    ${each((index) => `${member(`key${index}`)}\nobject[name${index}] = value;`)}
  } catch (error) { throw within(error, failing?.name); }
  reader.position = at;
  return object;
};`;
  return new Function("keys", "prototype", "within", source)(members, prototype, within);
}
