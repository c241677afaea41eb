// What a request asks for, in a few words, so that a HAR reads as a list of calls.
import { AmfError, CommandOperation, type Packet } from "@amfkit/amf";
import { outline } from "@amfkit/amf/document";
import { Item } from "../../core/item.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { flexMessageIn } from "../amf/flex-message.ts";
import { readPart } from "../container/parts.ts";
import type { Body } from "./body.ts";

/** `shop.buy, shop.list`, or nothing if the request does not tell. */
export function callsIn({ member, intactStart }: Body, options: FileOptions): string {
  if (intactStart) return firstTarget(intactStart, quietly(options));
  if (member?.kind !== "part") return "";
  try {
    const decoded = readPart(member, [], quietly(options)).codec.decode(member.bytes, quietly(options));
    return "packet" in decoded ? decoded.packet.messages.map(nameOfCall).join(", ") : "";
  } catch (error) {
    if (error instanceof AmfError) return "";
    throw error;
  }
}

export function nameOfCall({ target, value }: Packet["messages"][number]): string {
  const message = flexMessageIn(value);
  if (!message) return target;
  const { destination, operation } = message;
  const command = Object.entries(CommandOperation).find(([, code]) => code === operation)?.[0];
  if (command) return `${command} ${typeof destination === "string" ? destination : ""}`.trim();
  if (operation === undefined && typeof destination === "string") return `publish ${destination}`;
  return [destination, operation].filter((name) => typeof name === "string").join(".");
}

/**
 * Reads the first target from the intact start of a damaged packet. Returns "" for Flex's target, which is always
 * "null".
 */
function firstTarget(start: Uint8Array, options: FileOptions): string {
  const root = new Item(outline(start, { ...options, format: "packet" }).root);
  const target = root.childNamed("messages")?.childNamed(0)?.childNamed("target")?.node.text ?? "";
  return target === "null" ? "" : target;
}
