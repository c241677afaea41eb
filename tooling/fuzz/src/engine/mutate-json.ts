import type { Mutator } from "./target.ts";

type Holder = Record<string, unknown>;

const LONGEST_INPUT = 8192;

/** Mutates JSON as a tree: it replaces, removes, adds and renames members, with the given words or borrowed nodes. */
export function jsonMutator(keys: readonly string[], values: readonly unknown[]): Mutator {
  const spelled = values.map((value) => JSON.stringify(value));
  return (input, other, random) => {
    const root: unknown = JSON.parse(Buffer.from(input).toString());
    const places = placesIn(root);
    if (places.length === 0) return other;
    const borrowed = (): unknown => {
      const [holder, key] = random.pick(placesIn([JSON.parse(Buffer.from(other).toString())]));
      return holder[key];
    };
    for (let edits = random.pick([1, 1, 2, 3]); edits > 0; edits--) {
      const [holder, key] = random.pick(places);
      const node = random.oneIn(4) ? borrowed() : JSON.parse(random.pick(spelled));
      const word = random.pick(keys);
      random.pick<() => unknown>([
        () => put(holder, key, node),
        () => put(holder, key, { [word]: holder[key] }),
        () => put(holder, key, Object(holder[key]) === holder[key] ? { ...Object(holder[key]), [word]: node } : node),
        () => (Array.isArray(holder) ? holder.splice(Number(key), 0, node) : put(holder, word, node)),
        () => (Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key]),
      ])();
    }
    const mutated = Buffer.from(JSON.stringify(root));
    return mutated.length > LONGEST_INPUT ? input : mutated;
  };
}

function put(holder: Holder, key: string, value: unknown): void {
  Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
}

function placesIn(node: unknown, places: [Holder, string][] = []): [Holder, string][] {
  if (typeof node !== "object" || node === null) return places;
  for (const [key, child] of Object.entries(node)) {
    places.push([node as Holder, key]);
    placesIn(child, places);
  }
  return places;
}
