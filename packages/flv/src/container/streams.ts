import { asBytes, type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import type { FlvOptions } from "../options.ts";
import { FlvDecoder } from "./read.ts";
import { type FlvPart, type NewTag, POINTER_BYTES } from "./tags.ts";
import { encodeHeader, encodeTag, unwritable } from "./write.ts";

/** Turns bytes that are split anywhere into the header, tags and any trailing bytes, in constant memory. */
export function createFlvDecoderStream(
  options: Pick<FlvOptions, "onWarning"> = {},
): TransformStream<ByteSource, FlvPart> {
  const decoder = new FlvDecoder(options);
  return createDecodingStream((emit) => ({
    push(piece) {
      for (const part of decoder.push(piece)) emit(part);
    },
    end() {
      for (const part of decoder.end()) emit(part);
    },
  }));
}

/** Turns parts into bytes. Unless a header comes first, it writes one that announces audio and video. */
export function createFlvEncoderStream(): TransformStream<FlvPart | NewTag, Uint8Array<ArrayBuffer>> {
  const usualHeader = { hasAudio: true, hasVideo: true };
  let hasHeader = false;
  /** Only the last tag may lack its pointer, so that waits to see whether another tag comes. */
  let owedPointer: Uint8Array<ArrayBuffer> | undefined;
  return new TransformStream({
    transform(part, controller) {
      if (hasHeader && part.type === "header") throw unwritable("An FLV has one header, before its tags");
      if (!hasHeader) controller.enqueue(encodeHeader(part.type === "header" ? part : usualHeader));
      hasHeader = true;
      if (part.type === "header") return;
      if (part.type === "trailing") {
        controller.enqueue(asBytes(part.data).slice());
        return;
      }
      const bytes = encodeTag(part);
      if (owedPointer) controller.enqueue(owedPointer);
      owedPointer = part.backPointer === null ? bytes.slice(-POINTER_BYTES) : undefined;
      controller.enqueue(owedPointer ? bytes.subarray(0, -POINTER_BYTES) : bytes);
    },
    flush(controller) {
      if (!hasHeader) controller.enqueue(encodeHeader(usualHeader));
    },
  });
}
