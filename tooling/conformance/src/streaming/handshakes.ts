// The handshake against recordings. A second block answers a random first one, so a recording cannot answer ours: our
// blocks are judged by a checker on node:crypto, and that checker by the manifest's verdicts on the recordings.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { type Connection, clientHandshake, HANDSHAKE_BYTES, serverHandshake } from "@amfkit/rtmp";

export interface Verdict {
  digestOffset: number | null;
  second: "signed" | "echo" | "echo-from-byte-8";
}

/** One direction of a recording, from its first byte. */
export interface Recorded {
  bytes: Uint8Array;
  verdict: Verdict;
}

const PLAYER = "Genuine Adobe Flash Player 001";
const SERVER = "Genuine Adobe Flash Media Server 001";
const TAIL = Buffer.from("f0eec24a8068bee82e00d0d1029e7e576eec5d2d29806fab93b8e636cfeb31ae", "hex");

const hmac = (key: string | Buffer, data: Buffer): Buffer => createHmac("sha256", key).update(data).digest();
const firstOf = (sent: Uint8Array): Buffer => Buffer.from(sent.subarray(1, 1537));

function digestOffsetIn(block: Buffer, name: string): number | null {
  for (const base of [8, 772]) {
    const at = base + 4 + (block.subarray(base, base + 4).reduce((sum, byte) => sum + byte) % 728);
    const others = Buffer.concat([block.subarray(0, at), block.subarray(at + 32)]);
    if (hmac(name, others).equals(block.subarray(at, at + 32))) return at;
  }
  return null;
}

function verdictOn(sent: Uint8Array, name: string, received: Uint8Array): Verdict | undefined {
  const [peers, second] = [firstOf(received), Buffer.from(sent.subarray(1537, HANDSHAKE_BYTES))];
  const digestOffset = digestOffsetIn(firstOf(sent), name);
  if (second.equals(peers)) return { digestOffset, second: "echo" };
  if (second.subarray(8).equals(peers.subarray(8))) return { digestOffset, second: "echo-from-byte-8" };
  const at = digestOffsetIn(peers, name === PLAYER ? SERVER : PLAYER) ?? 0;
  const key = hmac(Buffer.concat([Buffer.from(name), TAIL]), peers.subarray(at, at + 32));
  return hmac(key, second.subarray(0, 1504)).equals(second.subarray(1504))
    ? { digestOffset, second: "signed" }
    : undefined;
}

export async function matchHandshake(client: Recorded, server: Recorded): Promise<void> {
  const sides = [
    { name: PLAYER, own: client, peer: server, shake: (peer: Connection) => clientHandshake(peer, { digest: true }) },
    { name: SERVER, own: server, peer: client, shake: serverHandshake },
  ];
  for (const { name, own, peer, shake } of sides) {
    const { digestOffset, second } = own.verdict;
    assert.deepEqual(verdictOn(own.bytes, name, peer.bytes), { digestOffset, second });

    const pieces = [peer.bytes.subarray(0, 700), peer.bytes.subarray(700)].values();
    const written: Uint8Array[] = [];
    const { kind, rest } = await shake({ read: async () => pieces.next(), write: (bytes) => written.push(bytes) });
    const ours = verdictOn(Buffer.concat(written), name, peer.bytes);
    const isDigest = peer.verdict.digestOffset !== null;
    assert.deepEqual([kind, ours?.second], isDigest ? ["digest", "signed"] : ["plain", "echo"]);
    assert.equal(ours?.digestOffset !== null, isDigest || name === PLAYER);
    assert.deepEqual(rest, peer.bytes.subarray(HANDSHAKE_BYTES));
  }
}
