import type { PathStep } from "@amfkit/amf/codec";
import type { AmfxDecodeOptions } from "../options.ts";
import type { Warnings } from "../warnings.ts";
import type { XmlScanner } from "../xml/scanner.ts";
import { ValueReader } from "./value-reader.ts";

/** Implements the `onValue` option. It is a subclass so that ordinary decoding does none of this work. */
export class TracingReader extends ValueReader {
  readonly #onValue: AmfxDecodeOptions["onValue"];
  #path: PathStep[] = [];

  constructor(scanner: XmlScanner, options: AmfxDecodeOptions, warnings: Warnings) {
    super(scanner, options, warnings);
    this.#onValue = options.onValue;
  }

  override read(steps: PathStep | PathStep[]): unknown {
    const { text, mark: start } = this.scanner;
    const outer = this.#path;
    const path = outer.concat(steps);
    this.#path = path;
    const value = super.read(steps);
    this.#path = outer;
    const end = this.scanner.position;
    this.#onValue?.({ path, value, start, end, source: text.slice(start, end) });
    return value;
  }
}
