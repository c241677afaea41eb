// Reading DSA, DSK and DSC, which give the same classes as the long forms.
import { bytesIn, toHex } from "@amfkit/bytes/core";
import type { ExternalSource } from "../classes/definition.ts";
import { AmfError, within } from "../errors.ts";
import type { Properties } from "../values/properties.ts";
import { flaggedFields, PACKED, readFlags, type Section } from "../wire/flex-layout.ts";

const ID_BYTES = 16;

export function readSmallMessage(sections: readonly Section[], message: Properties, source: ExternalSource): void {
  for (const section of sections) {
    for (const field of flaggedFields(section, readFlags(source.reader))) {
      try {
        const value = source.read();
        if (field?.endsWith(PACKED)) message[field.replace(PACKED, "")] = value && unpackId(value);
        else if (field) message[field] = value;
      } catch (error) {
        throw within(error, field);
      }
    }
  }
}

function unpackId(value: unknown): string {
  const bytes = bytesIn(value);
  if (bytes?.length !== ID_BYTES) {
    throw new AmfError("MALFORMED", "A Flex message's id is not 16 bytes");
  }
  return toHex(bytes).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
