import type { AmfFormat } from "../../core/codec.ts";
import type { Unwrapped } from "../../core/members.ts";
import { MemoryCount } from "../../core/memory.ts";
import type { FileOptions, Warning } from "../../core/options.ts";
import { OpenerError } from "../../opener/error.ts";
import { SharedExpansion } from "../../opener/expansion.ts";
import type { OpenOptions } from "../../opener/open.ts";
import { open } from "../detect.ts";

const AMF_FORMATS: string[] = ["amf0", "amf3", "sol", "packet", "amfx"] satisfies AmfFormat[];
/** A part with its wrappers and warnings, or the error that stands for it, and its node in the outline. */
const PART_COST = 3072;

/** Takes the wrappers off the parts of one container. They share the limits. */
export class PartOpener {
  /** Counts the container's own members. The values in its parts have their shares of the limit. */
  readonly memory: MemoryCount;
  readonly #options: FileOptions;
  readonly #expansion: SharedExpansion;

  constructor(options: FileOptions) {
    this.#options = options;
    this.memory = new MemoryCount("Listing its parts", options);
    this.#expansion = new SharedExpansion(options);
  }

  /** The AMF in `stored`, or why there is none. */
  open(stored: Uint8Array, { format, coding }: Pick<OpenOptions, "format" | "coding"> = {}): Unwrapped | OpenerError {
    this.memory.spend(PART_COST);
    const warnings: Warning[] = [];
    const options = { ...this.#options, format, coding, onWarning: (warning: Warning) => warnings.push(warning) };
    try {
      const opened = this.#expansion.count(stored, (maxOutputBytes) => open(stored, { ...options, maxOutputBytes }));
      // Many entries can name one file, which is then read again for each.
      if (opened.bytes.length <= stored.length) this.#expansion.spend(opened.bytes.length);
      if (AMF_FORMATS.includes(opened.format)) return { ...opened, format: opened.format as AmfFormat, warnings };
      return new OpenerError("UNKNOWN_FORMAT", `The input is ${opened.format}, not AMF.`);
    } catch (error) {
      if (!(error instanceof OpenerError) || error.code === "LIMIT_EXCEEDED") throw error;
      return error;
    }
  }
}
