import { readFileSync } from "node:fs";
import { CommanderError } from "commander";
import { standardStream } from "./io/standard-streams.ts";

/** Reads the installed manifest, because packing can give the same build a prerelease version. */
export function printVersion(): never {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  standardStream("stdout").write(`${version}\n`);
  throw new CommanderError(0, "commander.version", version);
}
