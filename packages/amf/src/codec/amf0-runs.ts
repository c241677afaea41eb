// Reads AMF0 that is embedded in another format, in several separate byte ranges ("runs").
import { Amf0Decoder } from "../amf0/decoder.ts";
import { readValue } from "../decode.ts";
import { atEdge, within } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import * as Cost from "../values/costs.ts";
import { Meter } from "../values/meter.ts";
import { SEQUENCE_SCOPE } from "../wire/amf0-numbering.ts";
import { WireReader } from "../wire/reader.ts";

/** Reads the runs of AMF0 in one input. The limits apply to all runs together. */
export class Amf0RunReader {
  /** Tracks the limits for the runs. The caller also charges the surrounding format's data to it. */
  readonly meter: Meter;
  readonly #options: ReadOptions;

  constructor(options: ReadOptions) {
    this.meter = new Meter(options);
    this.#options = options;
  }

  /** Consecutive values, which share their reference tables. */
  values(bytes: Uint8Array): unknown[] {
    const reader = new WireReader(bytes, this.#options, this.meter);
    const decoder = new Amf0Decoder(reader, this.#options, SEQUENCE_SCOPE, []);
    const values: unknown[] = [];
    try {
      while (reader.remaining > 0) {
        this.meter.spend(Cost.ITEM);
        values.push(decoder.readOutermost());
      }
    } catch (error) {
      throw within(atEdge(error), values.length);
    }
    return values;
  }

  /** Reads key and value pairs. A key is a string with no marker, and each value has its own reference tables. */
  entries(bytes: Uint8Array): [string, unknown][] {
    const reader = new WireReader(bytes, this.#options, this.meter);
    const entries: [string, unknown][] = [];
    while (reader.remaining > 0) {
      const key = reader.text(reader.u16());
      this.meter.spend(Cost.ARRAY);
      try {
        entries.push([key, readValue(reader, 0, this.#options, [key])]);
      } catch (error) {
        throw within(error, key);
      }
    }
    return entries;
  }
}
