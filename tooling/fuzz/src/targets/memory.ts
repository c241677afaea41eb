// Searches for shapes that take more memory than `maxMemoryBytes` counts for them. An input is a small pattern, which
// is repeated into a flood; the live heap is measured, and a limit well below that must then refuse the flood.
import { AmfError, ClassRegistry, decodeAll, type ReadOptions } from "@amfkit/amf";
import { outline, toDocument } from "@amfkit/amf/document";
import { decodeAmfx, encodeAmfx } from "@amfkit/amfx";
import { liveBytes } from "../engine/heap.ts";
import { attempt, check, type Target } from "../engine/target.ts";
import { mutateAmf } from "./amf-inputs.ts";
import { bytesOf, LONGEST_PATTERN, NOISE_BYTES, REPEATS, repeatsOf } from "./patterns.ts";

/** What the heap may be beyond the estimate: defaults leave a margin of two. */
const TOLERATED_RATIO = 1.25;

let bytesAtEnd = 0;

/** The last value of a flood. It is made while the decoder's tables are still alive. */
class Probe {
  constructor() {
    bytesAtEnd = liveBytes();
  }
}

const PROBING = { registry: new ClassRegistry().register("Probe", Probe) };

/** A pattern is a byte that picks version and reader, the length of a value that comes once, that value, and the rest. */
function floodOf(pattern: Uint8Array, version: 0 | 3): Buffer {
  const restStart = 2 + pattern[1];
  const repeats = repeatsOf(pattern.subarray(restStart));
  // An array of 4,098 items.
  const [head, probe] = version === 0 ? ["0A 00001002", "10 0005 'Probe' 000009"] : ["09 C005 01", "0A 03 0B 'Probe'"];
  return Buffer.concat([bytesOf(head), pattern.subarray(2, restStart), ...repeats, bytesOf(probe)]);
}

type Read = (options: Pick<ReadOptions, "maxMemoryBytes" | "registry">) => unknown;

function readerOf(pattern: Uint8Array): Read {
  const version = pattern[0] & 1 ? 3 : 0;
  const bytes = floodOf(pattern, version);
  const format = version === 0 ? "amf0" : "amf3";
  const values: Read = (options) => [...decodeAll(bytes, { ...options, version })];
  const kind = (pattern[0] >> 1) % 4;
  if (kind === 0) return values;
  if (kind === 1) return (options) => toDocument(bytes, { ...options, format });
  if (kind === 2) {
    return (options) => {
      const { root, error } = outline(bytes, { ...options, format });
      if (error) throw error;
      return root;
    };
  }
  const messages = [{ target: "", response: "", value: values(ROOMY) }];
  const xml = Buffer.from(encodeAmfx({ version: 3, headers: [], messages }, { maxOutputBytes: 1 << 24 }));
  return (options) => decodeAmfx(xml, options);
}

const ROOMY = { maxMemoryBytes: 1 << 25 };

function bytesTakenBy(read: Read): number {
  const before = liveBytes();
  bytesAtEnd = 0;
  const kept = [read({ ...ROOMY, ...PROBING })];
  return (bytesAtEnd || liveBytes()) - before + kept.length;
}

function isUnderestimated(read: Read): number | undefined {
  const taken = bytesTakenBy(read);
  const maxMemoryBytes = Math.max(taken - NOISE_BYTES, 0) / TOLERATED_RATIO;
  return attempt(AmfError, () => read({ maxMemoryBytes })).error ? undefined : taken;
}

const MANY_KEYS = Array.from("abcdefghijklmnopqrstuv");
const SEEDS: [version: 0 | 3, once: string, repeated: string][] = [
  ...[
    "01",
    "05 3FF8000000000000",
    "06 05 F5F6",
    "06 21 'a longer text.' F5F6",
    "06 09 C3A9 F5F6",
    "08 01 4270000000000000",
  ],
  ...[
    "09 01 01",
    "09 03 01 01",
    "09 03 03 'k' 01 01 01",
    "09 01 05 F5F6 01 03 F7 01 01",
    "0B 03 F5",
    "0C 01",
    "0C 03 00",
  ],
  ...["0D 03 01 00000001", "0F 01 00", "10 03 01 03 'T' 01", "11 03 01 04 01 01", "0A 01 01", "0A 01 03 F7 01 01"],
  ...[
    "0A 01 03 F5 01 03 F6 01 01",
    "0A 01 05 F5F6 01 03 'a' 01 03 'b' 01 01",
    "0A 01 09 '1' F7F7F7 01 01",
    "0A 03 05 F5F6",
  ],
  ...[
    "0A 23 01 01 01 01 01",
    "0A 13 03 'T' 05 F5F6 01",
    `0A 01 ${MANY_KEYS.map((key) => `03 '${key}' 01`).join(" ")} 01`,
  ],
  ...["0A 0F 3B 'flex.messaging.io.ObjectProxy' 0A 02", "0A 07 43 'flex.messaging.io.ArrayCollection' 09 03 01 01"],
  ...[
    "0A 07 43 'flex.messaging.io.ArrayCollection' 09 01 07 '900' 01 01",
    "0A 07 07 'DSK' 80 01 0C 21 '0123456789abcd' F5F6 00 00",
  ],
]
  .map((repeated): [0 | 3, string, string] => [3, "0A 0B 01 03 'p' 01 03 'q' 04 01 01", repeated])
  .concat(
    [
      ...[
        "05",
        "07 0001",
        "02 0002 F5F6",
        "03 000009",
        "03 0002 F5F6 05 000009",
        "03 0001 F7 07 0000 000009",
        "0A 00000001 05",
      ],
      ...[
        "08 00000000 0001 '0' 05 0002 F5F6 05 000009",
        "0B 4270000000000000 00F0",
        "0F 00000000",
        "10 0002 F5F6 000009",
      ],
      ...["10 0021 'flex.messaging.io.ArrayCollection' 0006 'source' 07 0001 000009", "11 0A 0B 01 01"],
    ].map((repeated) => [0, "0A 00000002 05 05", repeated]),
  );

export const memory: Target = {
  inputs: 5000,
  seeds: () =>
    SEEDS.flatMap(([version, once, repeated]) =>
      [0, 1, 2, 3].map((kind) =>
        Uint8Array.of(kind * 2 + (version & 1), bytesOf(once).length, ...bytesOf(once), ...bytesOf(repeated)),
      ),
    ),
  mutate: mutateAmf,
  run(input) {
    if (input.length < 4 || input.length > LONGEST_PATTERN) return "NO_PATTERN";
    const { code } = attempt(AmfError, () => {
      const read = readerOf(input);
      read(ROOMY);
      // A real excess shows every time.
      const taken = isUnderestimated(read) && isUnderestimated(read);
      const hex = Buffer.from(input).toString("hex");
      check(!taken, `The pattern ${hex} takes ${Math.round((taken ?? 0) / REPEATS)} bytes, and less is counted`);
    });
    return code;
  },
};
