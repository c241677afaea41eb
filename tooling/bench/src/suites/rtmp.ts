import { concatBytes } from "@amfkit/bytes/core";
import { ChunkDecoder, ChunkEncoder, encodeMessage, MessageType } from "@amfkit/rtmp";
import { type Contest, compareSizes, compareWithPeer } from "../streaming/contest.ts";
import { PROFILES, type Tag, Tally } from "../streaming/workloads.ts";

/** What ffmpeg sends unless the server sets another, and what OBS sends. */
const CHUNK_SIZES = [128, 4096];

function chunksOf(tags: Tag[], size: number): Uint8Array {
  const encoder = new ChunkEncoder();
  const messages = [encodeMessage({ kind: "setChunkSize", size }), ...tags.map((tag) => ({ ...tag, stream: 1 }))];
  return concatBytes(messages.map((message) => encoder.encode(message)));
}

function read(pieces: Buffer[]): Tally {
  const tally = new Tally();
  const decoder = new ChunkDecoder();
  for (const piece of pieces) {
    for (const { type, timestamp, data } of decoder.push(piece)) {
      if (type !== MessageType.SET_CHUNK_SIZE) tally.add(timestamp, data, data.length);
    }
  }
  return tally;
}

const contests = PROFILES.flatMap((profile) =>
  CHUNK_SIZES.map((size): Contest => {
    const write = (tags: Tag[]): Uint8Array => chunksOf(tags, size);
    // Large chunks have no target. The peer gains there by reusing a buffer, so that its caller cannot keep a message.
    const hasTarget = size === 128;
    return {
      title: `Decoding chunks of ${size} bytes`,
      format: "rtmp",
      profile,
      write,
      name: "ChunkDecoder",
      read,
      hasTarget,
    };
  }),
);

for (const contest of contests) await compareWithPeer(contest);
for (const contest of contests.slice(-2)) await compareSizes(contest);
