// The classes as others extend them and mix their copies.
import { ByteArray, ByteBuffer } from "@amfkit/bytes";
import { describe, expect, test, vi } from "vitest";

const ours = await import("@amfkit/diffusion");
vi.resetModules();
const other = await import("@amfkit/diffusion");
const { DataMessage, MessageReader, MessageType, RecordMetadata, encodeTextMessages } = ours;

const ARGUMENTS = {
  DataMessage: () => [MessageType.DELTA, ["t"]],
  DiffusionError: () => ["LOCKED", "Locked."],
  FrameDecoder: () => [() => {}],
  MessageMetadata: () => [[new RecordMetadata("r", ["a"])]],
  MessageReader: () => [new DataMessage(MessageType.DELTA, ["t"])],
  RecordMetadata: () => ["r", ["a"]],
  TopicAliasTable: () => [],
};
const classes = Object.keys(ours).filter((name) => /^[A-Z]/.test(name) && typeof ours[name] === "function");

test.each(classes)("instanceof %s holds for another copy's, and a subclass keeps the ordinary test", (name) => {
  const create = (Class) => new Class(...ARGUMENTS[name]());
  expect(other[name]).not.toBe(ours[name]);
  expect(classes.filter((each) => create(other[name]) instanceof ours[each])).toEqual([name]);
  class Mine extends ours[name] {}
  expect([create(Mine) instanceof Mine, create(ours[name]) instanceof Mine]).toEqual([true, false]);
});

describe.each([
  ["declares", (self, name) => Object.defineProperty(self, name, { value: "mine" })],
  ["assigns", (self, name) => Reflect.set(self, name, "mine")],
])("a subclass that %s members of its own", (_, define) => {
  test("leaves a message whole", () => {
    const message = new (class extends DataMessage {})(MessageType.DELTA, ["t"], { charset: "iso-8859-1" });
    const names = ["settings", "headBytes", "resolveAlias", "checkUnlocked", "body", "cursor", "take"];
    for (const name of names) define(message, name);
    message.setHeaders("h").putFields("é", "b");
    expect([...message.toBytes()]).toEqual([0, 0, 0, 13, 21, 0, 0x74, 2, 0x68, 1, 0xe9, 2, 0x62]);
    expect([message.nextField(), new other.MessageReader(message).nextRecord()]).toEqual(["é", ["é", "b"]]);
    expect([message.clone().asString(), encodeTextMessages([message])]).toEqual(["é\x02b", "\x15t\x02h\x01é\x02b"]);
    expect(names.filter((name) => message[name] !== "mine")).toEqual([]);
  });

  test("leaves a record's metadata whole", () => {
    const metadata = new (class extends RecordMetadata {})("r", ["a"]);
    for (const name of ["label", "records"]) define(metadata, name);
    const reader = new MessageReader(new DataMessage(MessageType.DELTA, ["t"]).put("x"));
    expect(() => reader.nextRecord(metadata).getString("b")).toThrow('The record "r" has no "b"');
  });

  test("does not make a ByteArray move like a ByteBuffer", () => {
    const array = new ByteArray(Uint8Array.of(1, 2));
    define(array, "limit");
    array.position = 1;
    expect([new DataMessage(MessageType.DELTA, ["t"]).put(array).length, array.position]).toEqual([2, 1]);
  });
});

describe("reads from a ByteBuffer", () => {
  const message = () => new DataMessage(MessageType.DELTA, ["t"], { charset: "iso-8859-1" }).put("own");
  const bufferOf = (text) => ByteBuffer.wrap(Buffer.from(text, "latin1")).asReadOnlyBuffer();

  test("move the buffer, in the message's character set, and leave the message alone", () => {
    const [own, buffer] = [message(), bufferOf("-\x07ABé\x02x\x02y\x0112\x01z").skip(1)];
    expect([own.nextByte(buffer), [...own.nextBytes(buffer, new Uint8Array(2))]]).toEqual([7, [0x41, 0x42]]);
    expect([own.nextField(buffer), own.nextRecord(buffer)]).toEqual(["é", ["x", "y"]]);
    expect(own.nextRecord(buffer, new RecordMetadata("r", [{ name: "n", type: "integer" }])).getNumber("n")).toBe(12);
    expect([buffer.remaining, own.position]).toEqual([1, 0]);
  });

  test("stop at the limit, and move nothing when they throw", () => {
    const [own, buffer] = [message(), bufferOf("abcd").setLimit(2)];
    expect(() => own.nextBytes(buffer, new Uint8Array(3))).toThrow("only 2 bytes remain");
    expect(() => own.nextRecord(buffer, new RecordMetadata("r", ["a", "b"]))).toThrow("exactly 1");
    expect(own.nextField(buffer)).toBe("ab");
    expect(() => own.nextField(buffer)).toThrow("no further field");
  });

  test("a lone buffer is the destination, unless it is read-only", () => {
    const [own, destination] = [message(), ByteBuffer.allocate(2)];
    expect(() => own.nextBytes(destination.asReadOnlyBuffer())).toThrow("read-only");
    own.nextBytes(destination);
    expect([...destination.array]).toEqual([0x6f, 0x77]);
  });
});
