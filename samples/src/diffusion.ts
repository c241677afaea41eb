// A small price feed, as a Diffusion Classic server and client would exchange it.
import {
  Capability,
  createDelta,
  DataMessage,
  Encoding,
  encodeHandshake,
  MessageType,
  TopicAliasTable,
} from "@amfkit/diffusion";

const TOPIC = "prices/fx";
const JAVA_CLIENT = 0x15;
const ACCEPTED = 100;

const OPENING_PRICES = [
  ["EUR/USD", "1.0841", "1.0843", "open"],
  ["GBP/JPY", "191.20", "191.26", ""],
  ["USD/CHF", "0.8817", "0.8820", "Zürich"],
];
const LATER_PRICES = [["EUR/USD", "1.0842", "1.0843", ""], ...OPENING_PRICES.slice(1)];

function serverMessages(): DataMessage[] {
  const aliases = new TopicAliasTable();
  const load = new DataMessage(MessageType.TOPIC_LOAD, [aliases.assign(TOPIC)]).putRecords(OPENING_PRICES);
  const alias = aliases.headerFor(TOPIC);
  return [
    load,
    new DataMessage(MessageType.DELTA_ACK, [alias, "1"]).putRecords(createDelta(OPENING_PRICES, LATER_PRICES)),
    new DataMessage(MessageType.FETCH_REPLY, [alias], { headers: ["request-7"] })
      .putRecords(LATER_PRICES)
      .setEncoding(Encoding.COMPRESSED),
    new DataMessage(MessageType.DELTA, ["news"], { encoding: Encoding.BASE64 }).put("Markets close early today"),
    new DataMessage(MessageType.PING_CLIENT, ["1700000000000"]),
    new DataMessage(MessageType.TOPIC_STATUS, [aliases.assign(TOPIC), "R"]),
    new DataMessage(MessageType.ABORT),
  ];
}

function capture(handshake: Uint8Array, messages: DataMessage[]): Uint8Array {
  return Uint8Array.from([handshake, ...messages.map((message) => message.toBytes())].flatMap((part) => [...part]));
}

/** One binary frame: a topic load with three records. */
export function diffusionFrame(): Uint8Array {
  return serverMessages()[0].toBytes();
}

/** What a server sends: its handshake, then a load, deltas by alias, encoded bodies and control messages. */
export function diffusionServerCapture(): Uint8Array {
  return capture(encodeHandshake({ kind: "reply", code: ACCEPTED, clientId: "demo-1" }), serverMessages());
}

/** What the client of {@link diffusionServerCapture} sends. */
export function diffusionClientCapture(): Uint8Array {
  const capabilities = Capability.COMPRESSED | Capability.BASE64;
  return capture(encodeHandshake({ kind: "request", clientType: JAVA_CLIENT, capabilities, topics: "news" }), [
    new DataMessage(MessageType.SUBSCRIBE, [TOPIC]),
    new DataMessage(MessageType.ACK, ["1"]),
    new DataMessage(MessageType.FETCH, [TOPIC], { headers: ["request-7"] }),
    new DataMessage(MessageType.PING_CLIENT, ["1700000000000"]),
    new DataMessage(MessageType.CLOSE),
  ]);
}
