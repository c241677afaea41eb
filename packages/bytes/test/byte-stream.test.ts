import { BufferOverflowError, ByteStream, IOError } from "@amfkit/bytes";
import { describe, expect, test } from "vitest";
import { bytes, hex } from "./hex.ts";

function streamOf(text, size = 16, growable = false) {
  const stream = new ByteStream(size, growable);
  stream.write(text);
  return stream;
}

test.each([
  ["Byte", 254, "FE"],
  ["Short", -2, "FE FF"],
  ["Integer", -2, "FE FF FF FF"],
  ["Long", -(2n ** 53n) - 1n, "FF FF FF FF FF FF DF FF"],
  ["Double", 1.5, "00 00 00 00 00 00 F8 3F"],
])("%s %s is %s, and the reverse when big-endian", (type, value, expected) => {
  const stream = new ByteStream(0, true);
  expect(stream.endian).toBe(ByteStream.LittleEndian);
  for (const endian of [ByteStream.BigEndian, true, false, ByteStream.LittleEndian]) {
    stream.endian = endian;
    stream[`write${type}`](value);
    expect(hex(stream)).toBe(endian === true || endian === 0 ? expected : hex(bytes(expected).reverse()));
    expect(stream[`read${type}`]()).toBe(value);
    expect(() => stream[`read${type}`]()).toThrow(IOError);
  }
});

test("write() stores each kind of value, and spreads a sole array", () => {
  const source = streamOf("xyz");
  source.skip(1);
  const stream = new ByteStream();
  expect(stream.write([true, 2, new Date(1e12), 5n, "é", source, { toString: () => "<a/>" }])).toBe(33);
  const values = [
    stream.readBoolean(),
    stream.readDouble(),
    stream.readDate(),
    stream.readLong(),
    stream.readString(4),
  ];
  expect([...values, stream.readXML(), source.available]).toEqual([true, 2, new Date(1e12), 5n, "éyz", "<a/>", 2]);
  expect(stream.readString()).toBe("");
  for (const call of [() => stream.readXML(), () => stream.readString(1), () => stream.skip(1)])
    expect(call).toThrow(IOError);
});

test("a fixed stream writes short, but never part of a number or character", () => {
  const stream = new ByteStream(4);
  expect([stream.write("ab€", "c"), stream.write(1), stream.room]).toEqual([2, 0, 2]);
  expect(() => stream.writeInteger(1)).toThrow(BufferOverflowError);
  expect([stream.write(bytes("01 02 03")), hex(stream), stream.length]).toEqual([2, "61 62 01 02", 4]);
});

test("indexing, copyIn and copyOut ignore the positions", () => {
  const stream = streamOf("abcd", 4);
  const target = new ByteStream(2, true);
  stream.skip(3);
  stream[0] = 0x141;
  expect(() => stream.setByteAt(4, 1)).toThrow(BufferOverflowError);
  expect([stream.copyOut(0, target, 1, 3), target[1], target[3], target.available, stream[4]]).toEqual([
    3,
    0x41,
    0x63,
    0,
    undefined,
  ]);
  const array = new Uint8Array(3);
  expect([stream.copyIn(2, target, 1), stream.copyOut(1, array), hex(array)]).toEqual([2, 3, "62 41 62"]);
});

test("read() advances the target only without an offset, and gives 0 at the end", () => {
  const stream = streamOf("abcde");
  const target = new ByteStream(3);
  expect([stream.read(target, -1, 2), stream.read(target, 0, 1), String(target)]).toEqual([2, 1, "cb"]);
  expect([stream.read(target), stream.read(new Uint8Array(9)), stream.read(target)]).toEqual([1, 1, 0]);
});

test("iteration and toString show the unread bytes and leave them", () => {
  const stream = streamOf("abc");
  stream.skip(1);
  stream.reset();
  expect([[...stream.get()], [...stream], String(stream), stream.available]).toEqual([[1, 2], [98, 99], "bc", 2]);
  stream.flush();
  expect([stream.readPosition, stream.writePosition]).toEqual([0, 0]);
});

describe("callbacks", () => {
  test("input refills a small stream until a value is whole, and then says that it has ended", () => {
    const source = [1, 0, 0, 0, 2, 0, 0, 0, 3];
    const stream = new ByteStream(4);
    stream.input = (self) => source.length > 0 && self.writeByte(source.shift());
    expect([stream.readInteger(), stream.readInteger()]).toEqual([1, 2]);
    expect(() => stream.readShort()).toThrow(IOError);
    expect(stream.readByte()).toBe(3);
  });

  test("output takes data larger than the storage, and a graceful close sends the rest", () => {
    const stream = new ByteStream(4);
    const sent = [];
    stream.output = (self) => sent.push(self.readByte());
    expect(stream.write("hello, wörld")).toBe(13);
    stream.close(true);
    expect([Buffer.from(sent).toString(), stream.output, stream.writePosition]).toEqual(["hello, wörld", null, 0]);
  });

  test.each([
    ["does nothing", () => {}],
    ["flushes", (self) => self.flush()],
    ["puts back what it takes", (self) => self.writeByte(self.readByte())],
  ])("an output callback that %s is called once, and nothing is lost", (_, callback) => {
    const stream = streamOf("aaaa");
    let calls = 0;
    stream.output = (self) => {
      calls++;
      callback(self);
    };
    stream.flush();
    expect([calls, String(stream)]).toEqual([1, "aaaa"]);
  });

  test("an input callback that reads, or never runs dry, does not loop", () => {
    const stream = new ByteStream(4, true);
    stream.input = (self) => self.readByte();
    expect(() => stream.readByte()).toThrow(IOError);
    stream.input = (self) => self.write("ab");
    expect([stream.readString(), stream.readXML(), stream.readString(5)]).toEqual(["ab", "ab", "ababa"]);
  });
});

describe("web streams", () => {
  test("bytes flow from input, through a pipe, to output", async () => {
    const parts = ["one ", "two ", "three"];
    const source = new ByteStream(8);
    const sink = new ByteStream(3);
    let text = "";
    source.input = (self) => self.write(parts.shift() ?? "");
    sink.output = (self) => {
      text += self.readString();
    };
    await source.toReadableStream().pipeTo(sink.toWritableStream());
    expect(text).toBe("one two three");
  });

  test("a chunk that does not fit fails the pipe and is not half written", async () => {
    const sink = new ByteStream(3);
    await expect(streamOf("abcd").toReadableStream().pipeTo(sink.toWritableStream())).rejects.toThrow(
      BufferOverflowError,
    );
    expect(sink.available).toBe(0);
  });

  test("from() collects a stream up to a limit", async () => {
    expect(String(await ByteStream.from(new Blob(["abc", "def"]).stream()))).toBe("abcdef");
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(10)) });
    await expect(ByteStream.from(endless, { maxOutputBytes: 25 })).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
  });
});
