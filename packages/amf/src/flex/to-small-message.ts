import { fromHex } from "@amfkit/bytes/core";
import type { ClassDefinition, ExternalCodec, ExternalSink } from "../classes/definition.ts";
import { within } from "../errors.ts";
import { DEFINITION, hide } from "../values/brands.ts";
import { type Properties, setProperty } from "../values/properties.ts";
import { traitsOf } from "../values/typed.ts";
import { flaggedFields, flagsFor, PACKED, type Section, sectionsOf, writeFlags } from "../wire/flex-layout.ts";
import { builtInClass } from "./built-in.ts";
import { type AbstractMessage, MESSAGE_PACKAGE } from "./messages.ts";

const SMALL_ALIASES = { AsyncMessage: "DSA", AcknowledgeMessage: "DSK", CommandMessage: "DSC" };
/** Only an id in exactly this form is packed into bytes, because any other would not unpack to the same text. */
const PACKABLE_ID = /^[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}$/;

/**
 * Returns a copy of a Flex message that is encoded in its small form: DSA, DSK or DSC. Use it for a peer that has sent
 * the `DSMessagingVersion` header.
 * The message itself is returned if its class has no small form, or if it has members that the small form cannot hold.
 * @example
 * ```ts
 * import { AcknowledgeMessage, encode, toSmallMessage } from "@amfkit/amf";
 *
 * const reply = new AcknowledgeMessage({ body: "done" });
 * console.log(encode(toSmallMessage(reply)).length < encode(reply).length); // => true
 * ```
 */
export function toSmallMessage<Message extends AbstractMessage>(message: Message): Message {
  const className = traitsOf(message)?.className;
  const [, alias = ""] = Object.entries(SMALL_ALIASES).find(([name]) => MESSAGE_PACKAGE + name === className) ?? [];
  const sections = sectionsOf(alias);
  const fields = sections?.flat(2).filter((field) => !field.endsWith(PACKED)) ?? [];
  if (!sections || !Object.keys(message).every((key) => fields.includes(key))) return message;

  const readOnly = builtInClass(alias) as ClassDefinition;
  const write: ExternalCodec["write"] = (instance, sink) => writeSections(sections, instance as Properties, sink);
  // The copy needs its own prototype, because the encoder caches classes by prototype.
  const prototype = Object.create(Object.getPrototypeOf(message));
  hide(prototype, DEFINITION, { ...readOnly, external: { ...readOnly.external, write } });
  const copy = Object.create(prototype);
  for (const [key, value] of Object.entries(message)) setProperty(copy, key, value);
  return copy;
}

function writeSections(sections: readonly Section[], message: Properties, sink: ExternalSink): void {
  for (const section of sections) {
    const flags = flagsFor(section, (field) => smallField(message, field) !== null);
    writeFlags(sink.writer, flags);
    for (const field of flaggedFields(section, flags)) {
      try {
        sink.write(smallField(message, field as string), field?.endsWith(PACKED) ? "asIs" : undefined);
      } catch (error) {
        throw within(error, field);
      }
    }
  }
}

/** What is written for `field`, or null if it is left out. */
function smallField(message: Properties, field: string): unknown {
  const value = message[field.replace(PACKED, "")] ?? null;
  const packable = field.includes("Id") && typeof value === "string" && PACKABLE_ID.test(value);
  if (field.endsWith(PACKED)) return packable ? fromHex(value.replaceAll("-", "")) : null;
  // Operation 0 is written although BlazeDS omits it, because BlazeDS reads a missing one as "unknown".
  return packable || (value === 0 && field.startsWith("time")) ? null : value;
}
