// The scopes in which the usual numbering can fit and still be wrong. Displacing it takes strong evidence.

import { Family } from "./amf0-family.ts";
import { ARGUMENTS_SLOT, ROOT_SLOT } from "./amf0-numbering.ts";
import { type Amf0Scope, VALUE_SCOPE } from "./amf0-survey.ts";
import { readSolEntries } from "./sol-frame.ts";

/** The argument array of a call. */
export const REQUEST_SCOPE: Amf0Scope = {
  outermost: ARGUMENTS_SLOT,
  usual: "xml-counted",
  others: ["spec", "arguments-not-counted", "dates-counted", "every-value"],
  prefer({ slots }, usual, rivals) {
    // ActionScript cannot pass a call its own argument array.
    const passesItself = usual.places.includes(0) && slots[0].kind === ARGUMENTS_SLOT;
    return passesItself ? rivals.find(({ numbering }) => numbering === "arguments-not-counted") : undefined;
  },
};

/** All entries of a save. */
export const SOL_SCOPE: Amf0Scope = {
  outermost: ROOT_SLOT,
  usual: "sol-root-is-0",
  others: ["spec", "xml-counted", "dates-counted", "every-value"],
  readAll: readSolEntries,
  prefer(survey, usual, rivals, warn) {
    const family = new Family(survey);
    // Counting every value leaves gaps, so it is a coincidence if all its indexes land on enclosing objects.
    const rival = rivals.find((each) => each.numbering === "every-value" && family.onlyPointsBack(each));
    if (rival && family.namesakes(rival) === rival.places.length && family.namesakes(usual) === 0) return rival;
    const doubt = usual.places.includes(0) ? rivals[0] : !family.onlyPointsBack(usual) && rival;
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
