// Pass one finds shared objects and the writer's habits, such as storing whole numbers as doubles. If it finds any,
// pass two builds the JSON again with ids and habits applied.
import { AmfError, atEdge } from "../../errors.ts";
import type { ReadOptions, SequenceOptions } from "../../options.ts";
import { formatPath } from "../../path.ts";
import { warnOfTail } from "../../sol.ts";
import { WireReader } from "../../wire/reader.ts";
import { openSol } from "../../wire/sol-frame.ts";
import { decodeWhole } from "../detect.ts";
import { defaultHabits } from "../habits.ts";
import { DOCUMENT_FORMATS, type DocumentFormat } from "../nodes.ts";
import { type Findings, ReadContext } from "./context.ts";
import { ExternalLayouts } from "./external-layouts.ts";
import { type DocumentBody, readBody } from "./file.ts";
import type { Trace } from "./trace.ts";

export class Passes {
  readonly findings: Findings;
  readonly #bytes: Uint8Array;
  readonly #format: DocumentFormat;
  #options: ReadOptions & SequenceOptions;

  constructor(bytes: Uint8Array, format: DocumentFormat, options: ReadOptions & SequenceOptions) {
    if (!DOCUMENT_FORMATS.includes(format)) {
      throw new AmfError("UNKNOWN_FORMAT", `The format must be one of ${DOCUMENT_FORMATS.join(", ")}`);
    }
    this.#bytes = bytes;
    this.#format = format;
    this.#options = options;
    const externals = new ExternalLayouts(options, (recording) => decodeWhole(bytes, format, recording));
    this.findings = { habits: defaultHabits(format), shared: new Set(), externals };
  }

  run(trace?: Trace): { body: DocumentBody; context: ReadContext } {
    const options = this.#options;
    // Only the first pass gives warnings, so that none is repeated.
    this.#options = { ...options, onWarning: undefined };
    const isSol = this.#format === "sol";
    const reader = isSol ? openSol(this.#bytes, options) : new WireReader(this.#bytes, options);
    if (isSol) warnOfTail(this.#bytes, options);
    const context = new ReadContext(reader, options, this.findings, trace);
    try {
      return { body: readBody(context, this.#format), context };
    } catch (thrown) {
      const error = atEdge(thrown);
      if (error instanceof AmfError && error.path === undefined && context.steps.length > 0) {
        error.locate(error.offset ?? reader.position, formatPath(isSol ? ["data", ...context.steps] : context.steps));
      }
      throw error;
    }
  }
}
