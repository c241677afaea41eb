#!/usr/bin/env node
import { Command } from "commander";
import { defineAtf } from "./commands/atf/command.ts";
import { defineCall } from "./commands/call/command.ts";
import { defineConvert } from "./commands/convert/command.ts";
import { defineDb } from "./commands/db/command.ts";
import { defineDecode } from "./commands/decode/command.ts";
import { defineDelete } from "./commands/delete/command.ts";
import { defineDiff } from "./commands/diff/command.ts";
import { defineEncode } from "./commands/encode/command.ts";
import { defineFind } from "./commands/find/command.ts";
import { defineFlv } from "./commands/flv/command.ts";
import { defineGet } from "./commands/get/command.ts";
import { defineInspect } from "./commands/inspect/command.ts";
import { defineProxy } from "./commands/proxy/command.ts";
import { defineRename } from "./commands/rename/command.ts";
import { defineReplay } from "./commands/replay/command.ts";
import { defineSet } from "./commands/set/command.ts";
import { defineTypes } from "./commands/types/command.ts";
import { exitCodeFor, usageLine } from "./failure.ts";
import { examples } from "./flags.ts";
import { standardStream } from "./io/standard-streams.ts";
import { printVersion } from "./version.ts";
import { adaptArguments } from "./windows/arguments.ts";

const program = new Command("amfkit")
  .description("Read, edit and convert the binary data of Flash, AIR and Flex.")
  .option("-V, --version", "output the version number")
  .on("option:version", printVersion)
  .exitOverride()
  .configureOutput({
    writeOut: (text) => standardStream("stdout").write(text),
    writeErr: (text) => standardStream("stderr").write(text),
    outputError: (text, write) => write(usageLine(text)),
  })
  .addHelpText(
    "after",
    examples(
      "amfkit inspect save.sol",
      "amfkit find save.sol coins",
      "amfkit set save.sol player.coins 500 --in-place",
      "amfkit decode save.sol -o save.json",
      "amfkit encode save.json -o edited.sol",
      "amfkit help decode",
    ),
  );

if (process.platform === "win32") program.hook("preAction", (_, command) => adaptArguments(command));

defineInspect(program);
defineDecode(program);
defineEncode(program);
defineGet(program);
defineSet(program);
defineDelete(program);
defineRename(program);
defineFind(program);
defineDiff(program);
defineConvert(program);
defineTypes(program);
defineDb(program);
defineAtf(program);
defineFlv(program);
defineCall(program);
defineProxy(program);
defineReplay(program);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
