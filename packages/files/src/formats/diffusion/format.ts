import type { Format } from "../../core/format.ts";
import type { JsonStyle } from "../../json/write-json.ts";
import { noticeOf } from "../../text/notice.ts";
import { type Capture, looksLikeCapture, readCapture } from "./capture.ts";
import { captureJson } from "./json.ts";
import { captureOutline } from "./outline.ts";

export const format: Format = {
  recognises: looksLikeCapture,
  read: (bytes, options) => ({
    json(style) {
      const capture = readCapture(bytes, options);
      if (capture.fault?.start === 0) throw capture.fault.error;
      return jsonThenFault(capture, style);
    },
    outline() {
      const capture = readCapture(bytes, options);
      const { fault } = capture;
      return { root: captureOutline(capture), problem: fault && { ...noticeOf(fault.error), offset: fault.start } };
    },
  }),
};

/**
 * A capture often stops in the middle of a frame, so what came before a fault is given as whole JSON first. The
 * throw still makes the command fail, and keeps it from writing a file.
 */
function* jsonThenFault(capture: Capture, style: JsonStyle): Generator<string> {
  yield* captureJson(capture, style);
  if (capture.fault) throw capture.fault.error;
}
