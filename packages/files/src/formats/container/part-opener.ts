import type { AmfFormat } from "../../core/codec.ts";
import type { Unwrapped } from "../../core/members.ts";
import { MemoryCount } from "../../core/memory.ts";
import type { FileOptions, Warning } from "../../core/options.ts";
import { OpenerError } from "../../opener/error.ts";
import { SharedExpansion } from "../../opener/expansion.ts";
import type { OpenOptions } from "../../opener/open.ts";
import { open } from "../detect.ts";

const AMF_FORMATS: string[] = ["amf0", "amf3", "sol", "packet", "amfx"] satisfies AmfFormat[];
/** Estimated memory for one part: its wrappers and warnings (or its error), and its outline node. */
const PART_COST = 3072;

/** Takes the wrappers off the parts of one container. They share the limits. */
export class PartOpener {
  /** Counts memory for the container's own members. The values in each part get a separate share of the limit. */
  readonly memory: MemoryCount;
  readonly #options: FileOptions;
  readonly #expansion: SharedExpansion;

  constructor(options: FileOptions) {
    this.#options = options;
    this.memory = new MemoryCount("Listing its parts", options);
    this.#expansion = new SharedExpansion(options);
  }

  /** Unwraps `stored`. Returns the AMF inside it, or the error that explains why there is none. */
  open(stored: Uint8Array, { format, coding }: Pick<OpenOptions, "format" | "coding"> = {}): Unwrapped | OpenerError {
    this.memory.spend(PART_COST);
    const warnings: Warning[] = [];
    const options = { ...this.#options, format, coding, onWarning: (warning: Warning) => warnings.push(warning) };
    try {
      const opened = this.#expansion.count(stored, (maxOutputBytes) => open(stored, { ...options, maxOutputBytes }));
      // Count uncompressed parts too, because many entries can name the same file and it is read again for each.
      if (opened.bytes.length <= stored.length) this.#expansion.spend(opened.bytes.length);
      if (AMF_FORMATS.includes(opened.format)) return { ...opened, format: opened.format as AmfFormat, warnings };
      return new OpenerError("UNKNOWN_FORMAT", `The input is ${opened.format}, not AMF.`);
    } catch (error) {
      if (!(error instanceof OpenerError) || error.code === "LIMIT_EXCEEDED") throw error;
      return error;
    }
  }
}
