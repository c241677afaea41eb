/**
 * Building blocks for other encodings of AMF's values, such as `@amfkit/amfx`. This entry point is meant for amfkit's
 * own packages. Applications need only `@amfkit/amf`.
 * @module
 */
export type { ClassDefinition, ExternalCodec, ObjectFactory } from "../classes/definition.ts";
export { Filling } from "../classes/filling.ts";
export { memberOf } from "../classes/instances.ts";
export { layoutOf } from "../classes/layout.ts";
export { classNamed, classOf, classToWrite } from "../classes/lookup.ts";
export {
  costOf,
  objectFactoryFor,
  unknownExternalizable,
} from "../classes/object-factory.ts";
export { type Replace, replacing } from "../classes/replacer.ts";
export { atEdge, quote, tooDeep, tooLarge, within } from "../errors.ts";
export { standInFor } from "../flex/stand-ins.ts";
export { checkLimits, DEFAULT_MAX_DEPTH, type Limits } from "../limits.ts";
export { type PacketLayout, readPacket } from "../packet.ts";
export { type EntryHalf, entryStep, findEntry, formatPath, type PathStep } from "../path.ts";
export { ArrayBuilder } from "../values/array-builder.ts";
export { arrayPartsOf } from "../values/array-parts.ts";
export { type Kind, kindOf, unsupported } from "../values/kind.ts";
export type { Budget, Traits } from "../values/typed.ts";
export { isAmf3Integer } from "../wire/amf3-headers.ts";
export { shareable } from "../wire/long-strings.ts";
export {
  AMF0_ECMA_ARRAY,
  AMF0_NULL,
  AMF0_NUMBER,
  AMF0_OBJECT,
  AMF0_OBJECT_END,
  AMF0_STRICT_ARRAY,
  AMF0_STRING,
  AMF0_SWITCH,
  AMF0_TYPED_OBJECT,
  AMF3_ARRAY,
  AMF3_BYTE_ARRAY,
  AMF3_DICTIONARY,
  AMF3_OBJECT,
  AMF3_STRING,
  AMF3_XML_DOCUMENT,
} from "../wire/markers.ts";
export { Amf0RunReader } from "./amf0-runs.ts";
export { Cost } from "./costs.ts";
export { hasWeakKeys, setEntry } from "./dictionary.ts";
export { ExternalBodyReader, writeExternalBody } from "./external-body.ts";
