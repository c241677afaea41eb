import type { DocumentFormat } from "@amfkit/amf/document";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import type { AmfFormat } from "../../core/codec.ts";
import type { Unwrapped } from "../../core/members.ts";
import type { FileOptions, Warning } from "../../core/options.ts";
import { OpenerError, tooLarge } from "../../opener/error.ts";
import { open } from "../detect.ts";

const AMF_FORMATS: string[] = ["amf0", "amf3", "sol", "packet", "amfx"] satisfies AmfFormat[];

/** Takes the wrappers off the parts of one container. They share one limit, since each could be a small bomb. */
export class PartOpener {
  readonly #options: FileOptions;
  readonly #limit: number;
  #expanded = 0;

  constructor(options: FileOptions) {
    this.#options = options;
    this.#limit = options.maxOutputBytes ?? DEFAULT_MAX_OUTPUT_BYTES;
  }

  /** The AMF in `stored`, or why there is none. */
  open(stored: Uint8Array, format?: DocumentFormat): Unwrapped | OpenerError {
    const warnings: Warning[] = [];
    const onWarning = (warning: Warning): number => warnings.push(warning);
    try {
      const opened = open(stored, { ...this.#options, format, onWarning });
      this.#count(opened.bytes);
      if (AMF_FORMATS.includes(opened.format)) return { ...opened, format: opened.format as AmfFormat, warnings };
      return new OpenerError("UNKNOWN_FORMAT", `The input is ${opened.format}, not AMF.`);
    } catch (error) {
      if (!(error instanceof OpenerError) || error.code === "LIMIT_EXCEEDED") throw error;
      if (error.wrappers.length > 0 && error.content) this.#count(error.content);
      return error;
    }
  }

  #count(content: Uint8Array): void {
    this.#expanded += content.length;
    if (this.#expanded > this.#limit) throw tooLarge("content of the file", this.#limit);
  }
}
