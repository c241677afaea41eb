/**
 * Reads, writes, edits and repairs FLV files: tags, script data and the keyframe index.
 * @module
 */
export { FlvDecoder, readFlv } from "./container/read.ts";
export { createFlvDecoderStream, createFlvEncoderStream } from "./container/streams.ts";
export {
  type Flv,
  type FlvHeader,
  type FlvPart,
  type FlvTag,
  type FlvTrailing,
  isFlv,
  type NewTag,
  TagType,
} from "./container/tags.ts";
export { writeFlv } from "./container/write.ts";
export type { CuePoint } from "./edit/cue-points.ts";
export { editFlv, editFlvPieces, editFlvStream, type FlvPieces } from "./edit/edit.ts";
export type { FlvEdits } from "./edit/plan.ts";
export { isKeyframe, type MediaHeader, readMediaHeader } from "./media/header.ts";
export type { FlvOptions, FlvWarning } from "./options.ts";
export { type FlvChange, type FlvRepairOptions, repairFlv, repairFlvPieces } from "./repair/repair.ts";
export { editScriptTag } from "./script/draft.ts";
export { hasScriptData, locateScriptData, type ScriptRange, type ScriptTag } from "./script/locate.ts";
export { decodeScriptTag, encodeScriptTag, type ScriptTagOptions } from "./script/values.ts";
