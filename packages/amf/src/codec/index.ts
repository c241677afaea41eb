/**
 * The value model's building blocks, for other encodings of the same values, such as `@amfkit/amfx`.
 * This is meant for the sibling packages: applications need only `@amfkit/amf`.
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
export { atEdge, quote, tooDeep, tooLarge, within } from "../errors.ts";
export { DEFAULT_MAX_DEPTH } from "../options.ts";
export { formatPath, type PathStep } from "../path.ts";
export { ArrayBuilder } from "../values/array-builder.ts";
export { arrayPartsOf } from "../values/array-parts.ts";
export { type Kind, kindOf, unsupported } from "../values/kind.ts";
export type { Budget, Traits } from "../values/typed.ts";
export { isAmf3Integer } from "../wire/amf3-headers.ts";
export { shareable } from "../wire/long-strings.ts";
export { Amf0RunReader } from "./amf0-runs.ts";
export { Cost } from "./costs.ts";
export { hasWeakKeys, setEntry } from "./dictionary.ts";
export { ExternalBodyReader, writeExternalBody } from "./external-body.ts";
