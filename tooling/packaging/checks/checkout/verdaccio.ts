// A registry for the tests: verdaccio.ts FOLDER. It listens on loopback, knows no other registry, prints its port, and
// ends with its stdin.
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { runServer } from "verdaccio";

const folder = process.argv[2];
const server = await runServer({
  self_path: folder,
  storage: join(folder, "storage"),
  auth: { htpasswd: { file: join(folder, "htpasswd") } },
  uplinks: {},
  packages: { "@amfkit/*": { access: ["$all"], publish: ["$authenticated"] } },
  web: { enable: false },
  log: { type: "stderr", level: "fatal" },
} as never);
server.listen(0, "127.0.0.1", () => console.log(String((server.address() as AddressInfo).port)));

process.stdin.on("end", () => process.exit()).resume();
