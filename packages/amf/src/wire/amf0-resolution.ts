// Works out how the references of one AMF0 scope are numbered. Nothing on the wire says so.
import { AmfError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { type Amf0References, slotKindsOf } from "./amf0-numbering.ts";
import type { Amf0Scope, Reading, Survey } from "./amf0-survey.ts";

const ADVICE = "The amf0References option names the numbering.";

export function readingOf({ slots, references }: Survey, numbering: Amf0References): Reading {
  const kinds = slotKindsOf(numbering);
  const byIndex: number[] = [];
  slots.forEach(({ kind, valuesBefore }, place) => {
    if (kind & kinds) byIndex[numbering === "every-value" ? valuesBefore : byIndex.length] = place;
  });
  const places = references.map(({ index, targetsBefore }) => (byIndex[index] < targetsBefore ? byIndex[index] : -1));
  return { numbering, places };
}

export function agree(a: Reading, b: Reading): boolean {
  return a.places.every((place, index) => place === b.places[index]);
}

/** The numbering that the caller named; else the scope's usual one, unless only another makes sense. */
export function resolveReferences(survey: Survey, scope: Amf0Scope, options: ReadOptions): Reading {
  const usual = readingOf(survey, options.amf0References ?? scope.usual);
  if (options.amf0References) return usual;
  const fits = (reading: Reading): boolean => !reading.places.includes(-1);
  const warn = (message: string): void => options.onWarning?.({ code: "REFERENCE_NUMBERING", message });
  const rivals = scope.others
    .map((other) => readingOf(survey, other))
    .filter((each) => fits(each) && !agree(each, usual));

  const chosen = fits(usual) ? scope.prefer?.(survey, usual, rivals, warn) : rivals[0];
  if (!fits(usual) && !rivals.every((rival) => agree(rival, rivals[0]))) {
    // A guess could give a wrong graph.
    throw new AmfError(
      "AMBIGUOUS_REFERENCES",
      `AMF0 references fit ${rivals.map((each) => each.numbering).join(" and ")}`,
      {
        offset: survey.references[0].offset,
        advice: ADVICE,
      },
    );
  }
  if (chosen) warn(`AMF0 references were read as ${chosen.numbering}. ${ADVICE}`);
  return chosen ?? usual;
}
