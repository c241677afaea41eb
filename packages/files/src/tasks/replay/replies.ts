// One call's reply, found in a packet and compared with another.

import type { PathStep } from "@amfkit/amf/document";
import { Item } from "../../core/item.ts";
import type { FileOptions } from "../../core/options.ts";
import type { OutlineNode } from "../../core/outline.ts";
import { targetOf } from "../../core/references.ts";
import type { Fields } from "../../formats/amf/flex-message.ts";
import { errorOf } from "../../text/notice.ts";
import { type Difference, differencesBetween } from "../outline/compare.ts";
import type { Summary } from "../outline/finding.ts";
import { type Call, pairInExchange, type Reply, trafficOf } from "../types/calls.ts";
import type { ReadPacket } from "./recording.ts";

const FAULT_MEMBERS = ["faultCode", "faultString", "faultDetail", "rootCause", "extendedData"];
/** Stands in for a missing member, because a small message leaves out members that are null. */
const NULL: OutlineNode = { type: "null", start: 0, end: 0, fields: [], children: [] };

export interface FoundReply extends Reply {
  /** The path from the packet to the reply's value. */
  path: PathStep[];
  item(): Item;
}

/**
 * Whether to ignore a value. `path` starts at the packet, and `inResult` is the same place from the result or fault.
 */
export type Ignores = (path: PathStep[], inResult?: PathStep[]) => boolean;

/** The reply to each call that has one. A server may answer in any order. */
export function repliesTo(calls: Call[], response: ReadPacket): Map<Call, FoundReply> {
  let root: Item | undefined;
  const itemAt = (path: PathStep[]): Item => {
    if (!root) {
      const outline = response.content.outline({ bare: true });
      if (outline.problem) throw errorOf(outline.problem);
      root = new Item(outline.root);
    }
    return path.reduce(memberOf, root);
  };
  const replies = response.packet.messages.flatMap((message, index): FoundReply[] => {
    const reply = trafficOf(message);
    if (reply.kind !== "reply" || message.target.endsWith("/onDebugEvents")) return [];
    const path = ["messages", index, "value"];
    return [{ ...reply, path, item: () => itemAt(path) }];
  });
  return new Map([...pairInExchange([...calls, ...replies])].map(([reply, call]) => [call, reply as FoundReply]));
}

/**
 * The differences that a client's code could see, with paths from the packet. Flex's ids, timestamps and `DS` headers
 * are not compared, and neither is the choice of a small or a long message.
 */
export function replyDifferences(
  call: Call,
  recorded: FoundReply | undefined,
  replayed: FoundReply,
  ignores: Ignores,
  options: FileOptions,
): Difference[] {
  const isFault = replayed.outcome === "fault";
  if (!recorded || (recorded.outcome === "fault") !== isFault) {
    const { path } = recorded ?? replayed;
    if (ignores(path)) return [];
    return [{ path, addresses: [], first: recorded && outcomeOf(recorded), second: outcomeOf(replayed) }];
  }
  const compare = (way: PathStep[], resultWay = way): Difference[] => {
    const start = [...recorded.path, ...way];
    const [first, second] = [recorded, replayed].map((reply) => way.reduce(memberOf, reply.item()));
    const isIgnored = (path: PathStep[]): boolean => ignores([...start, ...path], [...resultWay, ...path]);
    const differences = differencesBetween(first, second, { ...options, isIgnored });
    return differences.map((each) => ({ ...each, path: [...start, ...each.path] }));
  };
  // The body of a command's acknowledgement only describes the channel, so it is not compared.
  if (typeof call.message?.operation === "number" && !isFault) return [];
  if (!call.message || !recorded.message || !replayed.message) return compare([]);
  const headerNames = new Set([recorded, replayed].flatMap(({ message }) => Object.keys(message?.headers ?? {})));
  return [
    ...(isFault ? FAULT_MEMBERS.flatMap((name) => compare([name])) : compare(["body"], [])),
    ...[...headerNames].filter((name) => !name.startsWith("DS")).flatMap((name) => compare(["headers", name])),
  ];
}

function memberOf(holder: Item, step: PathStep): Item {
  return targetOf(holder.childNamed(step) ?? new Item(NULL));
}

export function outcomeOf({ outcome, value }: Reply): Summary {
  if (outcome !== "fault") return { type: "a", text: "result", childCount: 0 };
  const { faultCode, code, faultString, description, message } = Object(value) as Fields;
  const words = [faultCode ?? code, faultString ?? description ?? message].filter((each) => typeof each === "string");
  return { type: "fault", text: words.join(": "), childCount: 0 };
}
