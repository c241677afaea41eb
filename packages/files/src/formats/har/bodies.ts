// From a request or response of a HAR to its AMF, or to the reason why there is none.

import { encodeUtf8, fromBase64 } from "@amfkit/bytes/core";
import type { Gap, Part } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { OpenerError } from "../../opener/error.ts";
import { peelOptionsFor } from "../../opener/open.ts";
import { BYTES_WERE_LOST, type Recovered, recoverBytes } from "../../opener/text/body-text.ts";
import { counted } from "../../text/spellings.ts";
import { PartOpener } from "../container/part-opener.ts";
import { gapFor } from "../container/parts.ts";
import { DETECTORS } from "../detect.ts";
import type { Message } from "./message.ts";
import { folderOf, withBody, type Zipped } from "./write.ts";

const RECORD_AGAIN = 'Playwright keeps it whole with content: "attach".';

export interface Body {
  /** Absent if nothing was sent. */
  member?: Part | Gap;
  /** Whether it is AMF, or was. */
  isAmf: boolean;
  /** Of a damaged body, the bytes before the damage. */
  intactStart?: Uint8Array;
}

type Stored = Pick<Recovered, "bytes"> & Partial<Recovered>;

export class Bodies {
  readonly #har: Uint8Array;
  readonly #options: FileOptions;
  readonly #zipped: Zipped | undefined;
  readonly #opener: PartOpener;
  /** Many entries can name one file. */
  readonly #strangers = new Map<Uint8Array, OpenerError>();

  constructor(har: Uint8Array, options: FileOptions, zipped: Zipped | undefined) {
    this.#har = har;
    this.#options = options;
    this.#zipped = zipped;
    this.#opener = new PartOpener(options);
  }

  read(message: Message, index: number, isGet: boolean): Body {
    const stored = this.#stored(message);
    if (!("bytes" in stored)) return stored;
    const seemsAmf = message.claimsAmf || startsLikePacket(stored.bytes);
    // Most of a HAR is scripts and pictures.
    if (isGet && !seemsAmf) return { isAmf: false };
    const opened = this.#strangers.get(stored.bytes) ?? this.#opener.open(stored.bytes);
    if (opened instanceof OpenerError) {
      if (message.file) this.#strangers.set(stored.bytes, opened);
      // An MP4 file and a TrueType font start with zeros too.
      const isAmf = message.claimsAmf || (seemsAmf && !isGet);
      const failed = gapFor(opened);
      const doubt = isAmf && stored.doubt ? ` ${stored.doubt}` : "";
      return { isAmf, member: { ...failed, reason: failed.reason + doubt } };
    }
    if (!message.claimsAmf && (opened.format === "amf0" || opened.format === "amf3")) {
      // Bare AMF has no signature. A reply of `0401` is hex for one value, and Protocol Buffers start like another.
      if (!message.isUntyped || isText(stored.bytes)) return gap("not AMF", "is not AMF.", false, stored.bytes);
      opened.warnings.push({
        code: "GUESSED",
        message: `Its type does not say AMF. It was taken for ${opened.format}.`,
      });
    }
    if (stored.doubt) opened.warnings.push({ code: "GUESSED", message: stored.doubt });
    const replace = (bytes: Uint8Array): Uint8Array =>
      withBody({ har: this.#har, zipped: this.#zipped, index, message, charset: stored.charset }, bytes);
    return { isAmf: true, member: { kind: "part", ...opened, replace, caveat: this.#zipped?.archive.caveat } };
  }

  #stored({ side, text, isBase64, file, claimsAmf, length }: Message): Stored | Body {
    if (file !== undefined && text === "") {
      const bytes = this.#zipped?.archive.files.get(folderOf(this.#zipped) + file);
      const advice = this.#zipped ? "which the archive lacks" : "beside the HAR. Zip them together, or open that file";
      return bytes ? { bytes } : gap("elsewhere", `is kept in ${file}, ${advice}.`, claimsAmf);
    }
    if (text === "") {
      if (length === undefined && !(claimsAmf && side === "request")) return { isAmf: false };
      const size = length === undefined ? "" : ` of ${counted(length, "byte")}`;
      return gap("left out", `is not in the HAR: the browser left out its body${size}.`, claimsAmf);
    }
    if (isBase64) {
      const bytes = fromBase64(text);
      return bytes ? { bytes } : gap("not base64", "is damaged: its text is not base64.", claimsAmf);
    }
    const recovered = recoverBytes(text, length, peelOptionsFor(DETECTORS, this.#options));
    if (recovered) return recovered;
    const intactStart = encodeUtf8(text.split("\ufffd", 1)[0]);
    const advice = side === "request" ? ` ${RECORD_AGAIN}` : "";
    return {
      ...gap("lost bytes", BYTES_WERE_LOST + advice, claimsAmf || startsLikePacket(intactStart), intactStart),
      intactStart,
    };
  }
}

function gap(causeId: string, reason: string, isAmf: boolean, bytes?: Uint8Array): Body {
  return { isAmf, member: { kind: "gap", reason, causeId, bytes } };
}

/** Version 0 or 3, and fewer than 256 headers. */
function startsLikePacket([first, version, headers]: Uint8Array): boolean {
  return first === 0 && (version === 0 || version === 3) && headers === 0;
}

function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 0x20 || byte === 9 || byte === 10 || byte === 13);
}
