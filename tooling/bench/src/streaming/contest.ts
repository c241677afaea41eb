import assert from "node:assert/strict";
import { type Contender, compare, contender } from "../compare.ts";
import { PEER, PEER_KEEPING, runPeer } from "./peer.ts";
import { type Profile, piecesOf, type Tag, Tally, tagsOf } from "./workloads.ts";

const MEGABYTES = 10;

export interface Contest {
  title: string;
  format: "flv" | "rtmp";
  profile: Profile;
  write(tags: Tag[]): Uint8Array;
  /** How the input is handed over. Default: in pieces of 64 KiB. */
  split?: (bytes: Uint8Array) => Buffer[];
  name: string;
  read(pieces: Buffer[]): Tally;
  /** Whether amfkit is meant to have twice the peer's speed. Default true. */
  hasTarget?: boolean;
}

function entrant(contest: Contest, megabytes: number): (name: string, read: Contest["read"]) => Contender {
  const tags = tagsOf(contest.profile, megabytes);
  const pieces = (contest.split ?? piecesOf)(contest.write(tags));
  const expected = Tally.of(tags);
  return (name, read) =>
    contender({ name, run: () => read(pieces), check: (tally) => assert.deepEqual(tally, expected) });
}

export async function compareWithPeer(contest: Contest): Promise<void> {
  const enter = entrant(contest, MEGABYTES);
  const peers = [PEER, PEER_KEEPING].map((name) => enter(name, (pieces) => runPeer(contest.format, name, pieces)));
  await compare({
    title: `${contest.title}, ${MEGABYTES} MB at ${contest.profile.name}`,
    contenders: [enter(contest.name, contest.read), ...peers],
    targets: contest.hasTarget === false ? [] : [PEER, PEER_KEEPING].map((name) => ({ against: [name], atLeast: 2 })),
    rounds: 15,
  });
}

export async function compareSizes(contest: Contest): Promise<void> {
  const [small, large] = [2, 20].map((times) => times * MEGABYTES);
  await compare({
    title: `${contest.title}, ten times the size (scaled to ${large} MB, so linear is 1x)`,
    contenders: [
      entrant(contest, large)(`${large} MB`, contest.read),
      { ...entrant(contest, small)(`${small} MB`, contest.read), share: small / large },
    ],
    targets: [{ against: [`${small} MB`], atLeast: 1 / 1.5 }],
    rounds: 7,
  });
}
