import {
  createDelta,
  DataMessage,
  DiffusionError,
  decodeFrame,
  decodeFrames,
  decodeTextMessages,
  Encoding,
  encodeTextMessages,
  FrameDecoder,
  mergeDelta,
  TopicAliasTable,
} from "@amfkit/diffusion";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytes, chunksOf, codeOf, frame } from "./frames.ts";

const RESERVED = ["\x01", "\x02", "\x03", "\x04", "\x05", "\x08"];
const field = fc.oneof(
  fc.constantFrom("", "a", "b"),
  fc.string({ unit: "binary", maxLength: 30 }).filter((text) => !RESERVED.some((mark) => text.includes(mark))),
);
const recordsOf = (minFields) =>
  fc.array(fc.array(field, { minLength: minFields, maxLength: 4 }), { minLength: 1, maxLength: 5 });
const records = recordsOf(1);
const headers = fc.array(field, { maxLength: 3 });
const bodyOf = (list) => list.map((fields) => fields.join("\x02")).join("\x01");
const wireFrame = fc
  .tuple(field, headers, records)
  .map(([topic, user, list]) => frame(21, 0, [topic, ...user].join("\x02"), 1, bodyOf(list)));

test("records survive every encoding and the text form", () => {
  const encodings = fc.constantFrom(Encoding.NONE, Encoding.COMPRESSED, Encoding.BASE64);
  fc.assert(
    fc.property(headers, records, encodings, (user, list, encoding) => {
      const message = new DataMessage(20, ["t"], { headers: user, encoding }).putRecords(list);
      expect(message.asString()).toBe(bodyOf(list));
      for (const copy of [decodeFrame(message.toBytes()), ...decodeTextMessages(encodeTextMessages([message]))]) {
        expect([copy.headers, copy.asRecords(), copy.equals(message)]).toEqual([user, list, true]);
      }
    }),
  );
});

test("relative reads agree with whole-body reads on any bytes", () => {
  const body = fc.array(fc.constantFrom(1, 2, 0x41, 0x82, 0xc3, 0xa9), { minLength: 1, maxLength: 80, size: "max" });
  fc.assert(
    fc.property(body, fc.constantFrom("utf-8", "shift_jis", "utf-16le"), (data, charset) => {
      const message = decodeFrame(frame(20, 0, "t", 1, data), { charset });
      const [byRecord, byField, reader] = [[], [], message.getReader()];
      while (message.hasRemaining) byRecord.push(message.nextRecord());
      while (reader.hasRemaining) byField.push(reader.nextField());
      expect([byRecord, byField]).toEqual([message.asRecords(), message.asRecords().flat()]);
    }),
  );
});

test("a delimiter anywhere in a field is refused", () => {
  fc.assert(
    fc.property(records, field, fc.constantFrom("\x01", "\x02"), field, (list, before, delimiter, after) => {
      const message = new DataMessage(20, ["t"]);
      expect(codeOf(() => message.putRecords([...list, [before + delimiter + after]]))).toBe("DELIMITER_IN_VALUE");
      expect(message.length).toBe(0);
    }),
  );
});

test("a delta sent over the wire turns any state into the next", () => {
  fc.assert(
    fc.property(recordsOf(0), recordsOf(0), (state, next) => {
      const wire = new DataMessage(21, ["t"]).putRecords(createDelta(state, next)).toBytes();
      expect(mergeDelta(state, decodeFrame(wire).asRecords())).toEqual(next);
    }),
    { numRuns: 500 },
  );
});

test("chunk boundaries never matter", () => {
  const opening = fc.subarray([bytes(0x23, 4, 0x15, 0, "u", 2, "p", 1, 0), bytes(0x23, 4, 100, 4, "id", 0)]);
  const frames = fc.array(fc.oneof(wireFrame, fc.constant(frame(29, 0))), { maxLength: 6 });
  fc.assert(
    fc.property(opening, frames, fc.array(fc.nat(), { maxLength: 60, size: "max" }), (handshakes, wires, cuts) => {
      const seen = [];
      const onHandshake = (_, length) => seen.push(length);
      const decoder = new FrameDecoder((message) => seen.push(message.toBytes()), { onHandshake });
      for (const chunk of chunksOf(bytes(...handshakes, ...wires), cuts)) decoder.push(chunk);
      decoder.end();
      expect(seen).toEqual([...handshakes.map(({ length }) => length), ...wires]);
    }),
    { numRuns: 300 },
  );
});

test("damaged input gives messages that replay exactly, or a DiffusionError", () => {
  const byte = fc.oneof(fc.constantFrom(0, 1, 2, 4, 8, 0x11, 0x12, 0x13, 0x21, 0x23, 0x34), fc.nat(255));
  const damage = fc.array(fc.tuple(fc.nat(40), byte), { maxLength: 5 });
  fc.assert(
    fc.property(wireFrame, damage, (wire, changes) => {
      const input = bytes(wire, wire);
      for (const [at, value] of changes) input[at] = value;
      const options = { aliases: new TopicAliasTable(), onHandshake: (_, length) => (offset += length) };
      let offset = 0;
      tolerate(() => {
        for (const message of decodeFrames(input, options)) {
          tolerate(() => message.asRecords());
          expect(message.toBytes()).toEqual(input.slice(offset, offset + message.messageLength));
          offset += message.messageLength;
        }
        expect(offset).toBe(input.length);
      });
      tolerate(() => encodeTextMessages(decodeTextMessages(input.subarray(4), options)));
    }),
    { numRuns: 1000 },
  );
});

function tolerate(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof DiffusionError)) throw error;
  }
}
