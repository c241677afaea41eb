import { type Command, InvalidArgumentError } from "commander";
import { examples, wholeNumber } from "../../flags.ts";

function port(text: string): number {
  if (wholeNumber(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a port from 0 to 65535.");
}

export function defineProxy(program: Command): void {
  program
    .command("proxy")
    .summary("record a server's traffic in a HAR")
    .description(
      "Pass every request on to one server, and record it with its reply until Ctrl-C. " +
        "The recording holds passwords and session cookies, so only its owner can read it.",
    )
    .argument("<url>", "the server's gateway")
    .requiredOption("--record <file>", "the HAR to write, which must not exist yet")
    .option("--port <number>", "the port to listen on (default: any free one)", port)
    .option("--host <address>", "the address to listen on (default: 127.0.0.1, which only this machine can reach)")
    .addHelpText(
      "after",
      examples("amfkit proxy http://localhost:8400/app/messagebroker/amf --record day.har --port 8401"),
    )
    .action(async (url, flags) => (await import("./run.ts")).runProxy(url, flags));
}
