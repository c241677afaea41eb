// A file that holds other files: a HAR, an archive, a dump of localStorage. Each says what it holds as a tree of
// members, and its outline, JSON, paths and edits follow from that.
import type { DocumentFormat, PathStep } from "@amfkit/amf/document";
import { DEFAULT_MAX_OUTPUT_BYTES } from "@amfkit/bytes/core";
import { OpenerError, tooLarge } from "../../opener/error.ts";
import { open } from "../../opener/open.ts";
import type { Wrapper } from "../../opener/wrapper.ts";
import type { FileOptions, Warning } from "../../options.ts";
import type { AmfFormat } from "../amf/codec.ts";

const AMF_FORMATS: string[] = ["amf0", "amf3", "sol", "packet", "amfx"] satisfies AmfFormat[];

export type Member = Group | Fact | Part | Gap;

export interface Group {
  kind: "group";
  type: string;
  text?: string;
  /** A list's keys are all the numbers from 0. */
  members: Map<PathStep, Member>;
  isList?: boolean;
  /** It holds no AMF. It keeps its place in a list, and is left out of the outline. */
  isBystander?: boolean;
}

/** What the container itself says, such as a URL. */
export interface Fact {
  kind: "fact";
  value: string | number;
}

/** A file of AMF values. */
export interface Part extends Unwrapped {
  kind: "part";
  /** The whole container, with `stored` in place of this part and its wrappers. It throws if that cannot be done. */
  replace(stored: Uint8Array): Uint8Array;
  /** What `replace` changes besides the part, as a sentence. */
  caveat?: string;
}

/** Where AMF should be, and cannot be read. */
export interface Gap {
  kind: "gap";
  /** Follows the path in a sentence: `is not in the HAR.` */
  reason: string;
}

export interface Unwrapped {
  format: AmfFormat;
  bytes: Uint8Array;
  wrappers: readonly Wrapper[];
  /** Given only to those who read this part. */
  warnings: Warning[];
}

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

/** Every part and gap below `group`, in order. */
export function* leavesOf(group: Group, path: PathStep[] = []): Generator<[PathStep[], Part | Gap, holder: Group]> {
  for (const [key, member] of group.members) {
    if (member.kind === "group") yield* leavesOf(member, [...path, key]);
    else if (member.kind !== "fact") yield [[...path, key], member, group];
  }
}
