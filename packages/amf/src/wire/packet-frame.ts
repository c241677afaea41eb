// The remoting envelope (AMF 0 specification, section 4.1): a version, counted headers, counted messages.
import { viewOf } from "@amfkit/bytes/core";
import { AmfError, within } from "../errors.ts";
import * as Cost from "../values/costs.ts";
import type { WireReader } from "./reader.ts";
import { MAX_U16, type WireWriter } from "./writer.ts";

/**
 * A lower bound for a packet with one header or message: the version, both counts, an empty name and a one-byte value.
 */
const SHORTEST_USEFUL_PACKET = 14;

/** Version 1 marks Flash Media Server, and reads as version 0. */
export function isPacketVersion(version: unknown): version is number {
  return version === 0 || version === 1 || version === 3;
}

export function checkPacketVersion(version: unknown, offset?: number): number {
  if (isPacketVersion(version)) return version;
  throw new AmfError("UNSUPPORTED_VERSION", `A packet's version must be 0 or 3, but is ${JSON.stringify(version)}`, {
    offset,
  });
}

/**
 * A quick test for a packet: a version and a count, followed by a name and room for a value. Only decoding can confirm
 * it.
 */
export function startsLikePacket(bytes: Uint8Array): boolean {
  if (bytes.length < SHORTEST_USEFUL_PACKET) return false;
  const view = viewOf(bytes);
  // With no headers, the count of messages follows.
  const countAt = view.getUint16(2) > 0 ? 2 : 4;
  const nameEnd = countAt + 4 + view.getUint16(countAt + 2);
  return isPacketVersion(view.getUint16(0)) && view.getUint16(countAt) > 0 && nameEnd + 6 <= bytes.length;
}

export function readList<Item>(reader: WireReader, name: string, readItem: (index: number) => Item): Item[] {
  const items: Item[] = [];
  const count = reader.u16();
  try {
    while (items.length < count) {
      reader.meter.spend(Cost.OBJECT + Cost.ITEM);
      items.push(readItem(items.length));
    }
  } catch (error) {
    throw within(error, name, items.length);
  }
  return items;
}

export function writeList<Item>(
  writer: WireWriter,
  name: string,
  items: readonly Item[],
  write: (item: Item) => void,
): void {
  if (items.length > MAX_U16) throw new AmfError("LIMIT_EXCEEDED", `A packet holds at most ${MAX_U16} ${name}`);
  writer.u16(items.length);
  for (const [index, item] of items.entries()) {
    try {
      write(item);
    } catch (error) {
      throw within(error, name, index);
    }
  }
}

/** Writes a value after its length field, which holds the true size, as Flash writes it. */
export function writeSized(writer: WireWriter, writeValue: () => void): void {
  const field = writer.claim(4);
  try {
    writeValue();
  } catch (error) {
    throw within(error, "value");
  }
  writer.view.setUint32(field, writer.position - field - 4);
}
