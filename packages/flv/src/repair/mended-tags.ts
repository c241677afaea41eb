// The tags that a repair keeps, at their new times and offsets.
import type { ByteSource } from "@amfkit/bytes/core";
import { TagScanner } from "../container/scan.ts";
import { type FlvHeader, type FlvPart, type FlvTag, isFlv, lengthOf, USUAL_HEADER_BYTES } from "../container/tags.ts";
import type { OnFinding } from "../findings.ts";
import { eventOf } from "../script/locate.ts";
import { type Timed, Timeline } from "../time/timeline.ts";

export interface MendedTag extends FlvTag {
  /** The milliseconds that were added to the tag's timestamp to keep it with the frames around it. */
  movedBy: number;
}

/** Facts about the whole file that one pass collects. */
export interface Contents {
  /** Whether the header is to announce audio and video. */
  hasAudio: boolean;
  hasVideo: boolean;
  hasPictures: boolean;
  /** True if any tag has a new time or place. */
  hasMoved: boolean;
}

interface Reading {
  /** The pass writes its results into this object. */
  contents: Contents;
  onFinding: OnFinding;
  maxPause?: number;
}

/** Yields a batch of tags for each piece of the file. */
export function* mendedTags(pieces: Iterable<ByteSource>, reading: Reading): Generator<MendedTag[]> {
  const mender = new Mender(reading);
  const scanner = new TagScanner(reading.onFinding);
  for (const piece of pieces) {
    for (const part of scanner.push(piece)) mender.add(part);
    yield mender.tags.splice(0);
  }
  for (const part of scanner.end()) mender.add(part);
  mender.end();
  yield mender.tags;
}

class Mender {
  readonly tags: MendedTag[] = [];
  readonly #contents: Contents;
  readonly #onFinding: OnFinding;
  readonly #timeline: Timeline;
  #offset = USUAL_HEADER_BYTES;
  #hasFrames = false;
  /** The first tags of appended files. */
  readonly #afterHeader = new WeakSet<FlvTag>();
  #isAfterHeader = false;
  /** True from the first tag of an appended file up to its first frame. */
  #isJoining = false;

  constructor({ contents, onFinding, maxPause }: Reading) {
    this.#contents = contents;
    this.#onFinding = onFinding;
    this.#timeline = new Timeline((timed) => this.#place(timed), onFinding, maxPause);
  }

  add(part: FlvPart): void {
    if (part.type === "header") this.#readHeader(part);
    else if (part.type === "trailing") this.#isAfterHeader ||= isFlv(part.data);
    else {
      if (this.#isAfterHeader) this.#afterHeader.add(part);
      this.#isAfterHeader = false;
      this.#timeline.add(part);
    }
  }

  end(): void {
    this.#timeline.end();
  }

  #readHeader({ hasAudio, hasVideo, header }: FlvHeader): void {
    this.#contents.hasAudio ||= hasAudio;
    this.#contents.hasVideo ||= hasVideo;
    if (!header) return;
    const found = `The ${header.length} bytes before the first tag are not the usual header.`;
    this.#onFinding({ code: "UNUSUAL_HEADER", offset: 0, found, mended: "They are replaced with it." });
  }

  #place({ tag, media, time, stated, break: timeBreak }: Timed): void {
    const { offset, type, data, stream } = tag;
    this.#isJoining = !media?.isFrame && (this.#isJoining || this.#afterHeader.has(tag));
    // Players would take the duration of one part for that of the whole.
    if (this.#hasFrames && (this.#isJoining || timeBreak) && eventOf(tag) === "onMetaData") {
      const found = `The metadata at byte ${offset} describes only a part of the file.`;
      this.#onFinding({ code: "APPENDED_FILE", offset, found, mended: "It is dropped." });
      return;
    }
    if (media?.isFrame) this.#addFrame(media.isVideo, offset);
    this.#contents.hasMoved ||= offset !== this.#offset || time !== tag.timestamp;
    const movedBy = stated === undefined ? 0 : time - stated;
    const mended = { offset: this.#offset, type, timestamp: time, data, stream, movedBy };
    this.tags.push(mended);
    this.#offset += lengthOf(mended);
  }

  /**
   * Records a frame, and makes the header announce its kind. Some players ignore audio or video that is not announced.
   */
  #addFrame(isVideo: boolean, offset: number): void {
    const flag = isVideo ? "hasVideo" : "hasAudio";
    this.#hasFrames = true;
    this.#contents.hasPictures ||= isVideo;
    if (this.#contents[flag]) return;
    this.#contents[flag] = true;
    const found = `The header does not announce the ${isVideo ? "video" : "audio"} that starts at byte ${offset}.`;
    this.#onFinding({ code: "UNUSUAL_HEADER", offset, found, mended: "It now does." });
  }
}
