// A habit is an encoding choice that a writer makes throughout a file. A document records it once, and only the
// exceptions get notes.
import { type Amf0References, SLOT_KINDS } from "../wire/amf0-numbering.ts";
import type { DocumentFormat, Json, JsonObject } from "./nodes.ts";

export const COUNT_RULES = ["length", "members", "zero"] as const;
export type CountRule = (typeof COUNT_RULES)[number];

export interface Habits {
  /** AMF3: a string value, a name, or traits that were written before become a reference. */
  sharedStrings: boolean;
  sharedNames: boolean;
  sharedTraits: boolean;
  /** AMF3: which of several equal traits a reference means. Flash has a copy for each class without an alias. */
  traitsCopy: "first" | "latest";
  /** AMF3: the marker of a whole number within 29 bits. */
  wholeNumbers: "integer" | "double";
  /** AMF3: objects with no class have sealed members, as BlazeDS writes them. */
  sealedObjects: boolean;
  /** A character beyond U+FFFF takes two 3-byte surrogates, as BlazeDS writes it. */
  splitSurrogates: boolean;
  /** The bits of NaN. */
  nan: string;
  /** AMF0: what a plain JSON array is written as. */
  arrays: "strict" | "ecma";
  /** AMF0: what an ECMA array's count holds. */
  ecmaCount: CountRule;
  /** AMF0: the zone field of dates. */
  timezone: number;
  /** The length fields of a packet. */
  lengths: "exact" | number;
  /**
   * The AMF0 reference numbering of a save, or of values that share their tables. `pinned` is true if the user named
   * it.
   */
  references: Amf0References;
  pinned: boolean;
}

export function defaultHabits(format: DocumentFormat): Habits {
  return {
    sharedStrings: true,
    sharedNames: true,
    sharedTraits: true,
    traitsCopy: "first",
    wholeNumbers: "integer",
    sealedObjects: false,
    splitSurrogates: false,
    nan: "FFF8000000000000",
    arrays: format === "sol" ? "ecma" : "strict",
    ecmaCount: "length",
    timezone: 0,
    lengths: "exact",
    references: format === "amf0" ? "spec" : "sol-root-is-0",
    pinned: false,
  };
}

const isBoolean = (value: Json): boolean => typeof value === "boolean";

export function isWhole(value: unknown, min: number, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

export const HABIT_CHECKS: Record<keyof Habits, (value: Json) => boolean> = {
  sharedStrings: isBoolean,
  sharedNames: isBoolean,
  sharedTraits: isBoolean,
  traitsCopy: (value) => value === "first" || value === "latest",
  wholeNumbers: (value) => value === "integer" || value === "double",
  sealedObjects: isBoolean,
  splitSurrogates: isBoolean,
  nan: (value) => typeof value === "string" && /^[7F]FF(?!0{13})[0-9A-F]{13}$/i.test(value),
  arrays: (value) => value === "strict" || value === "ecma",
  ecmaCount: (value) => COUNT_RULES.includes(value as CountRule),
  timezone: (value) => isWhole(value, -0x8000, 0x7fff),
  lengths: (value) => value === "exact" || isWhole(value, -0x80000000, 0x7fffffff),
  references: (value) => typeof value === "string" && Object.hasOwn(SLOT_KINDS, value),
  pinned: isBoolean,
};

/** Counts how often the writer made each encoding choice. */
export class HabitTally {
  readonly #counts = new Map<keyof Habits, Map<unknown, number>>();

  count<Name extends keyof Habits>(name: Name, choice: Habits[Name]): void {
    let counts = this.#counts.get(name);
    if (!counts) {
      counts = new Map();
      this.#counts.set(name, counts);
    }
    counts.set(choice, (counts.get(choice) ?? 0) + 1);
  }

  /** Returns the habits whose most frequent choice differs from `defaults`. */
  departuresFrom(defaults: Habits): JsonObject {
    const departures: JsonObject = {};
    for (const [name, counts] of this.#counts) {
      let most = counts.get(defaults[name]) ?? 0;
      for (const [choice, count] of counts) {
        if (count <= most) continue;
        most = count;
        departures[name] = choice as Json;
      }
    }
    return departures;
  }
}

export function countBy(rule: CountRule, length: number, members: number): number {
  return rule === "length" ? length : rule === "members" ? members : 0;
}
