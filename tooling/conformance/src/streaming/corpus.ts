// What the FLV and RTMP suites share.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export function bytesAt(...path: string[]): Uint8Array {
  return new Uint8Array(readFileSync(join(...path)));
}

export function casesIn<Case>(folder: string): Case[] {
  return JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8")).cases;
}

/** Values as a manifest has them. It writes an empty ECMA array, which is decoded as an empty array, as an object. */
export function comparable(value: unknown): unknown {
  if (value instanceof Date) return value.getTime();
  if (typeof value !== "object" || value === null) return value;
  if ("$undefined" in value) return undefined;
  if ("$dateMs" in value) return value.$dateMs;
  if (Array.isArray(value) && value.length > 0) return value.map(comparable);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, comparable(member)]));
}

/** Ways to split an input. Single bytes cut it everywhere; the others leave some units whole and cut the rest. */
export function* splitsOf(bytes: Uint8Array): Generator<Uint8Array[]> {
  for (const size of [1, 2, 3, 5, 7, 11, 13, 17, 19, 23, 127, 129, 1460, 4097]) {
    yield Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.slice(at * size, (at + 1) * size));
  }
}

export async function through<In, Out>(items: In[], stream: TransformStream<In, Out>): Promise<Out[]> {
  const source = new ReadableStream<In>({
    start(controller) {
      for (const item of items) controller.enqueue(item);
      controller.close();
    },
  });
  const results: Out[] = [];
  await source.pipeThrough(stream).pipeTo(new WritableStream({ write: (result) => void results.push(result) }));
  return results;
}
