// db decrypt and db encrypt. Neither changes any row or the text of the schema.
import { counted } from "@amfkit/files/text";
import { Failure, UsageError } from "../../failure.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { say } from "../../terminal/messages.ts";
import { type CopyFlags, chunksOf, encrypted, scratchFolderFor, targetOf } from "./copy.ts";
import { pageSizeOf, warnOfLargePages } from "./header.ts";
import { withInput } from "./input.ts";
import { isKeyGiven, KEY_ADVICE, keyOf } from "./key.ts";

export async function runDecrypt(file: string, flags: CopyFlags): Promise<void> {
  const target = targetOf(file, flags);
  await withInput(file, { ...flags, scratchFolder: scratchFolderFor(target, flags) }, async (input) => {
    if (!input.key) throw new Failure(`${input.name} is not encrypted.`);
    const pages = counted(input.content.size / pageSizeOf(input.content), "page");
    const destination = { output: target, inPlace: flags.inPlace, inputs: input.paths };
    checkDestination(destination);
    // Output to a pipe cannot be withdrawn, so authenticate every page first. A dry run does only this check.
    if (scratchFolderFor(target, flags) === undefined) for (const _ of chunksOf(input.content, input, "Checking"));
    if (!flags.dryRun) await writeOutput(chunksOf(input.content, input, "Decrypting"), destination);
    say(`${flags.dryRun ? "Would decrypt" : "Decrypted"} ${pages}.`);
  });
}

export async function runEncrypt(file: string, flags: CopyFlags): Promise<void> {
  const target = targetOf(file, flags);
  if (!isKeyGiven(flags)) throw new UsageError(`The new database needs a key. ${KEY_ADVICE}`);
  await withInput(file, { ...flags, scratchFolder: scratchFolderFor(target, flags) }, async (input) => {
    if (input.key) throw new Failure(`${input.name} is already encrypted.`);
    const key = await keyOf(flags);
    const destination = { output: target, inPlace: flags.inPlace, inputs: input.paths };
    checkDestination(destination);
    const plain = input.companions.size > 0 ? await (await import("./source.ts")).settled(input) : input.content;
    const copy = encrypted(plain, key, input);
    warnOfLargePages(copy);
    if (flags.dryRun) input.checkUnchanged();
    else await writeOutput(chunksOf(copy, input, "Writing"), destination);
    say(`${flags.dryRun ? "Would encrypt" : "Encrypted"} ${counted(copy.size / pageSizeOf(copy), "page")}.`);
  });
}
