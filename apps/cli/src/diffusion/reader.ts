import type { FormatReader, Source } from "../formats/reader.ts";
import { type Capture, type CaptureOptions, looksLikeCapture, readCapture } from "./capture.ts";
import { captureJson } from "./json.ts";
import { captureOutline } from "./outline.ts";

export const reader: FormatReader = {
  recognises: looksLikeCapture,

  decode(source) {
    const capture = captureOf(source);
    if (capture.fault?.start === 0) throw capture.fault.error;
    return jsonThenFault(capture, source);
  },

  outline(source) {
    const capture = captureOf(source);
    return { root: captureOutline(capture), error: capture.fault?.error };
  },
};

function captureOf({ bytes, options }: Source): Capture {
  // The command's warning printer takes any library's codes.
  return readCapture(bytes, options as CaptureOptions);
}

/**
 * A capture often stops in the middle of a frame, so what came before a fault is printed as whole JSON first. The
 * throw still gives exit code 1, and keeps `-o` from writing a file.
 */
function* jsonThenFault(capture: Capture, { flags }: Source): Generator<string> {
  yield* captureJson(capture, flags);
  if (capture.fault) throw capture.fault.error;
}
