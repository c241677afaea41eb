// From a request or response of a HAR to its AMF, or to the reason why there is none.

import { encodeUtf8, fromBase64 } from "@amfkit/bytes/core";
import type { Unwrapped } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { OpenerError } from "../../opener/error.ts";
import { peelOptionsFor } from "../../opener/open.ts";
import { BYTES_WERE_LOST, type Recovered, recoverBytes } from "../../opener/text/body-text.ts";
import { counted } from "../../text/spellings.ts";
import type { PartOpener } from "../container/part-opener.ts";
import { DETECTORS } from "../detect.ts";
import { type Body, bodyOf, gap, startsLikePacket } from "./body.ts";
import type { Message } from "./message.ts";
import { folderOf, withBody, type Zipped } from "./write.ts";

/**
 * Advice on recording a request without damage, by the tool that wrote the HAR. Chromium's DevTools call themselves
 * WebInspector.
 */
const RECORD_AGAIN: [RegExp, string][] = [
  [/playwright/i, 'Playwright keeps it whole with content: "attach".'],
  [
    /webinspector/i,
    "Chromium's DevTools have no setting that keeps it whole. Record with a proxy, such as mitmproxy or Fiddler.",
  ],
  [/^/, "Record it again with a proxy, such as mitmproxy or Fiddler."],
];
/** Base64 has no control codes, and AMF always has some. */
const CONTROL_CODE = /[^\t\n\r -\uffff]/;

/** A HAR, and the archive that contains it, if any. */
export interface HarFile {
  bytes: Uint8Array;
  /** The name of the tool that wrote it. */
  creator: string;
  zipped: Zipped | undefined;
}

type Stored = Pick<Recovered, "bytes"> & Partial<Recovered>;

export class Bodies {
  readonly #har: HarFile;
  readonly #options: FileOptions;
  readonly #opener: PartOpener;
  /** Caches the error for each file that is not AMF, because many entries can name the same file. */
  readonly #strangers = new Map<Uint8Array, OpenerError>();

  constructor(har: HarFile, opener: PartOpener, options: FileOptions) {
    this.#har = har;
    this.#options = options;
    this.#opener = opener;
  }

  read(message: Message, index: number, isGet: boolean): Body {
    const stored = this.#stored(message);
    if (!("bytes" in stored)) return stored;
    const { bytes: har, zipped } = this.#har;
    const { claimsAmf, isUntyped } = message;
    const open = (): Unwrapped | OpenerError => this.#open(stored.bytes, message);
    const replace = (bytes: Uint8Array): Uint8Array =>
      withBody({ har, zipped, index, message, charset: stored.charset }, bytes);
    return bodyOf({ ...stored, claimsAmf, isUntyped, open, replace, caveat: zipped?.archive.caveat }, isGet);
  }

  /** A HAR should hold a body with its Content-Encoding undone, but some tools store it as it came. */
  #open(bytes: Uint8Array, { coding, file }: Message): Unwrapped | OpenerError {
    let opened = this.#strangers.get(bytes) ?? this.#opener.open(bytes);
    if (!(opened instanceof OpenerError) || this.#strangers.has(bytes)) return opened;
    if (coding && !opened.kind && opened.wrappers.length === 0 && !startsLikePacket(bytes)) {
      opened = this.#opener.open(bytes, { coding });
    }
    if (file && opened instanceof OpenerError) this.#strangers.set(bytes, opened);
    return opened;
  }

  #stored({ side, text, isBase64, file, claimsAmf, length }: Message): Stored | Body {
    const { zipped, creator } = this.#har;
    if (file !== undefined && text === "") {
      const bytes = zipped?.archive.files.get(folderOf(zipped) + file);
      const advice = zipped ? "which the archive lacks" : "beside the HAR. Zip them together, or open that file";
      return bytes ? { bytes } : gap("elsewhere", `is kept in ${file}, ${advice}.`, claimsAmf);
    }
    if (text === "") {
      if (length === undefined && !(claimsAmf && side === "request")) return { isAmf: false };
      const size = length === undefined ? "" : ` of ${counted(length, "byte")}`;
      return gap("left out", `is not in the HAR: the browser left out its body${size}.`, claimsAmf);
    }
    // Some tools label every binary body as base64, and store it as text all the same.
    if (isBase64 && !CONTROL_CODE.test(text)) {
      const bytes = fromBase64(text);
      return bytes ? { bytes } : gap("not base64", "is damaged: its text is not base64.", claimsAmf);
    }
    const recovered = recoverBytes(text, length, peelOptionsFor(DETECTORS, this.#options));
    if (recovered) return recovered;
    const intactStart = encodeUtf8(text.split("\ufffd", 1)[0]);
    const advice = side === "request" ? ` ${RECORD_AGAIN.find(([tool]) => tool.test(creator))?.[1]}` : "";
    return {
      ...gap("lost bytes", BYTES_WERE_LOST + advice, claimsAmf || startsLikePacket(intactStart), intactStart),
      intactStart,
    };
  }
}
