// Frames observed in the captures of the vendor's Wireshark dissector (github.com/diffusiondata/wireshark-dissector).
import {
  DataMessage,
  decodeFrame,
  decodeFrames,
  decodeHandshake,
  decodeTextMessages,
  encodeHandshake,
  encodeTextMessages,
  MessageType,
  TopicAliasTable,
} from "@amfkit/diffusion";
import { describe, expect, test } from "vitest";
import { bytes } from "./frames.ts";

const real = (length, type, ...rest) => bytes(0, 0, 0, length, type, 0, ...rest);

const FRAMES = [
  { wire: real(0x0f, 0x16, "base/ack", 1), name: "SUBSCRIBE", fixed: ["base/ack"] },
  {
    wire: real(0x18, 0x1e, "base/ack!2", 2, "1n", 1, "Load"),
    name: "TOPIC_LOAD_ACK",
    fixed: ["base/ack!2", "1n"],
    records: [["Load"]],
    also: { topic: "base/ack", alias: "!2", ackId: "1n", messageDetails: "L=24,T=30,E=0", headerLength: 20 },
  },
  { wire: real(0x09, 0x20, "1n", 1), name: "ACK", fixed: ["1n"], also: { ackId: "1n" } },
  {
    wire: real(0x11, 0x1f, "!2", 2, "1o", 1, "Delta"),
    name: "DELTA_ACK",
    fixed: ["!2", "1o"],
    records: [["Delta"]],
    also: { topic: undefined, alias: "!2", ackId: "1o" },
  },
  { wire: real(0x14, 0x19, "1398506860065", 1), name: "PING_CLIENT", fixed: ["1398506860065"] },
  { wire: real(0x06, 0x1d), name: "CLOSE", fixed: [] },
  { wire: real(0x16, 0x18, "1398506895345", 2, "0", 1), name: "PING_SERVER", fixed: ["1398506895345", "0"] },
  {
    wire: real(0x17, 0x15, "!3", 2, "U", 1, "Hello server"),
    name: "DELTA",
    fixed: ["!3"],
    headers: ["U"],
    records: [["Hello server"]],
  },
  {
    wire: real(0x1f, 0x14, "base/oneEmptyField!2", 1, "d", 2, 2, "b"),
    name: "TOPIC_LOAD",
    fixed: ["base/oneEmptyField!2"],
    records: [["d", "", "b"]],
  },
  {
    wire: real(0x23, 0x14, "base/trailingEmptyRecord!5", 1, "d", 1),
    name: "TOPIC_LOAD",
    fixed: ["base/trailingEmptyRecord!5"],
    records: [["d"], [""]],
  },
  {
    wire: real(0x26, 0x23, "SingleValueTopicWithContent!1", 2, "R", 1),
    name: "TOPIC_STATUS",
    fixed: ["SingleValueTopicWithContent!1", "R"],
    also: { topic: "SingleValueTopicWithContent" },
  },
];

describe.each(FRAMES)("$name $fixed", ({ wire, name, fixed, headers = [], records = [], also = {} }) => {
  test("decodes to its meaning and encodes to the same bytes", () => {
    const message = decodeFrame(wire);
    expect([message.type, message.typeName]).toEqual([wire[4], name]);
    expect([message.fixedHeaders, message.headers, message.asRecords()]).toEqual([fixed, headers, records]);
    for (const [property, value] of Object.entries(also)) expect(message[property]).toBe(value);
    expect(message.toBytes()).toEqual(wire);
  });

  test("is built from its meaning alone", () => {
    const message = new DataMessage(MessageType[name], fixed, { headers });
    if (records.length > 0) message.putRecords(records);
    expect(message.toBytes()).toEqual(wire);
  });
});

test("the Java client's handshake", () => {
  const wire = bytes(0x23, 0x04, 0x15, 0x07, 0x00);
  expect(decodeHandshake(wire)).toEqual({ kind: "request", clientType: 0x15, capabilities: 7 });
  expect(encodeHandshake({ kind: "request", clientType: 0x15, capabilities: 7 })).toEqual(wire);
});

test("the acknowledgements capture resolves its delta's alias", () => {
  const capture = bytes(0x23, 0x04, 0x15, 0x07, 0x00, ...FRAMES.slice(0, 6).map(({ wire }) => wire));
  const seen = [];
  const options = { aliases: new TopicAliasTable(), onHandshake: ({ kind }, length) => seen.push([kind, length]) };
  const topics = [...decodeFrames(capture, options)].map(({ topic }) => topic);
  expect(topics).toEqual([undefined, "base/ack", undefined, "base/ack", undefined, undefined]);
  expect(seen).toEqual([["request", 5]]);
});

test.each([
  ["\x16a\x01", "SUBSCRIBE", ["a"]],
  ["\x181440250173321\x020\x01", "PING_SERVER", ["1440250173321", "0"]],
  ["\x1d", "CLOSE", []],
])("the WebSocket text %j", (text, name, fixed) => {
  const messages = [...decodeTextMessages(text)];
  expect(messages.map(({ typeName, fixedHeaders }) => [typeName, fixedHeaders])).toEqual([[name, fixed]]);
  expect(encodeTextMessages(messages)).toBe(text);
});
