// The fast path for AMF3 objects. It chooses a generated reader for each object, and has the decoder read whatever
// that reader leaves. The values are the same as on the decoder's plain path.
import { type Forecast, Forecasts } from "../values/forecast.ts";
import { shapeReaderFor } from "../values/generated-code.ts";
import * as Marker from "../wire/markers.ts";
import { DYNAMIC_MEMBERS, SEALED_MEMBERS } from "./member-source.ts";
import type { PlainPath, ReadTraits, TraitsUse } from "./plain-path.ts";

/** Sealed members get a generated reader once one input has this many objects with them. */
const OBJECTS_TO_EARN_CODE = 64;

/** Forecasting only costs time where objects are all unlike, so it pauses after this many more misses than hits. */
const MOST_NET_MISSES = 64;
/** How many objects the first pause lasts. Each later pause in the same input is twice as long. */
const FIRST_PAUSE = 512;

let forecasts: Forecasts | undefined;

export class GeneratedObjects {
  readonly #decoder: PlainPath;
  /** The traits and the forecast of the last object, if it came just as it was forecast. */
  #lastTraits: ReadTraits | undefined;
  #lastForecast: Forecast | undefined;
  #netMisses = 0;
  /** How many more objects are read without a forecast. */
  #pause = 0;
  #nextPause = FIRST_PAUSE;

  constructor(decoder: PlainPath) {
    this.#decoder = decoder;
  }

  /** Makes an object and reads its members. */
  read(traits: ReadTraits, use: TraitsUse): object {
    const decoder = this.#decoder;
    if (traits.sealed.length > 0) return this.#readSealed(traits, use);
    if (this.#pause > 0) {
      this.#pause--;
      return decoder.readPlainly(traits);
    }
    const first = traits.dynamic ? decoder.strings.peekName() : undefined;
    if (first === undefined) return decoder.readPlainly(traits);
    forecasts ??= new Forecasts(DYNAMIC_MEMBERS);
    return this.#readByForecast(forecasts.for(first, decoder.reader.depth), traits);
  }

  /**
   * Reads an object after its marker, as a later item of an array. The objects of an array are usually alike, so the
   * last forecast is tried without looking for another.
   */
  readNeighbour(): unknown {
    const { reader } = this.#decoder;
    const traits = this.#lastTraits;
    if (traits === undefined || !reader.skipByte((traits.use as TraitsUse).reference))
      return this.#decoder.readObject();
    reader.meter.countObject(traits.cost);
    reader.enter();
    const object = this.#readByForecast(this.#lastForecast as Forecast, traits);
    reader.leave();
    return object;
  }

  #readSealed(traits: ReadTraits, use: TraitsUse): object {
    if (++use.objectCount === OBJECTS_TO_EARN_CODE) {
      const names = traits.sealed.map(({ name }) => name);
      use.sealedReader = shapeReaderFor(traits.factory, names, SEALED_MEMBERS);
    }
    if (use.sealedReader === undefined) return this.#decoder.readPlainly(traits);
    const object = use.sealedReader(this.#decoder);
    if (traits.dynamic) this.#decoder.readMembers(object, traits, traits.sealed.length);
    return object;
  }

  #readByForecast(forecast: Forecast, traits: ReadTraits): object {
    const decoder = this.#decoder;
    const object = forecast.read(decoder, traits.factory);
    if (decoder.reader.skipByte(Marker.EMPTY_STRING)) {
      forecast.hits++;
      if (this.#netMisses > 0) this.#netMisses--;
      this.#lastForecast = forecast;
      this.#lastTraits = traits;
    } else {
      decoder.readMembers(object, traits, 0);
      forecast.miss(object, traits.factory, decoder.reader.position);
      this.#lastTraits = undefined;
      if (++this.#netMisses === MOST_NET_MISSES) {
        this.#netMisses = 0;
        this.#pause = this.#nextPause;
        this.#nextPause *= 2;
      }
    }
    return object;
  }
}
