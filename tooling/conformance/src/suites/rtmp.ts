import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { readFlv } from "@amfkit/flv";
import * as rtmp from "@amfkit/rtmp";
import { bytesAt, casesIn, comparable, splitsOf, through } from "../streaming/corpus.ts";
import { matchHandshake, type Recorded, type Verdict } from "../streaming/handshakes.ts";
import type { Suite } from "../suite.ts";

interface Direction {
  file: string;
  mediaEqualsSourceFlv?: boolean;
  tshark: { messages: [name: string, timestamp: number, length: number, hash: string][]; bodiesAgree: boolean };
  reference: {
    messages: unknown[][];
    amf: { index: number; values: unknown[] }[];
    aggregates?: { index: number; parts: number[][] }[];
    handshake: Verdict;
  };
}

interface RtmpCase {
  name: string;
  handshakeBytes: number;
  clientToServer: Direction;
  serverToClient?: Direction;
  sharedObjectsAsWritten?: object[];
}

const LONE_BODIES: [file: string, type: number, values: unknown[]][] = [
  ["type17-play.bin", 17, ["play", 0, null, "a"]],
  ["type17.bin", 17, ["_result", 1, null, { a: 1 }]],
  ["rtmp-shared-silent.bin", 20, ["f", 0, null, "x", ["y", "x"]]],
  ["rtmp-shared-tables.bin", 20, ["call", 2, null, "x", "x"]],
];

export const cases: Suite = function* (corpus) {
  const folder = join(corpus, "rtmp");
  const source = readFlv(bytesAt(corpus, "flv/ffmpeg.flv")).tags;
  for (const each of casesIn<RtmpCase>(folder)) {
    const { name, handshakeBytes, clientToServer, serverToClient, sharedObjectsAsWritten } = each;
    const chunksOf = ({ file }: Direction): Uint8Array => bytesAt(folder, file).subarray(handshakeBytes);
    for (const direction of serverToClient ? [clientToServer, serverToClient] : [clientToServer]) {
      const { file } = direction;
      const bytes = chunksOf(direction);
      yield [`${file} has its messages, whole and in pieces`, () => matchMessages(bytes, direction)];
      yield [`${file} has its values`, () => matchBodies(messagesIn([bytes]), direction)];
      yield [`${file} says the same when it is written again`, () => matchRewritten(messagesIn([bytes]))];
      if (direction.mediaEqualsSourceFlv)
        yield [
          `${file} carries the source's media`,
          () => assert.deepEqual(mediaIn(messagesIn([bytes])), mediaIn(source)),
        ];
    }
    if (!serverToClient) continue;
    const recorded = ({ file, reference }: Direction): Recorded => ({
      bytes: bytesAt(folder, file),
      verdict: reference.handshake,
    });
    yield [
      `${name}: we can shake hands as either side`,
      () => matchHandshake(recorded(clientToServer), recorded(serverToClient)),
    ];
    if (sharedObjectsAsWritten) {
      const found = (): object[] => messagesIn([chunksOf(serverToClient)]).flatMap(sharedObjectIn);
      yield [`${name} has its shared objects`, () => assert.deepEqual(found(), sharedObjectsAsWritten)];
    }
  }

  for (const [file, type, values] of LONE_BODIES) {
    const data = bytesAt(corpus, "faults", file);
    yield [`${file} has its values`, () => assert.deepEqual(valuesIn({ type, data }), values)];
  }
  const chunk = bytesAt(corpus, "faults/rtmp-header.bin");
  yield [
    "rtmp-header.bin is a command",
    () => assert.deepEqual(messagesIn([chunk]).map(valuesIn), [["createStream", 2, null]]),
  ];
};

function messagesIn(pieces: Uint8Array[]): rtmp.Message[] {
  const decoder = new rtmp.ChunkDecoder();
  return [...pieces.flatMap((piece) => decoder.push(piece)), ...decoder.end()];
}

function valuesIn(message: rtmp.OutgoingMessage): unknown {
  const body = rtmp.decodeMessage(message);
  return "values" in body ? comparable(body.values) : undefined;
}

function partsOf(message: rtmp.OutgoingMessage): rtmp.OutgoingMessage[] {
  const body = message.type === rtmp.MessageType.AGGREGATE ? rtmp.decodeMessage(message) : undefined;
  return body?.kind === "aggregate" ? body.messages : [message];
}

const hashOf = (data: Uint8Array): string => createHash("sha256").update(data).digest("hex").slice(0, 16);

/** Audio, then video: a server may interleave them differently. */
function mediaIn(messages: rtmp.OutgoingMessage[]): string[][] {
  const parts = messages.flatMap(partsOf);
  return [8, 9].map((wanted) => parts.filter(({ type }) => type === wanted).map(({ data }) => hashOf(data)));
}

async function matchMessages(bytes: Uint8Array, { reference, tshark }: Direction): Promise<void> {
  const whole = messagesIn([bytes]);
  const rows = whole.map(({ data, ...it }) => [
    it.chunkStream,
    it.timestamp,
    it.type,
    it.stream,
    data.length,
    hashOf(data),
  ]);
  assert.deepEqual(rows, reference.messages);
  if (tshark.bodiesAgree)
    assert.deepEqual(
      rows.map((row) => row.slice(4)),
      tshark.messages.map((row) => row.slice(2)),
    );
  for (const pieces of splitsOf(bytes)) {
    assert.deepEqual(messagesIn(pieces), whole);
    if (pieces.length < 200) assert.deepEqual(await through(pieces, rtmp.createChunkDecoderStream()), whole);
  }
}

function matchBodies(messages: rtmp.Message[], { reference }: Direction): void {
  const found = messages.map((message, index) => ({ index, values: valuesIn(message) })).filter(({ values }) => values);
  // The manifest does not spell out a bandwidth test's thousand random numbers.
  const isListed = ({ index }: { index: number }): boolean => messages[index].data.length < 10_000;
  assert.deepEqual(
    found.filter(isListed),
    reference.amf.map(({ index, values }) => ({ index, values: comparable(values) })),
  );
  for (const { index, parts } of reference.aggregates ?? []) {
    assert.deepEqual(
      partsOf(messages[index]).map(({ type, timestamp, data }) => [type, timestamp, data.length]),
      parts,
    );
  }
}

async function matchRewritten(messages: rtmp.Message[]): Promise<void> {
  assert.deepEqual(messagesIn(await through(messages, rtmp.createChunkEncoderStream())), messages);
  for (const message of messages) {
    const body = rtmp.decodeMessage(message);
    const again = { ...message, ...rtmp.encodeMessage(body) };
    assert.deepEqual(rtmp.decodeMessage(again), body);
    // Values lose an ECMA array's count, and an aggregate its parts' own times. All else has one spelling.
    if (body.kind !== "data" && body.kind !== "aggregate") assert.equal(hashOf(again.data), hashOf(message.data));
  }
}

const EVENT_NUMBERS: Record<string, number> = {
  change: 4,
  success: 5,
  send: 6,
  status: 7,
  clear: 8,
  remove: 9,
  useSuccess: 11,
};

/** In the manifest's notation. */
function sharedObjectIn(message: rtmp.Message): object[] {
  const body = rtmp.decodeMessage(message);
  if (body.kind !== "sharedObject") return [];
  const events = body.events.map((event) => {
    const { kind, ...fields } = event;
    const rest = "entries" in event ? [Object.fromEntries(event.entries)] : Object.values(fields).flat();
    return [EVENT_NUMBERS[kind], ...rest];
  });
  return [{ type: message.type, name: body.name, version: body.version, persistent: body.persistent, events }];
}
