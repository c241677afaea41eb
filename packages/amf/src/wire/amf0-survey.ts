// What is known of one AMF0 scope once it has been read through with its references left open. That happens only when
// a reference is met, and gives what is needed to work out which object each index means.
import type { AmfError } from "../errors.ts";
import { type Amf0References, CONTAINER_SLOT } from "./amf0-numbering.ts";
import type { WireReader } from "./reader.ts";

/** In the surveyed values, this object itself stands where the reference did. */
export interface OpenReference {
  index: number;
  offset: number;
  targetsBefore: number;
}

export interface Survey {
  /** The values that some numbering can refer to: objects, arrays, XML and dates. Every reader counts the same ones. */
  targets: unknown[];
  /** For each target: its kind, and how many values of any type came before it. */
  slots: { kind: number; valuesBefore: number }[];
  references: OpenReference[];
  /** What ended the survey early. */
  fault?: AmfError;
}

/** What the references of a survey mean under one numbering. */
export interface Reading {
  numbering: Amf0References;
  /** For each reference, the place of its target in the survey, or -1 if it has none. */
  places: number[];
}

/** A decoder of either version, as a save's entries need it. */
export interface EntrySource {
  readKey(): string;
  readOutermost(): unknown;
}

/** What one reference table spans. */
export interface Amf0Scope {
  /** The slot kind of a save's `data` object, or of an outermost strict array. */
  outermost: number;
  usual: Amf0References;
  others: readonly Amf0References[];
  /** Reads a scope that is more than one value. */
  readAll?(reader: WireReader, source: EntrySource, root: object): void;
  /** When the usual numbering fits: a rival that makes better sense, if any. */
  prefer?(survey: Survey, usual: Reading, rivals: Reading[], warn: (message: string) => void): Reading | undefined;
}

/** A bare value, a header or a reply. */
export const VALUE_SCOPE: Amf0Scope = {
  outermost: CONTAINER_SLOT,
  usual: "spec",
  others: ["xml-counted", "dates-counted", "every-value"],
};
