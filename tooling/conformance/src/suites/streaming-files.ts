// FLV and RTMP as the command and the inspector open them: found by their content alone.
import assert from "node:assert/strict";
import { join } from "node:path";
import { openFile } from "@amfkit/files";
import { Item } from "@amfkit/files/outline";
import { bytesAt, casesIn } from "../streaming/corpus.ts";
import type { Suite } from "../suite.ts";

interface Listed {
  file: string;
  reference: { tags?: unknown[]; messages?: unknown[] };
}

const BODIES: Record<string, unknown[]> = {
  "type17-play.bin": ["play", 0, null, "a"],
  "type17.bin": ["_result", 1, null, { a: 1 }],
  "rtmp-shared-silent.bin": ["f", 0, null, "x", ["y", "x"]],
  "rtmp-shared-tables.bin": ["call", 2, null, "x", "x"],
  "meta-no-end.bin": ["onMetaData", { w: 1280 }],
};

export const cases: Suite = function* (corpus) {
  const flvs = casesIn<Listed>(join(corpus, "flv")).map((listed) => ({ format: "flv", ...listed }));
  const directions = casesIn<{ clientToServer: Listed; serverToClient?: Listed }>(join(corpus, "rtmp"))
    .flatMap(({ clientToServer, serverToClient }) =>
      serverToClient ? [clientToServer, serverToClient] : [clientToServer],
    )
    .map((listed) => ({ format: "rtmp", ...listed }));
  for (const { format, file, reference } of [...flvs, ...directions]) {
    const bytes = bytesAt(corpus, format, file);
    const inputs = format === "rtmp" && bytes.length > 3073 ? [bytes, bytes.subarray(3073)] : [bytes];
    yield [
      `${file} is found to be ${format}, and each of its bytes is explained`,
      async () => {
        for (const input of inputs) {
          const json = await opened(input, format);
          assert.equal((json.tags ?? json.messages).length, (reference.tags ?? reference.messages)?.length);
        }
      },
    ];
  }

  const fault = (file: string, format: string) => opened(bytesAt(corpus, "faults", file), format);
  for (const [file, values] of Object.entries(BODIES))
    yield [`${file} has its values`, async () => assert.deepEqual(await fault(file, "rtmp-body"), values)];
  yield [
    "rtmp-header.bin and rtmp-c3.bin have their commands",
    async () => {
      assert.deepEqual((await fault("rtmp-header.bin", "rtmp")).messages[0].values, ["createStream", 2, null]);
      const [name, , { tcUrl }] = await fault("rtmp-c3.bin", "rtmp-body");
      assert.deepEqual([name, tcUrl], ["connect", "rtmp://example.test/live"]);
    },
  ];
  yield [
    "meta-in-flv.bin has its metadata",
    async () => assert.equal((await fault("meta-in-flv.bin", "flv")).metadata.w, 1280),
  ];
  const pcap = bytesAt(corpus, "rtmp/ffmpeg-publish-to-nginx.pcap");
  yield ["a pcap is named as one", () => assert.rejects(openFile(pcap, { guess: true }), /packet capture/)];
};

/** The ordinary JSON of a file, once its format and its outline are checked. */
async function opened(bytes: Uint8Array, expected: string): Promise<ReturnType<typeof JSON.parse>> {
  const { format, content } = await openFile(bytes);
  const { root, problem } = content.outline();
  assert.deepEqual([format, problem], [expected, undefined]);
  const descendants = (item: Item): Item[] => [item, ...item.children.flatMap(descendants)];
  const fields = descendants(new Item(root)).flatMap(({ node }) => node.fields);
  fields.sort((a, b) => a.start - b.start);
  assert.deepEqual([...fields.map(({ start }) => start), bytes.length], [0, ...fields.map(({ end }) => end)]);
  return JSON.parse([...content.json({ plain: true })].join(""));
}
