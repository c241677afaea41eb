// node-media-server's two parsers, which work without its sockets.
import { createRequire } from "node:module";
import { Tally } from "./workloads.ts";

interface Packet {
  dts: number;
  size: number;
  data: Buffer;
}

interface Parser {
  onPacketCallback(packet: Packet): void;
  parserData(piece: Buffer): string | null;
  chunkRead(piece: Buffer, start: number, length: number): string | null;
}

const require = createRequire(import.meta.url);

/** It hands over a buffer that the next packet overwrites. */
export const PEER = "node-media-server";
/** With the copy that a caller needs to queue or keep a packet. */
export const PEER_KEEPING = "node-media-server, kept";

export function runPeer(format: "flv" | "rtmp", name: string, pieces: Buffer[]): Tally {
  const parser: Parser = new (require(`node-media-server/src/protocol/${format}.js`))();
  const tally = new Tally();
  parser.onPacketCallback = ({ dts, size, data }) => {
    tally.add(dts, name === PEER_KEEPING ? Buffer.from(data.subarray(0, size)) : data, size);
  };
  for (const piece of pieces) {
    if (format === "flv") parser.parserData(piece);
    else parser.chunkRead(piece, 0, piece.length);
  }
  return tally;
}
