import { FORMATS } from "@amfkit/files/formats";
import { describeWrappers } from "@amfkit/files/opener";
import { counted } from "@amfkit/files/text";
import { about, Failure, messageOf } from "../../failure.ts";
import { Load } from "../../heap.ts";
import { inChunks } from "../../io/lines.ts";
import { checkDestination, writeOutput } from "../../io/output.ts";
import { openSource, type SourceFlags } from "../../source.ts";
import { paintFor } from "../../terminal/colours.ts";
import { say } from "../../terminal/messages.ts";
import { hexLines } from "./hex.ts";
import { treeLines } from "./tree.ts";

interface InspectFlags extends SourceFlags {
  hex?: boolean;
  depth?: number;
  full?: boolean;
  output?: string;
}

export async function runInspect(file: string, flags: InspectFlags): Promise<void> {
  const destination = { output: flags.output, inputs: [file] };
  checkDestination(destination);
  const source = await openSource(file, flags, { guess: true, documents: true, load: Load.ONE_READING });
  const { name, format, parts: bytes, wrappers } = source;
  const { isText } = FORMATS[format];
  const showsBytes = flags.hex && !isText;
  const { root, problem } = await about(name, () => source.content.outline({ bare: !showsBytes }));
  // After other faults the partial tree is printed, but not after a limit is exceeded.
  if (problem?.code === "LIMIT_EXCEEDED") throw new Failure(`${name}: ${messageOf(problem)}`);
  if (flags.hex && isText) say(`${format} is text, so --hex adds nothing.`);

  const { depth = Infinity, full = false } = flags;
  const view = { paint: paintFor(flags.output), depth, full, maxMemoryBytes: source.options.maxMemoryBytes };
  const inside = wrappers.length === 0 ? "" : `, inside ${describeWrappers(wrappers)}`;
  const heading = view.paint("bold", `${format}, ${counted(bytes.length, "byte")}${inside}`);
  const lines = showsBytes ? hexLines(root, bytes, view) : treeLines(root, view, source.options);
  await writeOutput(inChunks([heading], lines), destination);
  if (problem) throw new Failure(`${name}: ${messageOf(problem)}`);
}
