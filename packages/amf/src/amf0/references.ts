import { Amf3Decoder } from "../amf3/decoder.ts";
import type { ReadOptions } from "../options.ts";
import type { Amf0Scope } from "../wire/amf0-numbering.ts";
import { type Survey, surveyAmf0 } from "../wire/amf0-survey.ts";
import { WireReader } from "../wire/reader.ts";

/** Surveys the scope that begins at `start`. AMF3 parts are decoded, since only its class can skip an externalizable. */
export function surveyScope(bytes: Uint8Array, start: number, scope: Amf0Scope, options: ReadOptions): Survey {
  const reader = new WireReader(bytes, options.maxDepth);
  reader.position = start;
  const amf3 = new Amf3Decoder(reader, options);
  return surveyAmf0(reader, scope, () => amf3.read());
}
