import { asBytes, type ByteSource, createDecodingStream } from "@amfkit/bytes/core";
import type { FlvOptions } from "../options.ts";
import { FlvDecoder } from "./read.ts";
import { type FlvPart, type NewTag, POINTER_BYTES } from "./tags.ts";
import { encodeHeader, encodeTag, unwritable } from "./write.ts";

/**
 * Returns a stream that turns a file's bytes, in pieces of any size, into its header, its tags and any trailing bytes.
 * It buffers at most one unfinished tag.
 * @example
 * ```ts
 * import { createFlvDecoderStream, writeFlv } from "@amfkit/flv";
 *
 * const file = new Blob([writeFlv({ hasAudio: true, hasVideo: true, tags: [] })]);
 * for await (const part of file.stream().pipeThrough(createFlvDecoderStream())) {
 *   console.log(part.type); // => header
 * }
 * ```
 */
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

/**
 * Returns a stream that turns parts into a file's bytes. If the first part is not a header, the stream writes a header
 * that announces audio and video. Piping the decoder stream into this one copies a file exactly.
 * @example
 * ```ts
 * import { createFlvEncoderStream, encodeScriptTag, readFlv } from "@amfkit/flv";
 *
 * const { readable, writable } = createFlvEncoderStream();
 * const writer = writable.getWriter();
 * writer.write(encodeScriptTag(["onMetaData", { title: "Lighthouse" }]));
 * writer.close();
 * console.log(readFlv(await new Response(readable).arrayBuffer()).tags.length); // => 1
 * ```
 */
export function createFlvEncoderStream(): TransformStream<FlvPart | NewTag, Uint8Array<ArrayBuffer>> {
  const usualHeader = { hasAudio: true, hasVideo: true };
  let hasHeader = false;
  /**
   * The back pointer of a tag that is marked as lacking one. Only the last tag may lack it, so it is written if another
   * tag follows.
   */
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
