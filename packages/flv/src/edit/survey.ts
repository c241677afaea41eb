// What one pass over a file learns. It keeps metadata, cue points and keyframes, and no audio or video.

import { AmfError } from "@amfkit/amf";
import { checkLimits } from "@amfkit/amf/codec";
import { asBytes } from "@amfkit/bytes/core";
import {
  type FlvPart,
  type FlvTag,
  isScriptType,
  kindOf,
  lengthOf,
  TAG_HEADER_BYTES,
  TagType,
  USUAL_HEADER_BYTES,
} from "../container/tags.ts";
import type { FlvOptions } from "../options.ts";
import { eventOf, hasScriptData } from "../script/locate.ts";
import { MediaSurvey } from "./media-survey.ts";

/** The approximate memory overhead of the objects for one kept tag. */
const BYTES_PER_KEPT_TAG = 512;

/** A tag of the file, and what is to become of it. */
export interface Slot {
  tag: FlvTag;
  /** The body to write, or `null` to leave the tag out. */
  data: Uint8Array | null;
}

/** The fields of `FlvEdits` that decide what the survey must collect. */
interface Wanted {
  script?: (tag: FlvTag) => Uint8Array | null | undefined;
  cuePoints?: unknown;
  rebuildIndex?: boolean | "pictures";
}

export class Survey {
  /** Where the first tag starts, and where the last one ends. */
  start = USUAL_HEADER_BYTES;
  end = this.start;
  length = this.start;
  readonly media: MediaSurvey;
  /** The total size of all audio and video tags, including their headers. */
  mediaBytes = 0;
  /** The total size of all script tags, including their headers. */
  scriptBytes = 0;
  scriptCount = 0;
  /** Every `onMetaData`, every `onCuePoint` if they are wanted, and every tag that the caller changed. */
  readonly metadata: Slot[] = [];
  readonly cuePoints: Slot[] = [];
  readonly others: Slot[] = [];
  /** The last tag, if the file ends without its back pointer. */
  unfinished: FlvTag | undefined;

  readonly #wanted: Wanted;
  readonly #maxKeptBytes: number;
  #keptBytes = 0;

  constructor(wanted: Wanted, options: FlvOptions) {
    this.#wanted = wanted;
    this.media = new MediaSurvey(wanted.rebuildIndex, options);
    this.#maxKeptBytes = checkLimits(options).maxOutputBytes;
  }

  add(part: FlvPart): void {
    if (part.type === "header") {
      this.start = this.end = this.length = part.header?.length ?? this.start;
    } else if (part.type === "trailing") {
      this.length += part.data.length;
    } else {
      this.end = this.length = part.offset + lengthOf(part);
      if (part.backPointer === null) this.unfinished = part;
      this.#measure(part);
      if (hasScriptData(part)) this.#addScript(part);
    }
  }

  #measure(tag: FlvTag): void {
    const kind = kindOf(tag);
    const bytes = TAG_HEADER_BYTES + tag.data.length;
    if (kind === TagType.AUDIO || kind === TagType.VIDEO) {
      this.mediaBytes += bytes;
      this.media.add(tag);
    } else if (isScriptType(kind)) {
      this.scriptBytes += bytes;
      this.scriptCount++;
    }
  }

  #addScript(tag: FlvTag): void {
    const edited = this.#wanted.script?.(tag);
    const event = eventOf(tag);
    const isNeeded = event === "onMetaData" || (event === "onCuePoint" && this.#wanted.cuePoints);
    if (edited === undefined && !isNeeded) return;

    this.#keptBytes += tag.data.length + (edited?.length ?? 0) + BYTES_PER_KEPT_TAG;
    if (this.#keptBytes > this.#maxKeptBytes) {
      const problem = `The script tags to edit take more than ${this.#maxKeptBytes} bytes`;
      throw new AmfError("LIMIT_EXCEEDED", problem, {
        offset: tag.offset,
        option: "maxOutputBytes",
        advice: "Raise maxOutputBytes to allow it.",
      });
    }
    // Copy the data, because a view would keep its whole piece of the file in memory.
    const kept = { ...tag, data: tag.data.slice() };
    const data = edited === undefined ? kept.data : edited && asBytes(edited).slice();
    const list = event === "onMetaData" ? this.metadata : event === "onCuePoint" ? this.cuePoints : this.others;
    list.push({ tag: kept, data });
  }
}
