// Works out how the references of one AMF0 scope are numbered. Nothing on the wire says so.
import { AmfError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import {
  AMF0_REFERENCES,
  type Amf0References,
  type Amf0Scope,
  checkNumbering,
  defaultNumbering,
  takesSlot,
} from "./amf0-numbering.ts";
import type { Reference, Survey, Target } from "./amf0-survey.ts";

/** One way to read a survey's references. */
export class Resolution {
  readonly numbering: Amf0References;
  readonly #survey: Survey;
  /** For each index, the place of its target in the survey. */
  readonly #places = new Map<number, number>();

  constructor(survey: Survey, numbering: Amf0References) {
    this.numbering = numbering;
    this.#survey = survey;
    const everyValue = numbering === "every-value";
    for (const [place, { kind, valuesBefore }] of survey.targets.entries()) {
      const index = everyValue ? valuesBefore : this.#places.size;
      if (index > 0xffff) break;
      if (takesSlot(numbering, kind)) this.#places.set(index, place);
    }
  }

  /** The place of the value that the reference at `offset` means, counting objects, arrays, XML and dates. */
  placeOf(index: number, offset: number): number {
    const place = this.#find(index, offset);
    if (place !== undefined) return place;
    throw new AmfError("BAD_REFERENCE", `The AMF0 reference ${index} points at no earlier object`, { offset });
  }

  isDense(place: number): boolean {
    return this.#survey.targets[place].dense === true;
  }

  get fits(): boolean {
    return this.#survey.references.every(({ index, offset }) => this.#find(index, offset) !== undefined);
  }

  agreesWith(other: Resolution): boolean {
    return this.#survey.references.every(({ index }) => this.#places.get(index) === other.#places.get(index));
  }

  /** Whether a reference means the save's `data` object or the call's argument array. */
  get meansOutermost(): boolean {
    const { kind } = this.#survey.targets[0] ?? {};
    const isImplicit = kind === "root" || kind === "arguments";
    return isImplicit && this.#survey.references.some(({ index }) => this.#places.get(index) === 0);
  }

  /** Whether there are several references, and each points back at an object that encloses it. */
  get onlyPointsBack(): boolean {
    const { references } = this.#survey;
    return references.length > 1 && references.every((each) => (this.#targetOf(each)?.end ?? 0) > each.offset);
  }

  /** The share of references whose key is named after their target, as `tank` is after `tanks[1]`. */
  get namesakeShare(): number {
    const { references } = this.#survey;
    return references.filter((each) => echoes(each.key, this.#targetOf(each)?.name ?? "")).length / references.length;
  }

  #targetOf({ index, offset }: Reference): Target | undefined {
    return this.#survey.targets[this.#find(index, offset) ?? -1];
  }

  #find(index: number, offset: number): number | undefined {
    const place = this.#places.get(index);
    return place !== undefined && this.#survey.targets[place].start < offset ? place : undefined;
  }
}

const SHORTEST_TELLING_NAME = 3;

function echoes(name: string, targetName: string): boolean {
  const isStem = name.length >= SHORTEST_TELLING_NAME && targetName.length <= name.length + "es".length;
  return isStem && targetName.startsWith(name);
}

/** The numbering that the caller named; else the scope's default, unless only another one makes sense. */
export function resolveReferences(survey: Survey, scope: Amf0Scope, options: ReadOptions): Resolution {
  if (options.amf0References) return new Resolution(survey, checkNumbering(options.amf0References));
  const usual = new Resolution(survey, defaultNumbering(scope));
  const rivals = AMF0_REFERENCES.filter((numbering) => appliesTo(scope, numbering))
    .map((numbering) => new Resolution(survey, numbering))
    .filter((rival) => rival.fits && !rival.agreesWith(usual));
  const chosen = (usual.fits ? betterThan(usual, rivals, scope) : onlyOf(rivals, survey)) ?? usual;

  const warn = (message: string): void =>
    options.onWarning?.({
      code: "REFERENCE_NUMBERING",
      message: `${message} The amf0References option overrides this.`,
    });
  if (chosen !== usual) warn(`AMF0 references make sense only as "${chosen.numbering}", and were read that way.`);
  else if (usual.fits) {
    const rival = usual.meansOutermost ? rivals[0] : !usual.onlyPointsBack && backPointingRival(rivals);
    if (rival) warn(`AMF0 references were read as "${usual.numbering}", but "${rival.numbering}" is likely too.`);
  }
  return chosen;
}

function appliesTo(scope: Amf0Scope, numbering: Amf0References): boolean {
  if (numbering === "sol-root-is-0") return scope === "sol";
  return numbering !== "arguments-not-counted" || scope === "request";
}

/** A numbering that displaces the usual one although that fits too. It takes strong evidence. */
function betterThan(usual: Resolution, rivals: Resolution[], scope: Amf0Scope): Resolution | undefined {
  // ActionScript cannot pass a call its own argument array.
  if (scope === "request" && usual.meansOutermost) {
    return rivals.find(({ numbering }) => numbering === "arguments-not-counted");
  }
  const rival = backPointingRival(rivals);
  return rival?.namesakeShare === 1 && usual.namesakeShare === 0 ? rival : undefined;
}

/** Counting every value leaves gaps, so it is a coincidence if all its indexes land on enclosing objects. */
function backPointingRival(rivals: Resolution[]): Resolution | undefined {
  return rivals.find((rival) => rival.numbering === "every-value" && rival.onlyPointsBack);
}

/** The one reading that is left when the usual one fails. A guess between several could give a wrong graph. */
function onlyOf(rivals: Resolution[], survey: Survey): Resolution | undefined {
  if (rivals.every((rival) => rival.agreesWith(rivals[0]))) return rivals[0];
  const names = rivals.map(({ numbering }) => `"${numbering}"`).join(" and ");
  throw new AmfError("AMBIGUOUS_REFERENCES", `AMF0 references mean different objects as ${names}`, {
    offset: survey.references[0].offset,
    advice: "Name the writer's numbering with the amf0References option.",
  });
}
