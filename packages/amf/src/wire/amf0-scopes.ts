// The scopes in which the usual numbering can fit and still be wrong. Displacing it takes strong evidence.

import { ARGUMENTS_SLOT, ROOT_SLOT } from "./amf0-numbering.ts";
import { type Amf0Scope, type Reading, type Survey, VALUE_SCOPE } from "./amf0-survey.ts";

/** The argument array of a call. */
export const REQUEST_SCOPE: Amf0Scope = {
  outermost: ARGUMENTS_SLOT,
  usual: "xml-counted",
  others: ["spec", "arguments-not-counted", "dates-counted", "every-value"],
  prefer({ targets }, usual, rivals) {
    // ActionScript cannot pass a call its own argument array.
    const passesItself = usual.places.includes(0) && targets[0].kind === ARGUMENTS_SLOT;
    return passesItself ? rivals.find(({ numbering }) => numbering === "arguments-not-counted") : undefined;
  },
};

/** All entries of a save. */
export const SOL_SCOPE: Amf0Scope = {
  outermost: ROOT_SLOT,
  usual: "sol-root-is-0",
  others: ["spec", "xml-counted", "dates-counted", "every-value"],
  prefer(survey, usual, rivals, warn) {
    // Counting every value leaves gaps, so it is a coincidence if all its indexes land on enclosing objects.
    const rival = rivals.find((each) => each.numbering === "every-value" && onlyPointsBack(survey, each));
    if (rival && namesakes(survey, rival) === rival.places.length && namesakes(survey, usual) === 0) return rival;
    const doubt = usual.places.includes(0) ? rivals[0] : !onlyPointsBack(survey, usual) && rival;
    if (doubt) {
      warn(
        `AMF0 references were read as Flash numbers them, but ${doubt.numbering} is likely too. Name one with the amf0References option.`,
      );
    }
    return undefined;
  },
};

/** A reply's value has the scope of a bare value. */
export function scopeOfMessage(target: string): Amf0Scope {
  return /\/on(Result|Status|DebugEvents)$/.test(target) ? VALUE_SCOPE : REQUEST_SCOPE;
}

/** Whether there are several references, and each points back at an object that encloses it. */
function onlyPointsBack({ targets, references }: Survey, { places }: Reading): boolean {
  return references.length > 1 && references.every(({ offset }, index) => targets[places[index]].end > offset);
}

const SHORTEST_TELLING_NAME = 3;

/** How many references have a key that is named after their target, as `tank` is after `tanks[1]`. */
function namesakes({ targets, references }: Survey, { places }: Reading): number {
  return references.filter(({ key }, index) => {
    const { name } = targets[places[index]];
    return key.length >= SHORTEST_TELLING_NAME && name.length <= key.length + "es".length && name.startsWith(key);
  }).length;
}
