import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodePacket, type Packet } from "@amfkit/amf";
import { decodeAmfx } from "@amfkit/amfx";
import { type NotedPacket, readManifest } from "../amfx/notation.ts";

export type Format = "amf" | "amfx";

/** One request of a conversation with BlazeDS, and its response. */
export interface Step {
  format: Format;
  step: string;
  request: Uint8Array<ArrayBuffer>;
  response: Uint8Array<ArrayBuffer>;
  contentType: string;
  setsCookie: boolean;
  responsePacket: NotedPacket;
}

export function conversation(corpus: string, format: Format): Step[] {
  const folder = join(corpus, "amfx/http");
  type Listed = Omit<Step, "request" | "response"> & { request: string; response: string };
  const read = (file: string): Uint8Array<ArrayBuffer> => Uint8Array.from(readFileSync(join(folder, file)));
  return readManifest<{ steps: Listed[] }>(join(folder, "manifest.json"))
    .steps.filter((step) => step.format === format)
    .map((step) => ({ ...step, request: read(step.request), response: read(step.response) }));
}

export function decodeAs(format: Format, bytes: Uint8Array | ArrayBuffer): Packet {
  return format === "amfx" ? decodeAmfx(bytes) : decodePacket(bytes);
}

/** The members of the Flex message in a packet's first body. */
export function messageIn(packet: Packet): Record<string, unknown> & { headers: Record<string, unknown> } {
  const { value } = packet.messages[0];
  return [value].flat()[0] as ReturnType<typeof messageIn>;
}
