import { type AmfFlags, amfOptions } from "../../amf-options.ts";
import { about } from "../../failure.ts";
import { type FormatName, READERS } from "../../formats/table.ts";
import { readInput } from "../../io/input.ts";
import { writeOutput } from "../../io/output.ts";

interface DecodeFlags extends AmfFlags {
  format: FormatName;
  plain?: boolean;
  output?: string;
}

export async function runDecode(file: string, flags: DecodeFlags): Promise<void> {
  const { name, bytes } = await readInput(file);
  const source = { format: flags.format, bytes, options: await amfOptions(flags), flags };
  const json = await about(name, async () => (await READERS[flags.format]()).decode(source));
  await writeOutput(json, { ...flags, inputs: [file] });
}
