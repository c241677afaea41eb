import { once } from "node:events";
import { connect, createServer } from "node:net";
import {
  Capability,
  createFrameDecoderStream,
  createFrameEncoderStream,
  DataMessage,
  Encoding,
  FrameDecoder,
  MessageType,
  TopicAliasTable,
} from "@amfkit/diffusion";
import { expect, test } from "vitest";
import { bytes, frame } from "./frames.ts";

const delta = (body) => frame(21, 0, "t", 1, body);

function streamOf(items, cancel?) {
  const iterator = items[Symbol.asyncIterator]?.() ?? items[Symbol.iterator]();
  async function pull(controller) {
    const { done, value } = await iterator.next();
    if (done) controller.close();
    else controller.enqueue(value);
  }
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

/** What a slow consumer gets, ending with the error's code or message if there is one. */
async function bodiesOf(chunks, options?) {
  const seen = [];
  try {
    for await (const message of streamOf(chunks).pipeThrough(createFrameDecoderStream(options))) {
      seen.push(message.asString());
      await new Promise((resolve) => setTimeout(resolve));
    }
  } catch (error) {
    seen.push(error.code ?? error.message);
  }
  return seen;
}

test("both directions are TransformStreams", () => {
  expect(createFrameDecoderStream()).toBeInstanceOf(TransformStream);
  expect(createFrameEncoderStream()).toBeInstanceOf(TransformStream);
});

test("chunks of one byte, and one chunk of many frames, give the same messages", async () => {
  const wire = bytes(delta("a"), delta("b"), delta("c"));
  expect(await bodiesOf([wire])).toEqual(["a", "b", "c"]);
  expect(await bodiesOf(Array.from(wire, (byte) => bytes(byte)))).toEqual(["a", "b", "c"]);
});

test("every message before a fault is delivered", async () => {
  const good = bytes(delta("a"), delta("b"), delta("c"));
  expect(await bodiesOf([bytes(good, 255, 0, 0, 0)])).toEqual(["a", "b", "c", "INVALID_LENGTH"]);
  expect(await bodiesOf([bytes(good, 0, 0)])).toEqual(["a", "b", "c", "TRUNCATED"]);
  expect(await bodiesOf([good, delta("long")], { maxFrameBytes: 9 })).toEqual(["a", "b", "c", "FRAME_TOO_LARGE"]);
  function* broken() {
    yield good;
    throw new Error("reset");
  }
  expect(await bodiesOf(broken())).toEqual(["a", "b", "c", "reset"]);
});

test("a consumer that waits holds the source back, and one that leaves cancels it", async () => {
  let pulled = 0;
  function* endless() {
    for (; ; pulled++) yield delta("a");
  }
  let source: ReadableStream;
  const cancelled = new Promise((resolve) => {
    source = streamOf(endless(), resolve);
  });
  const reader = source.pipeThrough(createFrameDecoderStream()).getReader();
  await reader.read();
  // Streams run on microtasks, so by the next task they have pulled all that they will.
  await new Promise((resolve) => setTimeout(resolve));
  expect(pulled).toBeLessThan(5);
  await reader.cancel("enough");
  expect(await cancelled).toBe("enough");
});

test("the encoder applies its limit and refuses what is not a message", async () => {
  const first = (item, options?) => streamOf([item]).pipeThrough(createFrameEncoderStream(options)).getReader().read();
  const message = new DataMessage(21, ["t"], { encoding: Encoding.BASE64 }).put("abc");
  expect((await first(message, { capabilities: Capability.NONE })).value).toEqual(delta("abc"));
  await expect(first(message, { maxFrameBytes: 11 })).rejects.toMatchObject({ code: "FRAME_TOO_LARGE" });
  await expect(first("text")).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});

test("a feed crosses a loopback socket, and its acknowledgement comes back", async () => {
  const rows = Array.from({ length: 30_000 }, (_, index) => [`row ${index}`, "", "é"]);
  const heard = [];
  const server = createServer((socket) => {
    async function publish(capabilities) {
      const aliases = new TopicAliasTable();
      const feed = [
        { kind: "reply", code: 100, clientId: "c1" },
        new DataMessage(MessageType.TOPIC_LOAD, [aliases.assign("prices")]).putRecords(rows),
        new DataMessage(MessageType.DELTA_ACK, [aliases.headerFor("prices"), "1n"], { encoding: Encoding.COMPRESSED }),
      ];
      feed[2].putRecord("", "new");
      for await (const chunk of streamOf(feed).pipeThrough(createFrameEncoderStream({ capabilities }))) {
        for (const part of [chunk.subarray(0, 3), chunk.subarray(3)]) {
          await new Promise((resolve) => socket.write(part, resolve));
        }
      }
    }
    const onMessage = (message) => {
      heard.push([message.typeName, message.ackId]);
      socket.end();
    };
    const decoder = new FrameDecoder(onMessage, { onHandshake: ({ capabilities }) => publish(capabilities) });
    socket.on("data", (chunk) => decoder.push(chunk));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = connect(server.address().port, "127.0.0.1");
  try {
    client.write(bytes(0x23, 4, 0x15, Capability.COMPRESSED, 0));
    const seen = [];
    const options = { aliases: new TopicAliasTable(), onHandshake: ({ clientId }) => seen.push(clientId) };
    for await (const message of streamOf(client).pipeThrough(createFrameDecoderStream(options))) {
      seen.push([message.topic, message.encoding, JSON.stringify(message.asRecords())]);
      if (message.ackId) client.write(new DataMessage(MessageType.ACK, [message.ackId]).toBytes());
    }
    expect(seen).toEqual(["c1", ["prices", 0, JSON.stringify(rows)], ["prices", 0x12, '[["","new"]]']]);
    expect(heard).toEqual([["ACK", "1n"]]);
  } finally {
    client.destroy();
    server.close();
  }
});
