import { compareCommands } from "../amf/command.ts";
import { contest } from "../amf/contest.ts";
import { amfJs, amfTs, json, msgpackr, ours } from "../amf/peers.ts";
import { compareSaves } from "../amf/saves.ts";
import { compareVectors } from "../amf/vector.ts";
import { articles, rows, typedRows } from "../amf/workloads.ts";

const ROWS = 10_000;
const amf3 = { version: 3 as const, codecs: [ours(3), json, msgpackr(), amfJs(3), amfTs(3)] };
const rowTargets = {
  decodeTargets: [
    { against: ["JSON"], atLeast: 2 },
    { against: ["amfjs", "amf3-ts"], atLeast: 8 },
    { against: ["msgpackr"], atLeast: 1 },
  ],
  encodeTargets: [
    { against: ["JSON"], atLeast: 1.3 },
    { against: ["msgpackr"], atLeast: 1 },
  ],
};

await contest({ title: "10,000 anonymous rows", value: rows(ROWS), ...amf3, ...rowTargets });
await contest({ title: "10,000 typed rows", value: typedRows(ROWS), ...amf3, ...rowTargets });
await compareCommands();
await contest({ title: "2,000 articles of non-ASCII text", value: articles(2000), ...amf3 });
await compareVectors();
await compareSaves();
