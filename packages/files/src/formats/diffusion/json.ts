// A capture as JSON, for `decode`.
import { toBase64 } from "@amfkit/bytes/core";
import { Encoding } from "@amfkit/diffusion";
import { type JsonStyle, writeJson } from "../../json/write-json.ts";
import { isUtf8 } from "../../text/utf8.ts";
import { type Capture, type CapturedFrame, encodingName, openFrame } from "./capture.ts";
import { FRAME_PREFIX_BYTES } from "./detector.ts";

/** With `plain`, just the array of messages, without the bytes of frames that could be read. */
export function captureJson(capture: Capture, style: JsonStyle & { plain?: boolean }): Iterable<string> {
  const { bytes, frames, handshakes, fault } = capture;
  const document = {
    format: "diffusion",
    handshakes: handshakes.map(({ start, handshake }) => ({ offset: start, ...handshake })),
    messages: frames,
    ...(fault && {
      error: { code: fault.error.code, offset: fault.start, message: fault.error.message },
      unread: toBase64(bytes.subarray(fault.start)),
    }),
  };
  return writeJson(style.plain ? frames : document, style, (value, ancestors) =>
    ancestors.at(-1)?.source === frames ? messageJson(capture, value as CapturedFrame, style) : value,
  );
}

function messageJson(capture: Capture, frame: CapturedFrame, { plain }: { plain?: boolean }): object {
  const { message, records, binary, unreadable } = openFrame(capture, frame);
  const { type, typeName, alias, ackId, fixedHeaders, headers, encoding } = message;
  const wire = capture.bytes.subarray(frame.start, frame.end);
  // Another compressor's bytes, and headers that are not UTF-8, cannot be told from the other properties.
  const isDescribed = encoding < Encoding.ENCRYPTED && isUtf8(wire.subarray(FRAME_PREFIX_BYTES, message.headerLength));
  const properties = {
    offset: frame.start,
    type,
    typeName,
    topic: frame.topic,
    alias,
    ackId,
    fixedHeaders,
    headers,
    encoding: encoding === Encoding.NONE ? undefined : encodingName(encoding),
    records,
    body: binary && toBase64(binary),
    unreadable,
    frame: unreadable || !(isDescribed || plain) ? toBase64(wire) : undefined,
  };
  return Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== undefined));
}
