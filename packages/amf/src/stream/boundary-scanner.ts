// Finds where a value ends, in input that arrives in chunks. The scanner keeps its state on an explicit stack, so it
// examines each byte once however the input is split.
import { decodeUtf8, readU29, u29SizeAt } from "@amfkit/bytes/core";
import { elementSize } from "../amf3/number-vectors.ts";
import { classNamed } from "../classes/lookup.ts";
import { AmfError } from "../errors.ts";
import { builtInClass } from "../flex/built-in.ts";
import { checkLimits } from "../limits.ts";
import type { AmfVersion, ReadOptions } from "../options.ts";
import { skipAmf0ContainerHead, skipAmf0Leaf } from "../wire/amf0-skipping.ts";
import { flaggedFields, readFlags, type Section, sectionsOf } from "../wire/flex-layout.ts";
import * as Marker from "../wire/markers.ts";
import { WireReader } from "../wire/reader.ts";

/** A part of the value that remains to be skipped. */
type Task =
  | { kind: "values0" | "values3" | "strings"; count: number }
  /** The count is 1 between a member's name and its value, and otherwise 0. */
  | { kind: "members0" | "members3"; count: number }
  | { kind: "opaque" }
  | { kind: "section"; section: Section };

export type Scan =
  | { outcome: "complete"; end: number }
  | { outcome: "incomplete"; needed: number }
  /**
   * The value is damaged, or has an externalizable whose end only its own code can find. The caller must try decoding
   * it.
   */
  | { outcome: "undecided" };

/** Each level of nesting adds at most this many tasks. */
const TASKS_PER_LEVEL = 4;
const LONGEST_BUILT_IN_ALIAS = 40;
/** Used as the offset of the empty string, which has no entry in the string table. */
const EMPTY = -1;

let shortInput: AmfError | undefined;

/** A reader that reuses one TRUNCATED error. Running out of input is routine here, and creating errors is slow. */
class ResumableReader extends WireReader {
  needed = 0;

  override truncated(count: number): AmfError {
    this.needed = this.position + count;
    shortInput ??= new AmfError("TRUNCATED", "The input ends early");
    return shortInput;
  }
}

/** Scans one value. */
export class BoundaryScanner {
  readonly #options: ReadOptions;
  readonly #tasks: Task[];
  /**
   * The string table, as the offset of each string's header. Only the names of externalizable classes are ever decoded.
   */
  readonly #strings: number[] = [];
  readonly #traits: (() => void)[] = [];
  #position = 0;

  constructor(version: AmfVersion, options: ReadOptions) {
    this.#options = options;
    this.#tasks = [{ kind: version === 0 ? "values0" : "values3", count: 1 }];
  }

  /** Resumes where the last call stopped. `bytes` starts at the beginning of the value. */
  scan(bytes: Uint8Array): Scan {
    const reader = new ResumableReader(bytes);
    const mostTasks = (checkLimits(this.#options).maxDepth + 2) * TASKS_PER_LEVEL;
    reader.position = this.#position;
    try {
      for (let task = this.#tasks.at(-1); task; task = this.#tasks.at(-1)) {
        if (task.kind === "opaque" || this.#tasks.length > mostTasks) return { outcome: "undecided" };
        this.#step(reader, task);
        this.#position = reader.position;
      }
    } catch (error) {
      return error === shortInput ? { outcome: "incomplete", needed: reader.needed } : { outcome: "undecided" };
    }
    return { outcome: "complete", end: reader.position };
  }

  /** A step changes nothing until its last read has succeeded, so it can be repeated when more input has come. */
  #step(reader: WireReader, task: Exclude<Task, { kind: "opaque" }>): void {
    const tasks = this.#tasks;
    if (task.kind === "section") {
      const count = [...flaggedFields(task.section, readFlags(reader))].length;
      tasks.splice(-1, 1, { kind: "values3", count });
    } else if (task.count > 0) {
      if (task.kind === "values3" || task.kind === "members3") this.#value3(reader);
      else if (task.kind === "strings") this.#string(reader);
      else this.#value0(reader);
      task.count--;
    } else if (task.kind === "members3" && this.#string(reader) !== EMPTY) {
      task.count = 1;
    } else if (task.kind === "members0" && !reader.skipObjectEnd()) {
      reader.skip(reader.u16());
      task.count = 1;
    } else {
      tasks.pop();
    }
  }

  #value0(reader: WireReader): void {
    const marker = reader.u8();
    if (marker === Marker.AMF0_SWITCH) {
      this.#tasks.push({ kind: "values3", count: 1 });
    } else if (!skipAmf0Leaf(reader, marker)) {
      const count = skipAmf0ContainerHead(reader, marker);
      this.#tasks.push(count < 0 ? { kind: "members0", count: 0 } : { kind: "values0", count });
    }
  }

  #value3(reader: WireReader): void {
    const marker = reader.u8();
    if (marker > Marker.AMF3_DICTIONARY) throw reader.unknownMarker(3);
    if (marker === Marker.AMF3_INTEGER) reader.u29();
    else if (marker === Marker.AMF3_DOUBLE) reader.skip(8);
    else if (marker === Marker.AMF3_STRING) this.#string(reader);
    else if (marker > Marker.AMF3_STRING) this.#referable(reader, marker, reader.u29());
  }

  /** Scans a value that has a U29 header. Its parts are pushed in reverse order, because the tasks form a stack. */
  #referable(reader: WireReader, marker: number, header: number): void {
    if (!(header & Marker.INLINE)) return;
    const count = header >> 1;
    switch (marker) {
      case Marker.AMF3_OBJECT:
        this.#object(reader, header);
        break;
      case Marker.AMF3_ARRAY:
        this.#tasks.push({ kind: "values3", count }, { kind: "members3", count: 0 });
        break;
      case Marker.AMF3_OBJECT_VECTOR:
        reader.skip(1);
        this.#tasks.push({ kind: "values3", count }, { kind: "strings", count: 1 });
        break;
      case Marker.AMF3_DICTIONARY:
        reader.skip(1);
        this.#tasks.push({ kind: "values3", count: count * 2 });
        break;
      case Marker.AMF3_DATE:
        reader.skip(8);
        break;
      case Marker.AMF3_INT_VECTOR:
      case Marker.AMF3_UINT_VECTOR:
      case Marker.AMF3_DOUBLE_VECTOR:
        reader.skip(1 + count * elementSize(marker));
        break;
      default:
        reader.skip(count);
    }
  }

  #object(reader: WireReader, header: number): void {
    if (!(header & Marker.INLINE_TRAITS)) {
      reader.entry(this.#traits, header >> 2, "traits")();
      return;
    }
    const nameAt = this.#string(reader);
    const className = header & Marker.EXTERNALIZABLE ? shortTextAt(reader.bytes, nameAt) : "";
    const count = header >> Marker.SEALED_COUNT_SHIFT;
    const pushBody = (): void => {
      if (header & Marker.EXTERNALIZABLE) this.#pushExternal(className);
      else if (header & Marker.DYNAMIC) this.#tasks.push({ kind: "members3", count: 0 }, { kind: "values3", count });
      else this.#tasks.push({ kind: "values3", count });
    };
    this.#traits.push(pushBody);
    pushBody();
    if (!(header & Marker.EXTERNALIZABLE)) this.#tasks.push({ kind: "strings", count });
  }

  #pushExternal(className: string): void {
    const builtIn = builtInClass(className);
    const sections = sectionsOf(className);
    if (!builtIn?.external || classNamed(className, this.#options.registry) !== builtIn)
      this.#tasks.push({ kind: "opaque" });
    else if (sections) for (const section of sections.toReversed()) this.#tasks.push({ kind: "section", section });
    else this.#tasks.push({ kind: "values3", count: 1 });
  }

  /** Skips a string, and returns the offset of its inline occurrence, or `EMPTY`. */
  #string(reader: WireReader): number {
    const start = reader.position;
    const header = reader.u29();
    if (!(header & Marker.INLINE)) return reader.entry(this.#strings, header >> 1, "string");
    if (header === Marker.INLINE) return EMPTY;
    reader.skip(header >> 1);
    this.#strings.push(start);
    return start;
  }
}

/** The string whose header is at `at`, or "" if it is too long to be the name of a built-in class. */
function shortTextAt(bytes: Uint8Array, at: number): string {
  if (at === EMPTY) return "";
  const size = u29SizeAt(bytes, at);
  const length = readU29(bytes, at, size) >> 1;
  return length > LONGEST_BUILT_IN_ALIAS ? "" : decodeUtf8(bytes, at + size, at + size + length);
}
