// The bodies of Flex's externalizable classes, as Apache Flex BlazeDS reads and writes them.
import { AmfError } from "../errors.ts";

// The body of each of these three classes is exactly one AMF3 value.
export const ARRAY_COLLECTION = "flex.messaging.io.ArrayCollection";
export const ARRAY_LIST = "flex.messaging.io.ArrayList";
export const OBJECT_PROXY = "flex.messaging.io.ObjectProxy";

export function isCollectionAlias(alias: string): boolean {
  return alias === ARRAY_COLLECTION || alias === ARRAY_LIST || alias === OBJECT_PROXY;
}

/** The suffix of field names that hold an id as 16 bytes, such as `clientIdBytes`. */
export const PACKED = "Bytes";

/** One class level of a small message: for each flag byte, the fields that its bits stand for, lowest bit first. */
export type Section = readonly (readonly string[])[];

const ABSTRACT: Section = [
  ["body", "clientId", "destination", "headers", "messageId", "timestamp", "timeToLive"],
  ["clientIdBytes", "messageIdBytes"],
];
const ASYNC: Section = [["correlationId", "correlationIdBytes"]];

/** The sections of DSA, DSK or DSC. Each is its flag bytes, then one AMF3 value for each set bit. */
export function sectionsOf(alias: string): readonly Section[] | undefined {
  if (alias === "DSA") return [ABSTRACT, ASYNC];
  if (alias === "DSK") return [ABSTRACT, ASYNC, []];
  return alias === "DSC" ? [ABSTRACT, ASYNC, [["operation"]]] : undefined;
}

export const MORE_FLAGS = 0x80;
/** BlazeDS reads a value for each set reserved bit below bit 6, but none for bit 6. */
const VALUELESS_RESERVED_BIT = 6;

/** Real messages have one or two flag bytes in a section. */
export const MOST_FLAG_BYTES = 64;

export function readFlags(reader: { u8(): number }): number[] {
  const flags: number[] = [];
  for (let byte = MORE_FLAGS; byte & MORE_FLAGS; ) {
    if (flags.length === MOST_FLAG_BYTES) throw new AmfError("MALFORMED", "A Flex message's flags do not end");
    byte = reader.u8();
    flags.push(byte & ~MORE_FLAGS);
  }
  return flags;
}

export function writeFlags(writer: { u8(byte: number): void }, flags: readonly number[]): void {
  for (let index = 0; index < flags.length; index++) {
    writer.u8(flags[index] | (index < flags.length - 1 ? MORE_FLAGS : 0));
  }
}

/** The values that follow `flags`, in order: a field's name, or `undefined` for a reserved bit. */
export function* flaggedFields(section: Section, flags: readonly number[]): Generator<string | undefined> {
  for (let index = 0; index < flags.length; index++) {
    for (let bit = 0; flags[index] >> bit; bit++) {
      const name = section[index]?.[bit];
      if (flags[index] & (1 << bit) && (name || bit < VALUELESS_RESERVED_BIT)) yield name;
    }
  }
}

/** The fewest flag bytes that announce the fields for which `has` is true. */
export function flagsFor(section: Section, has: (field: string) => boolean): number[] {
  const flags = section.map((names) => names.reduce((byte, name, bit) => (has(name) ? byte | (1 << bit) : byte), 0));
  while (flags.at(-1) === 0) flags.pop();
  return flags.length > 0 ? flags : [0];
}
