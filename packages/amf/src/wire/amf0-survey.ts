// A pass over one AMF0 scope that builds no values. It runs only when a reference is met, and gathers what is needed
// to work out which object each index means.
import { AmfError } from "../errors.ts";
import { areAllIndexes } from "../values/array-builder.ts";
import { type Amf0References, CONTAINER_SLOT, DATE_SLOT, ROOT_SLOT, XML_SLOT } from "./amf0-numbering.ts";
import * as Marker from "./markers.ts";
import type { WireReader } from "./reader.ts";

/** A value that some numbering can refer to. Readers count the same ones, in the same order. */
export interface Target {
  kind: number;
  /** How many values of any type came before it. */
  valuesBefore: number;
  start: number;
  end: number;
  /** The nearest key on the way to it that is not an index: `tanks` for `tanks[1]`. */
  name: string;
  /** For an ECMA array: whether its keys are exactly 0..n-1. */
  dense?: boolean;
}

export interface Survey {
  targets: Target[];
  /** `key` is empty for an array's item. */
  references: { index: number; offset: number; key: string }[];
  /** What stopped the survey early. */
  fault?: AmfError;
}

/** What the references of a survey mean under one numbering. */
export interface Reading {
  numbering: Amf0References;
  /** For each reference, the place of its target in the survey, or -1 if it has none. */
  places: number[];
}

/** What one reference table spans. */
export interface Amf0Scope {
  /** The slot kind of a save's `data` object, or of an outermost strict array. */
  outermost: number;
  usual: Amf0References;
  others: readonly Amf0References[];
  /** When the usual numbering fits: a rival that makes better sense, if any. */
  prefer?(survey: Survey, usual: Reading, rivals: Reading[], warn: (message: string) => void): Reading | undefined;
}

/** A bare value, a header or a reply. */
export const VALUE_SCOPE: Amf0Scope = {
  outermost: CONTAINER_SLOT,
  usual: "spec",
  others: ["xml-counted", "dates-counted", "every-value"],
};

/** Surveys from the reader's position. `skipAmf3` moves the reader past one AMF3 value. */
export function surveyAmf0(reader: WireReader, scope: Amf0Scope, skipAmf3: () => void): Survey {
  const survey: Survey = { targets: [], references: [] };
  let values = 0;

  const addTarget = (kind: number, start: number, name: string): Target => {
    const target = { kind, valuesBefore: values - 1, start, end: Infinity, name };
    survey.targets.push(target);
    return target;
  };

  const visit = (key: string, parentName: string, arrayKind = CONTAINER_SLOT): void => {
    const name = key || parentName;
    const offset = reader.position;
    const marker = reader.u8();
    values++;
    if (marker === Marker.AMF0_REFERENCE) {
      survey.references.push({ index: reader.u16(), offset, key });
    } else if (marker === Marker.AMF0_SWITCH) {
      skipAmf3();
    } else if (!skipAmf0Leaf(reader, marker)) {
      const count = skipAmf0ContainerHead(reader, marker);
      const target = addTarget(count < 0 ? CONTAINER_SLOT : arrayKind, offset, name);
      const keys = new Set<string | number>();
      reader.enter();
      for (let index = 0; count < 0 ? !reader.skipObjectEnd() : index < count; index++) {
        const step = count < 0 ? reader.indexOrName(reader.u16()) : 0;
        keys.add(step);
        visit(typeof step === "number" ? "" : step, name);
      }
      reader.leave();
      target.end = reader.position;
      target.dense = areAllIndexes(keys, keys.size);
    } else if (marker === Marker.AMF0_DATE || marker === Marker.AMF0_XML_DOCUMENT) {
      addTarget(marker === Marker.AMF0_DATE ? DATE_SLOT : XML_SLOT, offset, name).end = reader.position;
    }
  };

  try {
    if (scope.outermost === ROOT_SLOT) {
      addTarget(ROOT_SLOT, -1, "");
      for (; reader.remaining > 0; reader.skip(1)) visit(reader.key(reader.u16()).name, "");
    } else {
      visit("", "", scope.outermost);
    }
  } catch (error) {
    // The reader proper meets the same fault, and reports it with a path. Only a document's can get past one.
    if (!(error instanceof AmfError)) throw error;
    survey.fault = error;
  }
  return survey;
}

const LEAF_SIZES: Record<number, number | undefined> = {
  [Marker.AMF0_NUMBER]: 8,
  [Marker.AMF0_BOOLEAN]: 1,
  [Marker.AMF0_NULL]: 0,
  [Marker.AMF0_UNDEFINED]: 0,
  [Marker.AMF0_REFERENCE]: 2,
  [Marker.AMF0_DATE]: 10,
  [Marker.AMF0_UNSUPPORTED]: 0,
};

/** Moves past the rest of a value that holds no others. Returns false, without moving, for any other marker. */
export function skipAmf0Leaf(reader: WireReader, marker: number): boolean {
  const isLongText = marker === Marker.AMF0_LONG_STRING || marker === Marker.AMF0_XML_DOCUMENT;
  const size = isLongText ? reader.u32() : marker === Marker.AMF0_STRING ? reader.u16() : LEAF_SIZES[marker];
  if (size) reader.skip(size);
  return size !== undefined;
}

/** Moves to a container's first member. Returns a strict array's count, or -1 for members that run to an end marker. */
export function skipAmf0ContainerHead(reader: WireReader, marker: number): number {
  if (marker === Marker.AMF0_STRICT_ARRAY) return reader.u32();
  if (marker === Marker.AMF0_TYPED_OBJECT) reader.skip(reader.u16());
  else if (marker === Marker.AMF0_ECMA_ARRAY) reader.skip(4);
  else if (marker !== Marker.AMF0_OBJECT) throw reader.unknownMarker(0);
  return -1;
}
