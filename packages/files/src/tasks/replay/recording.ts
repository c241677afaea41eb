// The remoting calls in a HAR, each with what the server answered.

import { CommandOperation, type Packet } from "@amfkit/amf";
import type { PathStep } from "@amfkit/amf/document";
import type { Content } from "../../core/format.ts";
import type { Gap, Group, HttpFacts, Part } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { flexMessageIn } from "../../formats/amf/flex-message.ts";
import { type PartReader, readPart } from "../../formats/container/parts.ts";
import { noticeOf } from "../../text/notice.ts";

/** Why a body gives no packet. */
export type Unread = Pick<Gap, "kind" | "reason" | "cause">;

export const LEFT_OUT: Unread = { kind: "gap", reason: "is not in the HAR." };

/** A request whose body is a packet, or was one before the HAR damaged it. */
export interface Exchange extends HttpFacts {
  /** The index of the entry in the HAR. */
  index: number;
  /** The names of the operations, or the URL if the request does not reveal them. */
  label: string;
  url: string;
  status: number;
  request: Part | Unread;
  response: Part | Unread | undefined;
}

export interface Recording {
  exchanges: Exchange[];
  /** How many requests opened a stream. They are not among the exchanges. */
  streamCount: number;
}

export interface ReadPacket extends PartReader {
  packet: Packet;
}

/** Matches the URL that opens or closes a stream. The gateway of @amfkit/remoting has its own unexported copy. */
const STREAM_COMMAND = /[?&]command=(open|close)(&|$)/;

/** `undefined` if `content` is no HAR. `endpoint` keeps only the requests whose URL contains it. */
export function recordingOf(content: Content, endpoint = ""): Recording | undefined {
  const root = content.parts?.();
  const entries = root?.type === "HAR" && (root.members.get("entries") as Group);
  if (!entries) return undefined;
  const recording: Recording = { exchanges: [], streamCount: 0 };
  for (const [index, { members, http, text = "" }] of entries.members as Map<number, Group>) {
    const [method, url, status] = ["method", "url", "status"].map((name) => {
      const fact = members.get(name);
      return fact?.kind === "fact" ? String(fact.value) : "";
    });
    if (!url.includes(endpoint)) continue;
    const command = STREAM_COMMAND.exec(url)?.[1];
    if (command === "open") recording.streamCount++;
    const [request = LEFT_OUT, response] = ["request", "response"].map(
      (side) => members.get(side) as Part | Unread | undefined,
    );
    const isCall =
      request.kind === "part"
        ? isPacket(request)
        : method.toUpperCase() === "POST" && (response?.kind !== "part" || isPacket(response));
    if (http && isCall && !command) {
      recording.exchanges.push({ ...http, index, label: text, url, status: Number(status), request, response });
    }
  }
  return recording;
}

function isPacket({ format }: Part): boolean {
  return format === "packet" || format === "amfx";
}

/** The packet in a body, or why there is none. */
export function packetIn(body: Part | Unread, path: PathStep[], options: FileOptions): ReadPacket | Unread {
  if (body.kind === "gap") return body;
  try {
    const reader = readPart(body, path, options);
    const decoded = reader.codec.decode(body.bytes, reader.options);
    if ("packet" in decoded) return { ...reader, packet: decoded.packet };
    return { kind: "gap", reason: "is not a packet." };
  } catch (error) {
    // Even a limit ends only this call, since the calls before it have already been made.
    const cause = noticeOf(error);
    return { kind: "gap", reason: `cannot be read. ${cause.message}`, cause };
  }
}

export function isPoll({ value }: Packet["messages"][number]): boolean {
  return flexMessageIn(value)?.operation === CommandOperation.poll;
}
