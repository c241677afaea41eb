// Every format and wrapper of the command, filled with whatever costs the most for its size. Each flood must be refused
// or read under the default limits, and never exhaust the heap.
import { deflateSync } from "node:zlib";
import { type FileOptions, type OpenedFile, openFile } from "@amfkit/files";
import { differencesBetween, Item, Search } from "@amfkit/files/outline";
import { TypeSurvey } from "@amfkit/files/types";
import { sampleSave } from "@amfkit/samples/amf";
import { zipSync } from "fflate";
import { ACCEPTED, HEAP_MEGABYTES } from "../engine/target.ts";
import { nameOf, SIZE } from "./fill.ts";
import { array3, bytesOf, repeat, type Scenario, series, text3, u29, u32 } from "./scenario.ts";

/** The command's default for one reading. */
const MEMORY_BYTES = Math.floor(HEAP_MEGABYTES * SIZE * 0.6);
const RTMP_START = "02000000000004010000000000ffffff";
const FLV_START = "464c5601050000000900000000";

const text = (...pieces: string[]): Buffer => Buffer.from(pieces.join(""));
const harOf = (count: number, entry: string): Buffer => text('{"log":{"entries":[', `${entry},`.repeat(count), "{}]}}");
const objects0 = (count: number): Buffer => bytesOf(`0a${u32(count)}`, repeat(count, "03000009"));
const u24 = (value: number): string => u32(value).slice(2);
const rtmpMessage = (type: string, body: Buffer): Buffer => bytesOf(`03000000${u24(body.length)}${type}00000000`, body);
const flvTag = (type: string, body: Buffer): Buffer =>
  bytesOf(`${type}${u24(body.length)}00000000000000`, body, u32(body.length + 11));
const zipOf = (count: number, nameAt: (index: number) => string, content: Uint8Array): Uint8Array =>
  zipSync(Object.fromEntries(Array.from({ length: count }, (_, at) => [nameAt(at), content])), { level: 0 });

const FLOODS: Record<string, () => Uint8Array> = {
  "empty RTMP messages": () => bytesOf(RTMP_START, "040000000000000801000000", repeat(3 * SIZE, "c4")),
  "RTMP messages of objects": () => bytesOf(RTMP_START, repeat(1000, rtmpMessage("12", objects0(3000)))),
  "RTMP aggregates": () => bytesOf(RTMP_START, repeat(100, rtmpMessage("16", repeat(10_000, flvTag("08", bytesOf()))))),
  "empty FLV tags": () => bytesOf(FLV_START, repeat(SIZE, flvTag("08", bytesOf()))),
  "FLV script tags": () => bytesOf(FLV_START, repeat(500, flvTag("12", objects0(1000)))),
  "Diffusion frames": () => repeat(2 * SIZE, "000000061d00"),
  "Diffusion records": () => bytesOf(`${u32(8 * SIZE + 8)}15007401`, repeat(8 * SIZE, "01")),
  "empty HAR entries": () => harOf(5 * SIZE, "{}"),
  "unreadable HAR bodies": () => harOf(200_000, '{"request":{"postData":{"mimeType":"amf","text":"~"}}}'),
  "ZIP entries": () => zipOf(60_000, (at) => `${at}.sol`, new Uint8Array()),
  "Fiddler sessions": () =>
    zipOf(1000, (at) => `raw/${at}_c.txt`, text("POST / HTTP/1.1\n", "a:b\n".repeat(4000), "\n")),
  "localStorage keys": () =>
    text(`[["s","${Buffer.from(sampleSave()).toString("base64")}"]`, ",[]".repeat(5 * SIZE), "]"),
  "hex groups": () => text("05 ".repeat(8 * SIZE)),
  "hex dump lines": () => text("0000: 05\n", "0001\n".repeat(3 * SIZE)),
  "base64 lines": () => text("BQ\n".repeat(8 * SIZE)),
  "decimal numbers": () => text("[", "10,".repeat(8 * SIZE), "5]"),
  "Python's bytes": () => text("b'\\x05", "a".repeat(24 * SIZE), "'"),
  "curl arguments": () => text("curl ", "-H a ".repeat(3 * SIZE)),
  "AMFX values": () => text('<amfx ver="3"><body><array>', "<object/>".repeat(SIZE), "</array></body></amfx>"),
  "keys that each need a type": () =>
    bytesOf(
      "0a0b01",
      series(200_000, (at) => bytesOf(text3(`k${nameOf(at)}`), "0a0101")),
      "01",
    ),
  "compressed ByteArrays": () => {
    const packed = deflateSync(Buffer.alloc(40 * SIZE, 0xff));
    return array3(100, repeat(100, bytesOf("0c", u29(packed.length * 2 + 1), packed)));
  },
};

const treeOf = ({ content }: OpenedFile): Item => new Item(content.outline({ bare: true }).root);

/** What the commands do with a file, and how many readings each holds at once. */
const TASKS: [name: string, load: number, run: (file: OpenedFile, options: FileOptions) => unknown][] = [
  ["find", 1, (file, options) => new Search(treeOf(file), "gold", options)],
  ["diff", 3, (file, options) => differencesBetween(treeOf(file), treeOf(file), options)],
  ["decode --plain", 1.6, ({ content }) => drain(content.json({ plain: true }))],
  ["get .", 1.6, ({ content }) => content.placeOf?.([]).values()],
  [
    "types",
    1.6,
    (file, options) => {
      const survey = new TypeSurvey(options);
      survey.add(file);
      drain(survey.finish());
    },
  ],
];

function drain(pieces: Iterable<string>): void {
  for (const _ of pieces);
}

function scenarioFor(make: () => Uint8Array): Scenario {
  return function* () {
    const bytes = make();
    for (const [name, load, run] of TASKS) {
      const options = { maxMemoryBytes: Math.floor(MEMORY_BYTES / load) };
      const attempt = async (): Promise<void> => void run(await openFile(bytes, options), options);
      yield [name, ACCEPTED, () => attempt().catch(tolerateRefusal)];
    }
  };
}

/** Our own errors have a code, and those of the runtime have none or one that starts with ERR_. */
function tolerateRefusal(error: { code?: string }): void {
  if (error.code === undefined || error.code.startsWith("ERR_")) throw error;
}

export const FILE_FLOODS: Record<string, Scenario> = Object.fromEntries(
  Object.entries(FLOODS).map(([name, make]) => [`a file of ${name}`, scenarioFor(make)]),
);
