// npm run release:record -- CHECKOUT NAME
// Records what a built checkout offers and writes. It never touches a record that exists.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Checkout } from "./checkout.ts";
import { RECORDS } from "./records.ts";
import { amfFiles } from "./stored/amf.ts";
import { databaseFiles } from "./stored/databases.ts";
import { numberingFiles } from "./stored/numberings.ts";
import { otherFiles } from "./stored/other-formats.ts";
import { recordingFiles } from "./stored/recording.ts";
import { redisFiles } from "./stored/redis.ts";
import { streamingFiles } from "./stored/streaming.ts";
import { allHelpOf } from "./surface/command.ts";
import { valuesOf } from "./surface/libraries.ts";

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const [root, name] = process.argv.slice(2);
if (!root || !/^\w[\w.-]*$/.test(name ?? "")) refuse("Give the path of a built checkout, and a name such as 0.2.0.");
const folder = join(RECORDS, name);
if (existsSync(folder)) refuse(`Release ${name} is already recorded, and a record is never rewritten.`);

const checkout = new Checkout(resolve(root));
const record = new Map<string, string | Uint8Array>([
  ["exports.json", `${JSON.stringify(await valuesOf(checkout), null, 2)}\n`],
  ["help.txt", allHelpOf(checkout)],
]);
for (const report of readdirSync(join(root, "api")))
  record.set(`api/${report}`, readFileSync(join(root, "api", report)));
for (const write of [amfFiles, numberingFiles, otherFiles, databaseFiles, streamingFiles, recordingFiles, redisFiles]) {
  for (const [file, content] of Object.entries(await write(checkout))) record.set(`stored/${file}`, content);
}

for (const [file, content] of record) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), content);
}
console.log(`Recorded ${record.size} files in ${folder}.`);
