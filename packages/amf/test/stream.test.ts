import * as amf from "@amfkit/amf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hex } from "./support/bytes.ts";
import { describeGraph, graph } from "./support/graphs.ts";

async function collect(bytes, chunkSize, options, values = []) {
  const { readable, writable } = amf.createDecoderStream(options);
  const feed = async (writer) => {
    for (let at = 0; at < bytes.length; at += chunkSize) await writer.write(bytes.subarray(at, at + chunkSize));
    await writer.close();
  };
  const read = async (reader) => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) values.push(next.value);
  };
  const [, outcome] = await Promise.allSettled([feed(writable.getWriter()), read(readable.getReader())]);
  if (outcome.reason) throw outcome.reason;
  return values;
}

test.each([0, 3])("AMF%i values come out the same however the chunks are split", async (version) => {
  const message = new amf.CommandMessage({ operation: 2, body: [1] });
  const property = fc.asyncProperty(
    fc.array(graph, { maxLength: 2 }),
    fc.integer({ min: 1, max: 40 }),
    async (graphs, size) => {
      const values = [...graphs, null, undefined, message];
      const bytes = amf.encodeAll([...values.slice(0, -1), amf.toSmallMessage(message)], { version });
      expect(describeGraph(await collect(bytes, size, { version }))).toEqual(describeGraph(values));
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

test("a value is decoded once, however many chunks it takes", async () => {
  let made = 0;
  class Row {
    id = made++;
  }
  const registry = new amf.ClassRegistry().register("Row", Row);
  const bytes = amf.encode(
    Array.from({ length: 1000 }, () => new Row()),
    { registry },
  );
  made = 0;
  await collect(bytes, 5, { registry });
  expect(made).toBe(1000);
});

test("an application's externalizables take linear work, and come out before the stream ends", async () => {
  let reads = 0;
  class Cell {
    readExternal(input) {
      reads++;
      input.readDouble();
    }
    writeExternal(output) {
      output.writeDouble(1);
    }
  }
  const registry = new amf.ClassRegistry().register("Cell", Cell);
  const bytes = amf.encode(
    Array.from({ length: 5000 }, () => new Cell()),
    { registry },
  );
  const { readable, writable } = amf.createDecoderStream({ registry });
  const first = readable.getReader().read();
  const writer = writable.getWriter();
  for (let at = 0; at < bytes.length; at += 50) await writer.write(bytes.subarray(at, at + 50));
  expect((await first).value).toHaveLength(5000);
  // Trying again after each chunk would take 2,500,000 reads.
  expect(reads).toBeLessThan(100_000);
});

test("a fault comes after the values before it, with its offset in the stream", async () => {
  const values = [];
  await expect(collect(hex("04 01 04 02 04 03 7B"), 100, {}, values)).rejects.toMatchObject({
    code: "UNKNOWN_MARKER",
    offset: 6,
  });
  expect(values).toEqual([1, 2, 3]);
});

test.each([
  ["ends inside a value", "06 05 'a'", "TRUNCATED"],
  ["declares more than the limit", "0C FFFFFFFF", "LIMIT_EXCEEDED"],
  ["nests too deeply", "090301".repeat(5000), "DEPTH_EXCEEDED"],
])("input that %s errors the stream", async (_, bytes, code) => {
  await expect(collect(hex(bytes), 7, {})).rejects.toMatchObject({ code });
});
