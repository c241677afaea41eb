// Conversations of two or three Flex clients with BlazeDS about publish and subscribe.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type AsyncMessage, decode, type Packet } from "@amfkit/amf";
import { readManifest } from "../amfx/notation.ts";
import { decodeAs } from "./recordings.ts";

export interface Exchange {
  /** Such as `long-polling/04`. */
  file: string;
  /** Who sent it: `A` or `B`. */
  actor: string;
  url: string;
  requestType: string;
  status: number;
  responseType?: string;
  heldMs: number;
  /** The sizes in which a stream arrived. */
  reads?: number[];
  request: Buffer;
  response: Buffer;
}

export type Message = AsyncMessage & { operation?: number | string; faultCode?: string };

export function messagingConversations(corpus: string): [name: string, exchanges: Exchange[]][] {
  const folder = join(corpus, "messaging");
  type Listed = Omit<Exchange, "request" | "response" | "actor"> & { note: string };
  const { conversations } = readManifest<{ conversations: Record<string, Listed[]> }>(join(folder, "manifest.json"));
  const load = (listed: Listed): Exchange => ({
    ...listed,
    actor: listed.note[0],
    request: readFileSync(join(folder, `${listed.file}.request.bin`)),
    response: readFileSync(join(folder, `${listed.file}.response.bin`)),
  });
  return Object.entries(conversations).map(([name, listed]) => [name, listed.map(load)]);
}

/** `open` or `close` for a request about a stream. */
export function streamCommandOf(url: string): string | undefined {
  return /[?&]command=(\w+)/.exec(url)?.[1];
}

export function packetIn(bytes: Uint8Array): Packet {
  return decodeAs(bytes[0] === 0 ? "amf" : "amfx", bytes);
}

export function messagesIn(bytes: Uint8Array): Message[] {
  return packetIn(bytes).messages.map(({ value }) => [value].flat()[0] as Message);
}

/** The messages of a whole stream, read without the library's own splitter. */
export function streamedIn(stream: Buffer): Message[] {
  const messages: Message[] = [];
  const text = stream.toString("latin1");
  const lengthLine = /\0*([\da-f]+)\r\n/y;
  for (let length = lengthLine.exec(text)?.[1]; length !== "0"; length = lengthLine.exec(text)?.[1]) {
    if (length === undefined) throw new Error("The stream does not end with a length of 0.");
    const frame = stream.subarray(lengthLine.lastIndex, lengthLine.lastIndex + Number.parseInt(length, 16));
    lengthLine.lastIndex += frame.length + 2;
    const isXml = frame.toString("latin1", 0, 1) === "<";
    messages.push(
      isXml ? messagesIn(Buffer.from(`<amfx><body>${frame}</body></amfx>`))[0] : (decode(frame) as Message),
    );
  }
  return messages;
}
