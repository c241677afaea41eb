import { classNameOf, EcmaArray } from "@amfkit/amf";

const LONE_SURROGATE = /\p{Cs}/u;

/**
 * Throws unless two decoded values have the same types, classes and content. With `sharing`, the same objects must be
 * shared too. Text with a lone surrogate is passed over, since it is written as U+FFFD on purpose.
 */
export function checkSameGraph(first: unknown, second: unknown, what: string, { sharing = true } = {}): void {
  const partners = new Map<object, Set<object>>();
  const matched = new Set<object>();
  const pending: [unknown, unknown, string][] = [[first, second, "$"]];
  for (const [a, b, path] of pending) {
    const fail = (how: string): never => {
      throw new Error(`${what} changes ${how} at ${path.slice(-200)}`);
    };
    if (!isObject(a) || !isObject(b)) {
      if (!Object.is(a, b) && !isIllFormed(a)) fail("a value");
      continue;
    }
    const known = partners.get(a) ?? new Set();
    if (known.has(b)) continue;
    if (sharing && (known.size > 0 || matched.has(b))) fail("what is shared");
    partners.set(a, known.add(b));
    matched.add(b);
    // An array that holds itself gets its class before all its keys are known.
    const isLateArray = a instanceof EcmaArray && Array.isArray(b);
    if (typeOf(a) !== typeOf(b) && !isLateArray && !isIllFormed(typeOf(a))) fail(`${typeOf(a)} to ${typeOf(b)}`);
    if (a instanceof Map && [...a.keys()].some(isIllFormed)) continue;
    const [ours, theirs] = [contentOf(a), contentOf(b)];
    const keys = Object.keys(ours);
    if (keys.some(isIllFormed)) continue;
    if (keys.length !== Object.keys(theirs).length || !keys.every((key) => Object.hasOwn(theirs, key))) fail("keys");
    if (Array.isArray(a) && a.length !== (b as unknown[]).length) fail("a length");
    for (const key of keys) pending.push([ours[key], theirs[key], `${path}.${key}`]);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isIllFormed(value: unknown): boolean {
  return typeof value === "string" && LONE_SURROGATE.test(value);
}

function typeOf(value: object): string {
  return `${Object.getPrototypeOf(value).constructor.name} "${classNameOf(value) ?? ""}"`;
}

function contentOf(value: object): Record<string, unknown> {
  if (value instanceof Date) return { time: value.getTime() };
  return (value instanceof Map ? [...value].flat() : value) as Record<string, unknown>;
}
