// Resolves the references of one AMF0 scope, which is the input that one reference table covers. The first reference
// triggers a survey: a scan of the whole scope that builds no AMF0 values. Input without references is never surveyed.
import { Amf3Decoder } from "../amf3/decoder.ts";
import { AmfError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import type { PathStep } from "../path.ts";
import { ArrayBuilder } from "../values/array-builder.ts";
import * as Cost from "../values/costs.ts";
import { indexNamedBy } from "../values/properties.ts";
import {
  type Amf0Scope,
  type Choice,
  CONTAINER_SLOT,
  chooseReading,
  DATE_SLOT,
  Reading,
  ROOT_SLOT,
  type Survey,
  type Target,
  warningOf,
  XML_SLOT,
} from "../wire/amf0-numbering.ts";
import { skipAmf0Leaf } from "../wire/amf0-skipping.ts";
import * as Marker from "../wire/markers.ts";
import type { WireReader } from "../wire/reader.ts";
import { readEntryEnd } from "../wire/sol-frame.ts";

/** Where a scope starts in the input. */
export interface ScopeStart {
  offset: number;
  /**
   * The scope's path, for warnings. `"first"` means the input's first value, whose path is `[0]` only if more values
   * follow.
   */
  path: readonly PathStep[] | "first";
}

/** The references of a scope, resolved together and then handed out in order. */
export class ResolvedReferences {
  readonly survey: Survey;
  readonly choice: Choice;
  /** The error that ended the survey early. The decoder hits the same error when it reaches that offset. */
  readonly #fault: AmfError | undefined;
  #next = 0;

  /** Surveys the scope and then restores `reader`. Only the survey's memory stays charged to the meter. */
  constructor(reader: WireReader, start: ScopeStart, scope: Amf0Scope, options: ReadOptions) {
    const { position, depth, meter } = reader;
    const { objectCount, expandedBytes } = meter;
    const surveyor = new Surveyor(reader, { ...options, onWarning: undefined }, scope);
    Object.assign(reader, { position: start.offset, depth: 0 });
    Object.assign(meter, { objectCount: 0, expandedBytes: 0 });
    try {
      surveyor.run();
    } catch (error) {
      if (!(error instanceof AmfError)) throw error;
      this.#fault = error;
    }
    const path = start.path !== "first" ? start.path : reader.remaining > 0 ? [0] : [];
    Object.assign(reader, { position, depth });
    Object.assign(meter, { objectCount, expandedBytes });
    // Throws if the survey exceeded the memory limit, because a partial survey could choose the wrong numbering.
    meter.spend(0);

    const { survey } = surveyor;
    const named = options.amf0References;
    this.survey = survey;
    this.choice = named ? { reading: new Reading(survey, named), rivals: [] } : chooseReading(survey, scope);
    const warning = options.onWarning && !named && warningOf(this.choice, scope, survey.references, path);
    if (warning) options.onWarning?.(warning);
  }

  /** Reads the index after a reference's marker. */
  readTarget(reader: WireReader): Target {
    const offset = reader.position - 1;
    const index = reader.u16();
    const reference = this.survey.references[this.#next++];
    // The document codec can read past an error that ended the survey, and then meets references that the survey lacks.
    if (!reference && this.#fault) throw this.#fault;
    const target = reference && this.choice.reading.targetOf(reference);
    if (target) return target;
    throw new AmfError("BAD_REFERENCE", `The object reference ${index} points at nothing`, { offset });
  }
}

class Surveyor {
  readonly survey: Survey = { targets: [], references: [], hasTimeZone: false, hasForeignSpelling: false };
  readonly #reader: WireReader;
  readonly #options: ReadOptions;
  readonly #scope: Amf0Scope;
  #valueCount = 0;
  #amf3: Amf3Decoder | undefined;

  constructor(reader: WireReader, options: ReadOptions, scope: Amf0Scope) {
    this.#reader = reader;
    this.#options = options;
    this.#scope = scope;
  }

  run(): void {
    const reader = this.#reader;
    if (this.#scope.outermost === ROOT_SLOT) {
      const root = this.#add(ROOT_SLOT, undefined, undefined);
      while (reader.remaining > 0) {
        this.#pass(root, this.#readStep());
        readEntryEnd(reader);
      }
    } else if (this.#scope.spansAll) {
      for (let index = 0; reader.remaining > 0; index++) this.#pass(undefined, index);
    } else {
      this.#pass(undefined, undefined);
    }
  }

  #pass(parent: Target | undefined, step: PathStep | undefined): void {
    const reader = this.#reader;
    const { survey } = this;
    const offset = reader.position;
    const marker = reader.u8();
    this.#valueCount++;
    if (marker === Marker.AMF0_REFERENCE) {
      reader.meter.spend(Cost.SURVEYED_REFERENCE);
      survey.references.push({ parent, step, index: reader.u16(), offset, targetsBefore: survey.targets.length });
    } else if (marker === Marker.AMF0_SWITCH) {
      this.#amf3 ??= new Amf3Decoder(reader, this.#options);
      this.#amf3.readOutermost();
    } else if (!skipAmf0Leaf(reader, marker)) {
      const isOutermostList = marker === Marker.AMF0_STRICT_ARRAY && !parent;
      this.#passContainer(marker, this.#add(isOutermostList ? this.#scope.outermost : CONTAINER_SLOT, parent, step));
    } else if (marker === Marker.AMF0_DATE || marker === Marker.AMF0_XML_DOCUMENT) {
      this.#add(marker === Marker.AMF0_DATE ? DATE_SLOT : XML_SLOT, parent, step).end = reader.position;
      survey.hasTimeZone ||= marker === Marker.AMF0_DATE && reader.view.getUint16(reader.position - 2) !== 0;
    } else {
      survey.hasForeignSpelling ||= marker === Marker.AMF0_UNSUPPORTED;
    }
  }

  #passContainer(marker: number, container: Target): void {
    const reader = this.#reader;
    if (marker === Marker.AMF0_STRICT_ARRAY) {
      container.array = "array";
      this.survey.hasForeignSpelling = true;
      const count = reader.u32();
      reader.enter();
      for (let index = 0; index < count; index++) this.#pass(container, index);
    } else if (marker === Marker.AMF0_ECMA_ARRAY) {
      this.#passEcmaArray(container);
    } else {
      if (marker === Marker.AMF0_TYPED_OBJECT) reader.skip(reader.u16());
      else if (marker !== Marker.AMF0_OBJECT) throw reader.unknownMarker(0);
      reader.enter();
      while (!reader.skipObjectEnd()) this.#pass(container, this.#readStep());
    }
    reader.leave();
    container.end = reader.position;
  }

  /**
   * Also works out from the keys whether the array decodes to an `Array` or an `EcmaArray`. A reference from inside the
   * array needs that before the array is complete.
   */
  #passEcmaArray(container: Target): void {
    const reader = this.#reader;
    const keys = new ArrayBuilder(reader.meter);
    const length = reader.u32();
    container.array = "ecmaArray";
    reader.enter();
    while (!reader.skipObjectEnd()) {
      const step = this.#readStep();
      // Our encoder writes the array's length as its count, so an index at or above the count shows another writer.
      this.survey.hasForeignSpelling ||= typeof step === "number" && step >= length;
      keys.set(step, null);
      this.#pass(container, step);
    }
    if (Array.isArray(keys.finish())) container.array = "array";
  }

  #readStep(): PathStep {
    const step = this.#reader.indexOrName(this.#reader.u16());
    if (typeof step === "number") return step;
    this.#reader.meter.spend(step.length);
    return indexNamedBy(step) < 0 ? step : Number(step);
  }

  #add(kind: number, parent: Target | undefined, step: PathStep | undefined): Target {
    const { targets } = this.survey;
    this.#reader.meter.countObject(Cost.SURVEYED_TARGET);
    const target: Target = {
      parent,
      step,
      kind,
      place: targets.length,
      valuesBefore: this.#valueCount - 1,
      array: undefined,
      name: (typeof step === "string" && step) || (parent?.name ?? ""),
      end: this.#reader.end,
    };
    targets.push(target);
    return target;
  }
}
