// An AMF0 reference is an index into a table, and writers disagree on which values take a slot in it. Nothing on the
// wire says who wrote a file. This file has the numberings, the choice between them, and the warning about that choice.
import { AmfError, type AmfWarning } from "../errors.ts";
import { formatPath, type PathStep } from "../path.ts";

/**
 * Which values a writer counts when it numbers AMF0 references.
 * - `spec`: objects and arrays, from 0. Used by BlazeDS. The default for bare values and replies.
 * - `xml-counted`: objects, arrays and XML. Used by ActionScript 2's remoting calls. The default for requests.
 * - `sol-root-is-0`: like `xml-counted`, and the save's `data` object is 0. Used by ActionScript 2's saves. The default
 *   for saves.
 * - `as3`: objects, arrays, XML and dates, but neither a save's `data` nor a call's argument array. Used by
 *   ActionScript 3 and Py3AMF.
 * - `arguments-not-counted`: like `spec`, but a call's argument array is not counted.
 * - `dates-counted`: like `as3`, but a call's argument array is counted.
 * - `every-value`: every value, including primitives. Used by some versions of Ruffle.
 */
export type Amf0References =
  | "spec"
  | "xml-counted"
  | "sol-root-is-0"
  | "as3"
  | "arguments-not-counted"
  | "dates-counted"
  | "every-value";

// Bit flags for the kinds of value that the numberings distinguish.
export const CONTAINER_SLOT = 1;
/** A call's argument array. */
export const ARGUMENTS_SLOT = 2;
export const XML_SLOT = 4;
export const DATE_SLOT = 8;
/** A save's `data` object. */
export const ROOT_SLOT = 16;
export const OTHER_SLOT = 32;

/** The kinds of value that each numbering counts. */
export const SLOT_KINDS: Readonly<Record<Amf0References, number>> = {
  spec: CONTAINER_SLOT | ARGUMENTS_SLOT,
  "xml-counted": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT,
  "sol-root-is-0": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT | ROOT_SLOT,
  as3: CONTAINER_SLOT | XML_SLOT | DATE_SLOT,
  "arguments-not-counted": CONTAINER_SLOT,
  "dates-counted": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT | DATE_SLOT,
  "every-value": CONTAINER_SLOT | ARGUMENTS_SLOT | XML_SLOT | DATE_SLOT | OTHER_SLOT,
};

const LARGEST_INDEX = 0xffff;

function slotKindsOf(numbering: Amf0References): number {
  const kinds = SLOT_KINDS[numbering];
  if (kinds > 0) return kinds;
  throw new TypeError(`amf0References must be one of ${Object.keys(SLOT_KINDS)}.`);
}

/** A part of the input that one reference table covers, and the numberings that are plausible for it. */
export interface Amf0Scope {
  /** The slot kind of a save's `data` object, or of an outermost strict array. */
  outermost: number;
  usual: Amf0References;
  /** The numberings whose disagreement is worth a warning, because common writers use them here. */
  common: readonly Amf0References[];
  /** The numberings that are tried only if the usual one leaves a reference dangling. */
  rare: readonly Amf0References[];
  /** True if the scope extends to the end of the input. Otherwise it is one value. */
  spansAll?: boolean;
  /** Returns one of `others` if there is evidence to prefer it over the usual reading. All of `others` fit. */
  prefer?(survey: Survey, usual: Reading, others: readonly Reading[]): Reading | undefined;
}

/** A bare value, a header or a reply. */
export const VALUE_SCOPE: Amf0Scope = {
  outermost: CONTAINER_SLOT,
  usual: "spec",
  common: ["xml-counted", "as3"],
  rare: ["every-value"],
};

/** All the values of an input, when they share their tables. */
export const SEQUENCE_SCOPE: Amf0Scope = {
  outermost: CONTAINER_SLOT,
  usual: "spec",
  common: ["xml-counted", "as3"],
  rare: ["every-value"],
  spansAll: true,
};

/** The argument array of a call. */
export const REQUEST_SCOPE: Amf0Scope = {
  outermost: ARGUMENTS_SLOT,
  usual: "xml-counted",
  common: ["as3", "spec"],
  rare: ["arguments-not-counted", "dates-counted", "every-value"],
  prefer: (_, usual, others) => (isRequestOfAs3(usual) ? named("as3", others) : undefined),
};

/** All entries of a save. */
export const SOL_SCOPE: Amf0Scope = {
  outermost: ROOT_SLOT,
  usual: "sol-root-is-0",
  common: ["as3", "spec", "every-value"],
  rare: [],
  spansAll: true,
  prefer(survey, usual, others) {
    const everyValue = named("every-value", others);
    if (everyValue && usual.fits && isSaveOfRuffle(survey, usual, everyValue)) return everyValue;
    return isSaveOfAs3(survey, usual) ? named("as3", others) : undefined;
  },
};

export function scopeOfMessage(target: string): Amf0Scope {
  return /\/on(Result|Status|DebugEvents)$/.test(target) ? VALUE_SCOPE : REQUEST_SCOPE;
}

/** The reference table of a writer. */
export class Amf0Slots {
  readonly #kinds: number;
  #indexes: Map<object, number> | undefined;
  #next = 0;

  constructor(numbering: Amf0References) {
    this.#kinds = slotKindsOf(numbering);
  }

  /** Counts a value that is being written, and remembers `identity` if the numbering gives it a slot. */
  take(kind: number, identity?: object): void {
    if (!(kind & this.#kinds)) return;
    if (identity) {
      this.#indexes ??= new Map();
      this.#indexes.set(identity, this.#next);
    }
    this.#next++;
  }

  /** The index of a value that was written before. */
  indexOf(identity: object): number | undefined {
    const index = this.#indexes?.get(identity);
    if (index === undefined || index <= LARGEST_INDEX) return index;
    throw new AmfError("LIMIT_EXCEEDED", "AMF0 references reach only 65536 objects");
  }
}

// Decoding. A scope that has references is first scanned into a Survey, and each numbering is then tried on that.

/** A value's position in the tree. An outermost value has no parent. */
export interface Position {
  parent: Target | undefined;
  step: PathStep | undefined;
}

/** A value that some numbering can refer to: an object, an array, XML or a date. */
export interface Target extends Position {
  kind: number;
  /** The target's index in `Survey.targets`, which does not depend on the numbering. */
  place: number;
  /** How many values of any type came before it. */
  valuesBefore: number;
  /** For an array: whether it decodes to an `Array` or an `EcmaArray`. */
  array: "array" | "ecmaArray" | undefined;
  /** The last key in the target's path that is not an index, such as `tanks` for `tanks[1]`. */
  name: string;
  /** The offset after its last byte. */
  end: number;
}

export interface Reference extends Position {
  index: number;
  offset: number;
  targetsBefore: number;
}

export interface Survey {
  targets: Target[];
  references: Reference[];
  /** True if any date in the scope has a time zone. */
  hasTimeZone: boolean;
  /** True if the scope has any other construct that `encodeSol` never writes, such as a strict array. */
  hasForeignSpelling: boolean;
}

/** What the references of a survey mean under one numbering. */
export class Reading {
  readonly numbering: Amf0References;
  readonly #references: readonly Reference[];
  readonly #byIndex = new Map<number, Target>();

  constructor({ targets, references }: Survey, numbering: Amf0References) {
    this.numbering = numbering;
    this.#references = references;
    const kinds = slotKindsOf(numbering);
    for (const target of targets) {
      const index = kinds & OTHER_SLOT ? target.valuesBefore : this.#byIndex.size;
      if (index > LARGEST_INDEX) break;
      if (target.kind & kinds) this.#byIndex.set(index, target);
    }
  }

  targetOf({ index, targetsBefore }: Reference): Target | undefined {
    const target = this.#byIndex.get(index);
    return target && target.place < targetsBefore ? target : undefined;
  }

  /** How many references point at something for which `holds` is true. */
  count(holds: (reference: Reference, target: Target) => boolean): number {
    let count = 0;
    for (const reference of this.#references) {
      const target = this.targetOf(reference);
      if (target && holds(reference, target)) count++;
    }
    return count;
  }

  /** Whether every index points at something. */
  get fits(): boolean {
    return this.#references.every((reference) => this.targetOf(reference));
  }

  differsAt(reference: Reference, other: Reading): boolean {
    return this.targetOf(reference) !== other.targetOf(reference);
  }

  agreesWith(other: Reading): boolean {
    return !this.#references.some((reference) => this.differsAt(reference, other));
  }
}

/** The chosen reading, and its rivals: other readings that also fit but resolve some reference differently. */
export interface Choice {
  reading: Reading;
  rivals: Reading[];
}

const ADVICE = "The amf0References option names the numbering.";

/**
 * Chooses the usual numbering, unless it leaves a reference dangling or there is evidence against it.
 * @throws AmfError if the usual numbering does not fit and the others disagree. A guess could build the wrong graph.
 */
export function chooseReading(survey: Survey, scope: Amf0Scope): Choice {
  const usual = new Reading(survey, scope.usual);
  const others = [...scope.common, ...(usual.fits ? [] : scope.rare)]
    .map((numbering) => new Reading(survey, numbering))
    .filter((other) => other.fits && !other.agreesWith(usual));
  const isSettled = usual.fits || others.length === 0;
  const reading = scope.prefer?.(survey, usual, others) ?? (isSettled ? usual : theOnlyMeaning(survey, others));
  const rivals = [usual, ...others].filter((other) => other.fits && !other.agreesWith(reading));
  return { reading, rivals };
}

function named(numbering: Amf0References, readings: readonly Reading[]): Reading | undefined {
  return readings.find((reading) => reading.numbering === numbering);
}

/**
 * True if the usual reading of a request fails or is implausible. ActionScript cannot pass a call its own argument
 * array, and arrays that contain themselves are very rare.
 */
function isRequestOfAs3(usual: Reading): boolean {
  const isAbsurd = ({ parent }: Reference, target: Target): boolean =>
    target.kind === ARGUMENTS_SLOT || (target === parent && target.array !== undefined);
  return !usual.fits || usual.count(isAbsurd) > 0;
}

/**
 * True if a save looks like ActionScript 3's. Real saves hardly ever refer to their own root, so a usual reading that
 * does is suspect. `encodeSol` can write such a save, though, so there must also be evidence of another writer.
 */
function isSaveOfAs3({ hasTimeZone, hasForeignSpelling }: Survey, usual: Reading): boolean {
  if (!usual.fits) return hasTimeZone;
  return (hasTimeZone || hasForeignSpelling) && usual.count((_, { kind }) => kind === ROOT_SLOT) > 0;
}

const SHORTEST_TELLING_NAME = 3;

/**
 * True if a save looks like old Ruffle's. Under `every-value` most indexes belong to primitives, so chance is unlikely
 * to make several references all point to an enclosing object with a matching name, such as `tank` inside `tanks[1]`.
 */
function isSaveOfRuffle({ references }: Survey, usual: Reading, everyValue: Reading): boolean {
  const isNamesake = ({ step }: Reference, { name }: Target): boolean =>
    typeof step === "string" &&
    step.length >= SHORTEST_TELLING_NAME &&
    name.length <= step.length + "es".length &&
    name.startsWith(step);
  const pointingBack = everyValue.count((from, to) => from.offset < to.end && isNamesake(from, to));
  return pointingBack > 1 && pointingBack === references.length && usual.count(isNamesake) === 0;
}

function theOnlyMeaning({ references }: Survey, readings: Reading[]): Reading {
  if (readings.every((reading) => reading.agreesWith(readings[0]))) return readings[0];
  const problem = `AMF0 references fit ${readings.map(labelOf).join(" and ")}`;
  throw new AmfError("AMBIGUOUS_REFERENCES", problem, {
    offset: references[0].offset,
    advice: ADVICE,
    option: "amf0References",
  });
}

const MOST_REFERENCES_NAMED = 3;

/**
 * Builds the warning for a choice that is unusual or has rivals. The warning describes the given `references`, with
 * paths that start at `base`, the path of the scope.
 */
export function warningOf(
  { reading, rivals }: Choice,
  scope: Amf0Scope,
  references: readonly Reference[],
  base: readonly PathStep[],
): AmfWarning | undefined {
  const pathOf = (position: Position | undefined): string => {
    const steps: PathStep[] = [];
    for (let at = position; at?.step !== undefined; at = at.parent) steps.push(at.step);
    return (
      formatPath([...base, ...steps.reverse()]) ||
      (scope.outermost === ROOT_SLOT ? "the save's root" : "the whole value")
    );
  };
  const rivalsFor = (reference: Reference): Reading[] => rivals.filter((rival) => rival.differsAt(reference, reading));
  const describe = (reference: Reference): string => {
    const others = rivalsFor(reference).map((rival) => `${pathOf(rival.targetOf(reference))} under ${labelOf(rival)}`);
    return ` ${pathOf(reference)} was taken to be ${pathOf(reading.targetOf(reference))}, but is ${others.join(" and ")}.`;
  };

  const doubtful = references.filter((reference) => rivalsFor(reference).length > 0);
  if (doubtful.length === 0 && reading.numbering === scope.usual) return undefined;
  const examples = doubtful.slice(0, MOST_REFERENCES_NAMED).map(describe).join("");
  const rest = doubtful.length > MOST_REFERENCES_NAMED ? ` In all, ${doubtful.length} references are in doubt.` : "";
  return {
    code: "REFERENCE_NUMBERING",
    message: `AMF0 references were read as ${labelOf(reading)}.${examples}${rest} ${ADVICE}`,
    option: "amf0References",
    path: pathOf(doubtful[0] ?? references[0]),
  };
}

const WRITERS: Partial<Record<Amf0References, string>> = {
  spec: "the specification",
  "xml-counted": "ActionScript 2",
  "sol-root-is-0": "ActionScript 2",
  as3: "ActionScript 3",
  "every-value": "old Ruffle",
};

function labelOf({ numbering }: Reading): string {
  return WRITERS[numbering] ? `${numbering} (${WRITERS[numbering]})` : numbering;
}
