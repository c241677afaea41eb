import { type Command, Option } from "commander";
import {
  classesFlag,
  compactFlag,
  examples,
  maxDepthFlag,
  maxMemoryBytesFlag,
  maxOutputBytesFlag,
  outputFlag,
} from "../../flags.ts";
import { headerFlag, timeoutFlag } from "../../http-flags.ts";

export function defineCall(program: Command): void {
  program
    .command("call")
    .summary("call a remoting service")
    .description("Call an operation of a BlazeDS, AMFPHP or other remoting server, and print its result as JSON.")
    .argument("<url>", "the gateway's URL")
    .argument("<destination.operation>", "what to call")
    .argument("[json...]", 'one JSON value for each argument, with a document\'s tags, such as "$date" and "$class"')
    .option("--args <file>", "read the arguments from a file that holds a JSON array, or - for standard input")
    .addOption(new Option("-e, --encoding <name>", "how to send it (default: amf3)").choices(["amf0", "amf3", "amfx"]))
    .addOption(
      new Option("--style <style>", "a Flex message or a plain call (default: flex)").choices(["flex", "plain"]),
    )
    .option("--source <class>", "the source of a Flex message, which AMFPHP and Zend need")
    .option("--channel <id>", "the Flex channel's id on the server, such as my-amf")
    .option("-u, --user <name[:password]>", "log in; without a password here, AMFKIT_PASSWORD holds it")
    .addOption(headerFlag())
    .addOption(timeoutFlag("how long to wait, or 0 for no limit (default: 30)"))
    .addOption(compactFlag())
    .addOption(outputFlag())
    .addOption(classesFlag())
    .addOption(maxDepthFlag())
    .addOption(maxOutputBytesFlag())
    .addOption(maxMemoryBytesFlag())
    .addHelpText(
      "after",
      examples(
        "amfkit call http://localhost:8400/app/messagebroker/amf calculator.add 1 2",
        `amfkit call http://localhost/gateway.php Shop.find '"lamp"' '{"limit": 5}' --style plain`,
        `amfkit call http://localhost/amf orders.save '{"$class": "com.shop.Order", "id": 7}'`,
      ),
    )
    .action(async (url, target, words, flags) => (await import("./run.ts")).runCall(url, target, words, flags));
}
