import { fromHex, toHex } from "@amfkit/bytes/core";
import type { ClassDefinition } from "../classes/definition.ts";
import { AmfError, within } from "../errors.ts";
import type { Properties } from "../values/properties.ts";
import { flaggedFields, flagsFor, readFlags, sectionsOf, writeFlags } from "../wire/flex-layout.ts";

const PACKED = "Bytes";
const ID_BYTES = 16;
/** Only an id in exactly this form is packed, since unpacking gives this form. */
const PACKABLE_ID = /^[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}$/;

/** DSA, DSK or DSC, read into the same class as the long form. */
export function smallMessageClass(alias: string, create: () => object): ClassDefinition {
  const sections = sectionsOf(alias) ?? [];
  return {
    alias,
    create,
    external: {
      read(instance, source) {
        const message = instance as Properties;
        for (const section of sections) {
          for (const field of flaggedFields(section, readFlags(source.reader))) {
            try {
              const value = source.read();
              if (field?.endsWith(PACKED)) message[field.slice(0, -PACKED.length)] = unpackId(value);
              else if (field) message[field] = value;
            } catch (error) {
              throw within(error, field);
            }
          }
        }
      },
      write(instance, sink) {
        const fieldValue = (field: string): unknown => smallField(instance as Properties, field);
        for (const section of sections) {
          const flags = flagsFor(section, (field) => fieldValue(field) !== null);
          writeFlags(sink.writer, flags);
          for (const field of flaggedFields(section, flags)) {
            try {
              sink.write(fieldValue(field as string));
            } catch (error) {
              throw within(error, field);
            }
          }
        }
      },
    },
  };
}

/** Whether the small form has a field for every member of `message`. */
export function fitsSmallForm(alias: string, message: object): boolean {
  const fields = sectionsOf(alias)?.flat(2) ?? [];
  return Object.keys(message).every((key) => fields.includes(key) && !key.endsWith(PACKED));
}

/** What is written for `field`, or null if it is left out. */
function smallField(message: Properties, field: string): unknown {
  const packed = field.endsWith(PACKED);
  const value = message[packed ? field.slice(0, -PACKED.length) : field] ?? null;
  const packable = field.includes("Id") && typeof value === "string" && PACKABLE_ID.test(value);
  if (packed) return packable ? fromHex(value.replaceAll("-", "")) : null;
  // Operation 0 is written although BlazeDS omits it, because BlazeDS reads a missing one as "unknown".
  return packable || (value === 0 && field.startsWith("time")) ? null : value;
}

function unpackId(bytes: unknown): string | null {
  if (bytes === null) return null;
  if (!(bytes instanceof Uint8Array) || bytes.length !== ID_BYTES) {
    throw new AmfError("MALFORMED", "A packed message id is not 16 bytes");
  }
  return toHex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
