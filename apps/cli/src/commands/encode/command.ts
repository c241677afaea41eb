import { formatsOffering } from "@amfkit/files/formats";
import type { Command } from "commander";
import { examples, formatFlag, inPlaceFlag, notes, outputFlag, withAmfFlags, withEnvelopeFlags } from "../../flags.ts";

const NOTES = notes(
  "A key that occurs twice in one JSON object is an error.",
  "In ordinary JSON, a save is { name, version, data }. With --name, or with -o NAME.sol, an object that holds " +
    "only the entries is enough. The default for --amf-version is the version in the JSON, or else 3.",
);

export function defineEncode(program: Command): void {
  const command = program
    .command("encode")
    .summary("turn JSON into a file")
    .description("Turn a document from decode into its file, or ordinary JSON into the format that --format names.")
    .argument("<file>", "the JSON file, or - for standard input")
    .addOption(formatFlag(formatsOffering("codec"), "what to make of ordinary JSON"))
    .option("--sequence", "write an array's items as consecutive values, as in an RTMP command")
    .option("--like <file>", "compress or wrap the result as this file is")
    .addOption(outputFlag())
    .addOption(inPlaceFlag("allow -o to replace an input, such as the file of --like"));
  withAmfFlags(withEnvelopeFlags(command))
    .addHelpText("after", NOTES)
    .addHelpText(
      "after",
      examples(
        "amfkit encode save.json -o save.sol",
        "amfkit encode save.json --like compressed.dat -o edited.dat",
        `echo '{"coins": 500}' | amfkit encode - --format amf3 -o value.amf`,
      ),
    )
    .action(async (file, flags) => (await import("./run.ts")).runEncode(file, flags));
}
