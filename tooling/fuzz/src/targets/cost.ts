// Searches for input that generated code makes slower, or that it keeps alive. An input is a recipe for a list of
// objects with long shared keys and class names. The list is decoded with generated code and without, and the costs compared.
import { decode } from "@amfkit/amf";
import { liveBytes } from "../engine/heap.ts";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, check, type Target } from "../engine/target.ts";
import { array3, bytesOf, repeat, text3, u29, u32 } from "../hostile/scenario.ts";

/** Most of these lie just below or above a length at which the decoder or V8 treats a name differently. */
const NAME_LENGTHS = [1, 8, 44, 45, 64, 65, 256, 257, 4096, 4097, 16_383, 16_384, 65_535, 250_000];
const LONGEST_AMF0_NAME = 0xffff;
const MOST_OBJECTS = 8192;
/** AMF0 spells out every name, so there a list with long names has fewer objects. */
const MOST_AMF0_BYTES = 8_000_000;
/** The calls whose leftovers are added up, each with other names. */
const CALLS = 4;

const TOLERATED_RATIO = 4;
const NOISE_MS = 10;
const NOISE_BYTES = 150_000;

interface Recipe {
  version: 0 | 3;
  /** 0 for anonymous objects. */
  classLength: number;
  keyLengths: number[];
  /** In AMF3: whether the keys are the class's sealed members. */
  isSealed: boolean;
  /** Whether each object starts with a short key, which lets the decoder look for a forecast. */
  hasShortKey: boolean;
  /** What the long keys are made of. */
  filler: string;
}

function recipeOf([flags, classSize, ...keySizes]: Uint8Array): Recipe {
  const version = flags & 1 ? 3 : 0;
  const lengthOf = (size: number): number =>
    Math.min(NAME_LENGTHS[size % NAME_LENGTHS.length], version === 0 ? LONGEST_AMF0_NAME : Infinity);
  return {
    version,
    classLength: flags & 2 ? lengthOf(classSize) : 0,
    keyLengths: keySizes.slice(0, 3).map(lengthOf),
    isSealed: (flags & 4) !== 0,
    hasShortKey: (flags & 8) !== 0,
    filler: "k1_ "[(flags >> 4) & 3],
  };
}

let serial = 0;

/** The list that `recipe` describes. Its class name differs from call to call, and so does its short key's forecast. */
function listOf({ version, classLength, keyLengths, isSealed, hasShortKey, filler }: Recipe): Buffer {
  serial++;
  const className = classLength > 0 ? `C${serial}`.padEnd(classLength, "c") : "";
  const longKeys = keyLengths.map((length, index) => String(index).padStart(length, filler));
  // Few short keys, so that the process does not use up its allowance of generated code.
  const keys = hasShortKey ? [String.fromCharCode(0x61 + (serial % 26)), ...longKeys] : longKeys;
  return version === 0 ? amf0List(className, keys) : amf3List(className, keys, isSealed);
}

function amf0List(className: string, keys: string[]): Buffer {
  const name = (text: string): Buffer => bytesOf(u32(text.length).slice(4), Buffer.from(text));
  const head = className ? bytesOf("10", name(className)) : "03";
  const object = bytesOf(head, ...keys.flatMap((key) => [name(key), "05"]), "000009");
  const count = Math.min(MOST_OBJECTS, Math.ceil(MOST_AMF0_BYTES / object.length));
  return bytesOf("0a", u32(count), repeat(count, object));
}

/** All objects but the first refer to its traits and its keys. */
function amf3List(className: string, keys: string[], isSealed: boolean): Buffer {
  const nulls = repeat(keys.length, "01");
  const references = keys.map((_, index) => u29((index + (className ? 1 : 0)) * 2));
  const dynamic = (names: Uint8Array[]): Buffer => bytesOf(...names.flatMap((name) => [name, "01"]), "01");
  const first = isSealed
    ? bytesOf("0a", u29((keys.length << 4) | 3), text3(className), ...keys.map(text3), nulls)
    : bytesOf("0a0b", text3(className), dynamic(keys.map(text3)));
  const other = bytesOf("0a01", isSealed ? nulls : dynamic(references));
  return array3(MOST_OBJECTS, first, repeat(MOST_OBJECTS - 1, other));
}

/** The least processor time of one call, and the heap that all the calls leave in use. */
function costOf(recipe: Recipe, generateCode: boolean): { ms: number; bytes: number } {
  const before = liveBytes();
  const times = Array.from({ length: CALLS }, () => {
    const list = listOf(recipe);
    const start = process.cpuUsage();
    decode(list, { version: recipe.version, generateCode });
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return { ms: Math.min(...times), bytes: liveBytes() - before };
}

function excessOf(recipe: Recipe): string | undefined {
  const [off, on] = [costOf(recipe, false), costOf(recipe, true)];
  if (on.ms > off.ms * TOLERATED_RATIO + NOISE_MS) return `takes ${on.ms} ms, and ${off.ms} ms without`;
  return on.bytes > Math.max(off.bytes, 0) + NOISE_BYTES ? `keeps ${on.bytes} bytes alive` : undefined;
}

export const cost: Target = {
  inputs: 300,
  seeds() {
    const longest = NAME_LENGTHS.length - 1;
    return Array.from({ length: 16 }, (_, flags) => [
      Uint8Array.of(flags, 1, longest),
      Uint8Array.of(flags, longest, 1),
    ]).flat();
  },
  mutate: byteMutator(),
  run(input) {
    if (input.length < 2) return "NO_RECIPE";
    const recipe = recipeOf(input);
    // A real excess shows every time.
    const excess = excessOf(recipe) && excessOf(recipe);
    check(!excess, `With generated code, ${JSON.stringify(recipe)} ${excess}`);
    return ACCEPTED;
  },
};
