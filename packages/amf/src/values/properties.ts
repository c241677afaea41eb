export type Properties = Record<string, unknown>;

const LARGEST_INDEX = 0xfffffffe;
const LONGEST_INDEX = 10;
const LARGEST_DENSE_GAP = 8;

/** The array index that `key` spells, or -1. */
export function indexNamedBy(key: string): number {
  // References can repeat one long run of digits as the key of every object, and Number() would read it each time.
  if (key.length > LONGEST_INDEX) return -1;
  const index = Number(key) >>> 0;
  return index <= LARGEST_INDEX && String(index) === key ? index : -1;
}

/**
 * Whether storing `key` would let the input set an array's length. A huge length would hang any code that iterates over
 * the array.
 */
export function stretches(target: object, key: string, holes = 0): boolean {
  return Array.isArray(target) && (key === "length" || indexNamedBy(key) > target.length + holes);
}

/** Whether plain assignment is safe for `key`: it is neither `__proto__` nor, going by its first character, an index. */
export function isOrdinaryKey(key: string): boolean {
  return key.charCodeAt(0) > 0x39 && key !== "__proto__";
}

/** Stores a value under any key. `__proto__` is data, and any other setter runs. */
export function setProperty(target: object, key: string, value: unknown): void {
  if (isOrdinaryKey(key)) (target as Properties)[key] = value;
  else setUnusualProperty(target as Properties, key, value);
}

/** Returns the reason why input may not set `key` on an instance, such as "is a method", or `undefined` if it may. */
export function refusalOf(instance: object, key: string): string | undefined {
  if (!(key in instance) || key === "__proto__") return undefined;
  for (let holder: object | null = instance; holder; holder = Object.getPrototypeOf(holder)) {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    if (!found) continue;
    if (typeof found.value === "function") return "is a method";
    return found.set || found.writable ? undefined : "is read-only";
  }
  return undefined;
}

let accessorPairs: WeakMap<object, readonly string[]> | undefined;

/** The getter and setter pairs of a class, which Flash writes as members. */
export function accessorPairsOf(prototype: object): readonly string[] {
  accessorPairs ??= new WeakMap();
  const known = accessorPairs.get(prototype);
  if (known) return known;
  const names = new Set<string>();
  for (let each = prototype; each && Object.getPrototypeOf(each); each = Object.getPrototypeOf(each)) {
    for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(each))) {
      if (get && set) names.add(name);
    }
  }
  const pairs = [...names];
  accessorPairs.set(prototype, pairs);
  return pairs;
}

function defineData(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Switches `target` to sparse element storage if storing `index` would leave a gap. Call it before the store. Once it
 * has returned true for an object, that object needs no further calls.
 */
export function prepareForIndex(target: object, index: number): boolean {
  const leavesGap = index > LARGEST_DENSE_GAP && !(index - 1 in target);
  // On an Array, the trick below would leave the length at its maximum.
  if (!leavesGap || LARGEST_INDEX in target || Array.isArray(target)) return false;
  // V8 spends 12 kB on {"1000": x}. An index this large, even once deleted, makes it store indexes sparsely.
  (target as Properties)[LARGEST_INDEX] = 0;
  return delete (target as Properties)[LARGEST_INDEX];
}

function setUnusualProperty(target: Properties, key: string, value: unknown): void {
  if (key === "__proto__") {
    defineData(target, key, value);
    return;
  }
  const index = indexNamedBy(key);
  if (index >= 0) prepareForIndex(target, index);
  target[key] = value;
}
