// Against the other AMF libraries, and on the inputs that the headline benchmark lacks: a tiny one and a vector.
import { compareCommands } from "../amf/command.ts";
import { contest } from "../amf/contest.ts";
import { amfJs, amfTs, ours } from "../amf/peers.ts";
import { comparePieces } from "../amf/pieces.ts";
import { compareVectors } from "../amf/vector.ts";
import { rows, typedRows } from "../amf/workloads.ts";

const ROWS = 10_000;
const codecs = [ours(3), amfJs(3), amfTs(3)];

await contest("10,000 anonymous rows", rows(ROWS), codecs);
await contest("10,000 typed rows", typedRows(ROWS), codecs);
await compareCommands();
await compareVectors();
await comparePieces();
