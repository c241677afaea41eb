import { growing, presized } from "../bytes/mixed.ts";
import { records } from "../bytes/records.ts";
import { compare } from "../compare.ts";

const subjects = ["ByteArray", "ByteBuffer"];
const aheadOfPeers = subjects.map((subject) => ({ subject, against: ["smart-buffer", "bytebuffer"], atLeast: 1 }));

await compare({
  title: "A million mixed writes, then reads, in memory of the final size",
  contenders: presized,
  targets: aheadOfPeers,
});

await compare({ title: "The same, growing from 64 bytes", contenders: growing, targets: aheadOfPeers });

await compare({
  title: "A million mixed writes, then reads, a quarter of them short strings",
  contenders: records,
  targets: [aheadOfPeers[0]],
  rounds: 9,
});
