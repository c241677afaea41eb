// One direction each of three short RTMP conversations.
import { RemotingMessage } from "@amfkit/amf";
import { concatBytes } from "@amfkit/bytes/core";
import { ChunkEncoder, encodeMessage, HANDSHAKE_BYTES, type OutgoingMessage } from "@amfkit/rtmp";
import { sampleTags } from "./flv.ts";

const command = (...values: unknown[]): OutgoingMessage => encodeMessage({ kind: "command", values });

function chunksOf(messages: OutgoingMessage[]): Uint8Array {
  const encoder = new ChunkEncoder();
  return concatBytes(messages.map((message) => encoder.encode(message)));
}

/** What a publisher sends after the handshake. */
export function publisherChunks(): Uint8Array {
  const address = { app: "live", tcUrl: "rtmp://studio.example/live", type: "nonprivate" };
  return chunksOf([
    command("connect", 1, { ...address, flashVer: "FMLE/3.0 (compatible; amfkit sample)" }),
    command("createStream", 2, null),
    { ...command("publish", 3, null, "lighthouse", "live"), stream: 1 },
    encodeMessage({ kind: "setChunkSize", size: 100 }),
    ...sampleTags(4).map((tag) => ({ ...tag, stream: 1 })),
    command("deleteStream", 4, null, 1),
  ]);
}

/** The same, after a plain handshake. */
export function publisherCapture(): Uint8Array {
  const handshake = Uint8Array.from({ length: HANDSHAKE_BYTES }, (_, at) => (at < 9 ? 0 : at * 167 + (at >> 3)));
  handshake[0] = 3;
  return concatBytes([handshake, publisherChunks()]);
}

/** What a server sends a player late in a long stream: control, a shared object, an aggregate, extended timestamps. */
export function serverChunks(): Uint8Array {
  const late = sampleTags(2).map((tag) => ({ ...tag, timestamp: tag.timestamp + 20_000_000 }));
  return chunksOf([
    encodeMessage({ kind: "windowSize", size: 2_500_000 }),
    encodeMessage({ kind: "peerBandwidth", size: 2_500_000, limit: 2 }),
    encodeMessage({ kind: "userControl", event: 0, stream: 1 }),
    command("_result", 1, null, { level: "status", code: "NetConnection.Connect.Success" }),
    encodeMessage({
      kind: "sharedObject",
      amf3: true,
      name: "room",
      version: 1,
      persistent: true,
      events: [
        { kind: "useSuccess" },
        { kind: "change", entries: Object.entries({ keeper: { name: "Wren" }, guests: 2 }) },
        { kind: "send", values: ["chat", "hello"] },
      ],
    }),
    { ...encodeMessage({ kind: "aggregate", messages: late }), stream: 1, chunkStream: 320 },
    encodeMessage({ kind: "abort", chunkStream: 320 }),
  ]);
}

/** The body of a Flex call: type 17, with no name. */
export function flexCallBody(): Uint8Array {
  const call = new RemotingMessage({ destination: "shop", operation: "price", body: ["shop", 3], messageId: "1" });
  return encodeMessage({ kind: "command", amf3: true, values: [null, 2, null, call] }).data;
}
