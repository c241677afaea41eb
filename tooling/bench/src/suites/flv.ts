import { FlvDecoder, readFlv, writeFlv } from "@amfkit/flv";
import { type Contest, compareSizes, compareWithPeer } from "../streaming/contest.ts";
import { PROFILES, Tally } from "../streaming/workloads.ts";

function inPieces(pieces: Buffer[]): Tally {
  const tally = new Tally();
  const decoder = new FlvDecoder();
  for (const piece of pieces) {
    for (const part of decoder.push(piece)) {
      if (typeof part.type === "number") tally.add(part.timestamp, part.data, part.data.length);
    }
  }
  return tally;
}

const contests = PROFILES.flatMap((profile): Contest[] => {
  const write: Contest["write"] = (tags) => writeFlv({ hasAudio: true, hasVideo: true, tags });
  const split = (bytes: Uint8Array): Buffer[] => [Buffer.from(bytes.buffer)];
  const whole = ([bytes]: Buffer[]): Tally => Tally.of(readFlv(bytes).tags);
  return [
    { title: "Splitting a whole FLV", format: "flv", profile, write, split, name: "readFlv", read: whole },
    { title: "Splitting an FLV in pieces", format: "flv", profile, write, name: "FlvDecoder", read: inPieces },
  ];
});

for (const contest of contests) await compareWithPeer(contest);
for (const contest of contests.slice(-2)) await compareSizes(contest);
