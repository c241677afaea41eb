// A part is a packet of one message and no headers. Encoding each message alone fixes its value at that moment, and
// lets it fail without the others. From then on only bytes move, so no constructor, getter or setter runs again.
import type { Packet, PacketMessage } from "@amfkit/amf";
import { concatBytes, decodeUtf8, encodeUtf8, viewOf } from "@amfkit/bytes/core";
import type { Bytes } from "./body.ts";
import { type Encoding, encodeBody, type WireOptions } from "./encoding.ts";

/** A packet without headers starts with its version, a header count of 0 and its message count. */
const HEADLESS_START = 6;
const LENGTH_FIELD_BYTES = 4;
const TAG_START = 0x3c;
const TAG_END = 0x3e;
const AMFX_END = "</amfx>";
const AMFX_PART_END = `</body>${AMFX_END}`;
/** Our writer escapes every `<` of a text or an attribute, so each of these is a tag. */
const AMFX_TAG = /<(\w+)(?: id="(\d+)")?(\/?)/g;
const STRETCH_BYTES = 65_536;
const LONGEST_REFERENCE = 32;
/** The table that an element takes a slot of, or refers to. */
const AMFX_TABLES: Readonly<Record<string, "strings" | "traits" | "objects" | undefined>> = {
  string: "strings",
  traits: "traits",
  object: "objects",
  array: "objects",
  date: "objects",
  dictionary: "objects",
  ref: "objects",
};

export function encodePart(message: PacketMessage, encoding: Encoding, options: WireOptions): Bytes {
  return encodeBody({ headers: [], messages: [message] }, encoding, options);
}

/** The bytes of a part's value alone. */
export function valueIn(part: Bytes, encoding: Encoding): Bytes {
  if (encoding === "amfx") {
    const bodyTagEnd = part.indexOf(TAG_END, part.indexOf(TAG_END) + 1);
    return part.subarray(bodyTagEnd + 1, -AMFX_PART_END.length);
  }
  const afterName = (start: number): number => start + 2 + viewOf(part).getUint16(start);
  return part.subarray(afterName(afterName(HEADLESS_START)) + LENGTH_FIELD_BYTES);
}

/** The part whose value is `pieces`, which are encoded already. */
export function partAround(address: Omit<PacketMessage, "value">, pieces: Uint8Array[], encoding: Encoding): Bytes {
  const empty = encodePart({ ...address, value: null }, encoding, {});
  const placeholder = valueIn(empty, encoding);
  const start = placeholder.byteOffset - empty.byteOffset;
  const part = concatBytes([empty.subarray(0, start), ...pieces, empty.subarray(start + placeholder.length)]);
  if (encoding !== "amfx") viewOf(part).setUint32(start - LENGTH_FIELD_BYTES, part.length - start);
  return part;
}

/** One packet with `headers` and the messages of `parts`. */
export function joinParts(headers: Packet["headers"], parts: Bytes[], encoding: Encoding, options: WireOptions): Bytes {
  if (parts.length === 1 && headers.length === 0) return parts[0];
  const start = encodeBody({ headers, messages: [] }, encoding, options);
  if (encoding === "amfx") return joinAmfx([start, ...parts]);
  // A part from another server may hold several messages.
  const count = parts.reduce((sum, part) => sum + viewOf(part).getUint16(HEADLESS_START - 2), 0);
  viewOf(start).setUint16(start.length - 2, count);
  return concatBytes([start, ...parts.map((part) => part.subarray(HEADLESS_START))]);
}

/** AMFX numbers references across the whole packet, so those of each document move up by the slots before it. */
function joinAmfx(documents: Bytes[]): Bytes {
  const taken = { strings: 0, traits: 0, objects: 0 };
  const pieces = documents.flatMap((document, index) => {
    const before = { ...taken };
    const renumber = (tag: string, name: string, id: string | undefined, slash: string): string => {
      const table = AMFX_TABLES[name];
      if (table && id !== undefined) return `<${name} id="${Number(id) + before[table]}"${slash}`;
      const isEmptyString = name === "string" && slash !== "";
      if (table && !isEmptyString) taken[table]++;
      return tag;
    };
    const start = index === 0 ? 0 : document.indexOf(TAG_END) + 1;
    return replaceTags(document.subarray(start, -AMFX_END.length), renumber);
  });
  return concatBytes([...pieces, encodeUtf8(AMFX_END)]);
}

/** Replaces tags in pieces of about STRETCH_BYTES, since a whole reply may be too large for one string. */
function replaceTags(xml: Bytes, replace: (tag: string, ...groups: string[]) => string): Bytes[] {
  const pieces: Bytes[] = [];
  for (let start = 0; start < xml.length; ) {
    // A stretch ends after the last tag's name and id. What follows up to the next tag is kept as it is.
    const lastTag = Math.max(xml.lastIndexOf(TAG_START, start + STRETCH_BYTES), start);
    const nextTag = xml.indexOf(TAG_START, lastTag + 1);
    const end = nextTag < 0 ? xml.length : nextTag;
    let cut = lastTag;
    while (cut < end && cut < lastTag + LONGEST_REFERENCE && xml[cut] < 0x80) cut++;
    pieces.push(encodeUtf8(decodeUtf8(xml, start, cut).replace(AMFX_TAG, replace)), xml.subarray(cut, end));
    start = end;
  }
  return pieces;
}

/** Flex's HTTPChannel finds `body` only in no namespace, although its own requests have one. */
export function withoutNamespace(amfx: Bytes): Bytes {
  return concatBytes([encodeUtf8('<amfx ver="3"'), amfx.subarray(amfx.indexOf(TAG_END))]);
}
