// A pass over one AMF0 scope that builds no values. It runs only when a reference is met, and gathers what is needed
// to work out which object each index means.
import { AmfError } from "../errors.ts";
import { areAllIndexes } from "../values/array-builder.ts";
import type { Amf0Scope, SlotKind } from "./amf0-numbering.ts";
import * as Marker from "./markers.ts";
import type { WireReader } from "./reader.ts";

/** A value that some numbering can refer to. Readers count the same ones, in the same order. */
export interface Target {
  kind: SlotKind;
  /** How many values of any type came before it. */
  valuesBefore: number;
  start: number;
  end: number;
  /** The nearest key on the way to it that is not an index: `tanks` for `tanks[1]`. */
  name: string;
  /** For an ECMA array: whether its keys are exactly 0..n-1. */
  dense?: boolean;
}

export interface Reference {
  index: number;
  offset: number;
  /** The key that it stands under. Empty in an array. */
  key: string;
}

export interface Survey {
  targets: Target[];
  references: Reference[];
}

/** Surveys from the reader's position. `skipAmf3` moves the reader past one AMF3 value. */
export function surveyAmf0(reader: WireReader, scope: Amf0Scope, skipAmf3: () => void): Survey {
  const surveyor = new Surveyor(reader, skipAmf3);
  try {
    if (scope === "sol") surveyor.entries();
    else surveyor.value("", "", scope === "request" ? "arguments" : "container");
  } catch (error) {
    // The reader proper meets the same fault, and reports it with a path.
    if (!(error instanceof AmfError)) throw error;
  }
  return surveyor;
}

class Surveyor implements Survey {
  readonly targets: Target[] = [];
  readonly references: Reference[] = [];
  readonly #reader: WireReader;
  readonly #skipAmf3: () => void;
  #values = 0;

  constructor(reader: WireReader, skipAmf3: () => void) {
    this.#reader = reader;
    this.#skipAmf3 = skipAmf3;
  }

  entries(): void {
    const reader = this.#reader;
    this.targets.push({ kind: "root", valuesBefore: -1, start: -1, end: Infinity, name: "" });
    while (reader.remaining > 0) {
      const key = reader.key(reader.u16()).name;
      this.value(key, key);
      reader.skip(1);
    }
  }

  value(key: string, name: string, arrayKind: SlotKind = "container"): void {
    const reader = this.#reader;
    const offset = reader.position;
    const marker = reader.u8();
    this.#values++;
    if (marker === Marker.AMF0_REFERENCE) {
      this.references.push({ index: reader.u16(), offset, key });
      return;
    }
    if (skipAmf0Leaf(reader, marker)) {
      if (marker === Marker.AMF0_DATE) this.#target("date", offset, name).end = reader.position;
      if (marker === Marker.AMF0_XML_DOCUMENT) this.#target("xml", offset, name).end = reader.position;
      return;
    }
    if (marker === Marker.AMF0_SWITCH) {
      this.#skipAmf3();
      return;
    }
    const count = skipAmf0ContainerHead(reader, marker);
    const target = this.#target(count === undefined ? "container" : arrayKind, offset, name);
    reader.enter();
    if (count === undefined) this.#members(target, marker === Marker.AMF0_ECMA_ARRAY ? new Set() : undefined);
    else for (let index = 0; index < count; index++) this.value("", name);
    reader.leave();
    target.end = reader.position;
  }

  #members(target: Target, keys: Set<string> | undefined): void {
    const reader = this.#reader;
    while (!reader.skipObjectEnd()) {
      const key = reader.key(reader.u16()).name;
      keys?.add(key);
      if (/^\d+$/.test(key)) this.value("", target.name);
      else this.value(key, key);
    }
    if (keys) target.dense = areAllIndexes(keys, keys.size);
  }

  #target(kind: SlotKind, start: number, name: string): Target {
    const target = { kind, valuesBefore: this.#values - 1, start, end: Infinity, name };
    this.targets.push(target);
    return target;
  }
}

/** Moves past the rest of a value that holds no others. Returns false, without moving, for any other marker. */
export function skipAmf0Leaf(reader: WireReader, marker: number): boolean {
  switch (marker) {
    case Marker.AMF0_NULL:
    case Marker.AMF0_UNDEFINED:
    case Marker.AMF0_UNSUPPORTED:
      break;
    case Marker.AMF0_BOOLEAN:
      reader.skip(1);
      break;
    case Marker.AMF0_REFERENCE:
      reader.skip(2);
      break;
    case Marker.AMF0_NUMBER:
      reader.skip(8);
      break;
    case Marker.AMF0_DATE:
      reader.skip(10);
      break;
    case Marker.AMF0_STRING:
      reader.skip(reader.u16());
      break;
    case Marker.AMF0_LONG_STRING:
    case Marker.AMF0_XML_DOCUMENT:
      reader.skip(reader.u32());
      break;
    default:
      return false;
  }
  return true;
}

/** Moves to a container's first member. Returns a strict array's count; the others run to an end marker. */
export function skipAmf0ContainerHead(reader: WireReader, marker: number): number | undefined {
  if (marker === Marker.AMF0_STRICT_ARRAY) return reader.u32();
  if (marker === Marker.AMF0_TYPED_OBJECT) reader.skip(reader.u16());
  else if (marker === Marker.AMF0_ECMA_ARRAY) reader.skip(4);
  else if (marker !== Marker.AMF0_OBJECT) throw reader.unknownMarker(0);
  return undefined;
}
