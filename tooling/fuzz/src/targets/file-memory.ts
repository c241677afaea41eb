// As memory.ts, for every format, container and wrapper of the command: it searches for files whose tree takes more
// memory than `maxMemoryBytes` counts. An input is a byte that picks the kind of file, and a pattern to fill it with.
import { deflateSync } from "node:zlib";
import { encodePacket, encodeSol } from "@amfkit/amf";
import { openFile } from "@amfkit/files";
import { zipSync } from "fflate";
import { liveBytes } from "../engine/heap.ts";
import { byteMutator } from "../engine/mutate-bytes.ts";
import { ACCEPTED, check, type Target } from "../engine/target.ts";
import { bytesOf, LONGEST_PATTERN, NOISE_BYTES, repeatsOf } from "./patterns.ts";

/** The command's default limit is 60% of the heap. */
const TOLERATED_RATIO = 1.6;
const ROOMY = 1 << 26;

type Wrap = (repeats: Uint8Array[]) => Uint8Array;

const between =
  (head: string, tail = ""): Wrap =>
  (repeats) =>
    Buffer.concat([bytesOf(head), ...repeats, bytesOf(tail)]);
/** A container's parts take kilobytes each, and more of them would take long enough to count as a hang. */
const fewer =
  (wrap: Wrap): Wrap =>
  (repeats) =>
    wrap(repeats.slice(0, 256));
const zipped = (nameAt: (index: number) => string): Wrap =>
  fewer((repeats) =>
    zipSync(Object.fromEntries(repeats.map((content, index) => [nameAt(index), content])), { level: 0 }),
  );
const spelled =
  (spell: (list: Buffer) => string | Uint8Array): Wrap =>
  (repeats) =>
    Buffer.from(spell(Buffer.concat([bytesOf("09 C001 01"), ...repeats])));

const SAVE = Buffer.from(encodeSol({ name: "s", version: 3, data: { a: {} } }));
const CALL = Buffer.from(
  encodePacket({ version: 3, headers: [], messages: [{ target: "a.b", response: "/1", value: [{}] }] }),
);
const OBJECT = "0A 0B 01 05 F5F6 01 01";

/** How a kind of file holds the repeats, and the patterns to start from. */
const KINDS: [wrap: Wrap, ...seeds: string[]][] = [
  [
    between("02 000000 000004 01 00000000 00FFFFFF"),
    "04 000000 000001 08 01000000 2A",
    "03 000000 00000E 12 00000000 02 0002 F5F6 03 0002 F5F6 05 000009",
    "03 000000 000019 13 00000000 0001 's' 00000001 00000000 00000000 04 00000005 0002 F5F6 05",
    "03 000000 00000F 16 00000000 08 000000 00000000 000000 0000000B",
  ],
  [
    between("'FLV' 01 05 00000009 00000000"),
    "08 000001 00000000 000000 2A 0000000C",
    "12 00000E 00000000 000000 02 0002 F5F6 03 0002 F5F6 05 000009 00000019",
  ],
  [between(""), "00000006 1D 00", "0000000D 15 00 F5F6 01 'a' 02 'b' 01"],
  [
    fewer(between(`'{"log":{"entries":['`, "'{}]}}'")),
    "'{},'",
    `'{"request":{"method":"POST","url":"' F7 '","postData":{"encoding":"base64","text":"${CALL.toString("base64")}"}}},'`,
    `'{"request":{"postData":{"mimeType":"amf","text":"~"}}},'`,
  ],
  [
    fewer(between(`'[["s","${SAVE.toString("base64")}"]'`, "']'")),
    `',["' F5F6 '","${SAVE.toString("base64")}"]'`,
    "',[]'",
  ],
  [between(`'<amfx ver="3"><body>'`, "'</body></amfx>'"), "'<object><traits/></object>'", "'<string>' F7 '</string>'"],
  [zipped((index) => `${index}.sol`), SAVE.toString("hex"), "00BF"],
  [zipped((index) => `raw/${index}_c.txt`), `'POST / HTTP/1.1' 0A 'A: b' 0A0A ${CALL.toString("hex")}`],
  [spelled((list) => list.toString("hex").replace(/../g, "$& ")), OBJECT],
  [spelled((list) => list.toString("base64")), OBJECT],
  [spelled((list) => `Uint8Array(${list.length}) [${list.join(", ")}]`), OBJECT],
  [spelled((list) => Buffer.concat([bytesOf("'HTTP/1.1 200 OK' 0D0A0D0A"), deflateSync(list)])), OBJECT],
];

/** The open file with its tree, or the code with which it is refused. */
async function read(bytes: Uint8Array, maxMemoryBytes: number): Promise<object | string> {
  try {
    const file = await openFile(bytes, { maxMemoryBytes, maxOutputBytes: 1 << 24 });
    const outline = file.content.outline({ bare: true });
    return outline.problem?.code === "LIMIT_EXCEEDED" ? outline.problem.code : { file, outline };
  } catch (error) {
    const { code } = error as { code?: string };
    // The runtime's own errors have no code, or one that starts with ERR_.
    if (code === undefined || code.startsWith("ERR_")) throw error;
    return code;
  }
}

/** What the tree takes, if a limit well below that does not refuse the file. */
async function uncountedBytesOf(bytes: Uint8Array): Promise<number | undefined> {
  const before = liveBytes();
  const kept = [await read(bytes, ROOMY)];
  const taken = liveBytes() - before + kept.length;
  if (taken <= NOISE_BYTES) return undefined;
  return typeof (await read(bytes, (taken - NOISE_BYTES) / TOLERATED_RATIO)) === "string" ? undefined : taken;
}

export const fileMemory: Target = {
  inputs: 3000,
  seeds: () => KINDS.flatMap(([, ...seeds], kind) => seeds.map((seed) => Uint8Array.of(kind, ...bytesOf(seed)))),
  mutate: byteMutator({ inPlace: 0.8, tokens: ["\xf5\xf6", "\xf7", "{}", "[]", "\x01", "\x02"] }),
  async run(input) {
    if (input.length < 2 || input.length > LONGEST_PATTERN) return "NO_PATTERN";
    const bytes = KINDS[input[0] % KINDS.length][0](repeatsOf(input.subarray(1)));
    const code = await read(bytes, ROOMY).then((result) => (typeof result === "string" ? result : ACCEPTED));
    // A real excess shows every time.
    const taken = code === ACCEPTED && (await uncountedBytesOf(bytes)) && (await uncountedBytesOf(bytes));
    const hex = Buffer.from(input).toString("hex");
    check(!taken, `The pattern ${hex} makes a tree of ${taken} bytes, and less is counted`);
    return code;
  },
};
