import { kindOf, type PathStep } from "@amfkit/amf/codec";
import { asBytes, type ByteSource } from "@amfkit/bytes/core";

/** A value, with links to its parents from which its path can be built. */
interface Place {
  value: object;
  step?: PathStep;
  parent?: Place;
}

export interface Found {
  /** The last steps of its path, with dots between: `tracks.0.cover`. */
  path: string;
  bytes: Uint8Array;
}

/** More of a path than this would not fit in a file's name. */
const LONGEST_PATH = 50;

/** The ByteArrays inside a decoded value, in order. One that is shared is found once, at its first place. */
export function byteArraysIn(root: unknown): Found[] {
  const found: Found[] = [];
  const seen = new Set<object>();
  const pending: Place[] = isObject(root) ? [{ value: root }] : [];
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { value } = place;
    if (seen.has(value)) continue;
    seen.add(value);
    if (kindOf(value) === "bytes") found.push({ path: pathTo(place), bytes: asBytes(value as ByteSource) });
    else {
      for (const [step, item] of entriesOf(value).reverse()) {
        if (isObject(item)) pending.push({ value: item, step, parent: place });
      }
    }
  }
  return found;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function entriesOf(value: object): [PathStep, unknown][] {
  // A vector of numbers may be long, and holds nothing else.
  if (ArrayBuffer.isView(value)) return [];
  if (!(value instanceof Map)) return Object.entries(value);
  return [...value].flatMap(([key, item], at): [PathStep, unknown][] =>
    isObject(key)
      ? [
          [`key${at}`, key],
          [`value${at}`, item],
        ]
      : [[String(key), item]],
  );
}

function pathTo(end: Place): string {
  let path = String(end.step ?? "");
  for (let place = end.parent; place?.step !== undefined; place = place.parent) {
    const longer = `${place.step}.${path}`;
    if (longer.length > LONGEST_PATH) break;
    path = longer;
  }
  return path;
}
