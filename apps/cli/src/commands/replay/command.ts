import type { Command } from "commander";
import { examples, ignoreFlag, withAmfFlags } from "../../flags.ts";
import { headerFlag, timeoutFlag } from "../../http-flags.ts";

export function defineReplay(program: Command): void {
  const command = program
    .command("replay")
    .summary("repeat the calls in a HAR, and compare the replies")
    .description(
      "Make every call in a HAR again, each recorded client in a session of its own, and print how the replies differ. " +
        "This repeats writes too: every order, payment and deletion. Exit with 1 if a reply differs or a call fails.",
    )
    .argument("<file>", 'a HAR from "amfkit proxy" or from a browser, or - for standard input')
    .argument("<url>", "the gateway that gets every call")
    .addOption(ignoreFlag())
    .option("--endpoint <text>", "repeat only the requests whose recorded URL contains this text")
    .addOption(headerFlag())
    .addOption(timeoutFlag("how long to wait for each reply, or 0 for no limit (default: 30)"));
  withAmfFlags(command)
    .addHelpText(
      "after",
      examples(
        "amfkit replay day.har http://localhost:3000/messagebroker/amf",
        'amfkit replay day.har http://localhost:3000/amf --ignore "**.updatedAt" --ignore "rows[*].id"',
      ),
    )
    .action(async (file, url, flags) => (await import("./run.ts")).runReplay(file, url, flags));
}
