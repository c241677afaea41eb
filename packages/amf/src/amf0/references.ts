import { Amf3Decoder } from "../amf3/decoder.ts";
import { AmfError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { resolveReferences } from "../wire/amf0-resolution.ts";
import { type Amf0Scope, type Reading, type Survey, surveyAmf0 } from "../wire/amf0-survey.ts";
import { WireReader } from "../wire/reader.ts";

/** The references of the scope that begins at `start`, resolved together and then handed out in order. */
export class ResolvedReferences {
  readonly survey: Survey;
  readonly reading: Reading;
  #next = 0;

  constructor(bytes: Uint8Array, start: number, scope: Amf0Scope, options: ReadOptions) {
    const reader = new WireReader(bytes, options);
    reader.position = start;
    // AMF3 parts are decoded, since only its class can skip an externalizable.
    const amf3 = new Amf3Decoder(reader, options);
    this.survey = surveyAmf0(reader, scope, () => amf3.read());
    this.reading = resolveReferences(this.survey, scope, options);
  }

  /** Reads the index after a reference's marker, and returns its target's place among objects, arrays, XML and dates. */
  readPlace(reader: WireReader): number {
    const offset = reader.position - 1;
    const index = reader.u16();
    const place = this.reading.places[this.#next++];
    if (place >= 0) return place;
    if (place === undefined && this.survey.fault) throw this.survey.fault;
    throw new AmfError("BAD_REFERENCE", `The object reference ${index} points at nothing`, { offset });
  }
}
