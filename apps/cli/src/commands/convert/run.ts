import { type DocumentFormat, toDocument } from "@amfkit/amf/document";
import { describeWrappers } from "@amfkit/opener";
import { about } from "../../failure.ts";
import type { AmfFormat } from "../../flags.ts";
import { type Content, readContent, rootOf, writeContent } from "../../formats/content.ts";
import { checkEnvelopeFlags, type EnvelopeFlags } from "../../formats/envelope.ts";
import { type OpenedSource, openAmfSource, type SourceFlags } from "../../formats/source.ts";
import { writeResult } from "../../formats/write-result.ts";
import { checkDestination } from "../../io/output.ts";
import { warn } from "../../terminal/messages.ts";
import { Losses } from "./losses.ts";
import { reframe } from "./reframe.ts";
import { findValueLosses } from "./value-losses.ts";
import { findWireLosses } from "./wire-losses.ts";

interface ConvertFlags extends SourceFlags, EnvelopeFlags {
  to: AmfFormat;
  inPlace?: boolean;
}

export async function runConvert(file: string, flags: ConvertFlags): Promise<void> {
  checkEnvelopeFlags(flags, flags.to);
  const destination = { output: flags.output, inPlace: flags.inPlace, inputs: [file] };
  checkDestination(destination);
  const source = await openAmfSource(file, flags);
  const bytes = await about(source.name, () => convert(source, flags));
  if (source.wrappers.length > 0) warn(`The wrapping (${describeWrappers(source.wrappers)}) is left out.`);
  await writeResult(bytes, flags.to, destination);
}

async function convert({ format, bytes, options }: OpenedSource<AmfFormat>, flags: ConvertFlags): Promise<Uint8Array> {
  const content = await readContent(format, bytes, options);
  if (format === flags.to && flags.amfVersion === undefined && flags.name === undefined) return bytes;
  const target = reframe(content, flags.to, flags);
  // The flag says how the input is numbered. The output is numbered as Flash would.
  const converted = await writeContent(target, { ...options, amf0References: undefined });

  const losses = new Losses();
  const isAmf0 = isAllAmf0(target);
  const quiet = { ...options, onWarning: undefined };
  if (format !== "amfx")
    findWireLosses(toDocument(bytes, { ...quiet, format: format as DocumentFormat }), !isAmf0, losses);
  // The AMFX encoder reports its own.
  if (target.format !== "amfx") {
    const readBack = await readContent(target.format, converted, { ...quiet, amf0References: undefined });
    findValueLosses(rootOf(target), rootOf(readBack), { ...options, isAmf0 }, losses);
  }
  losses.report();
  return converted;
}

function isAllAmf0(content: Content): boolean {
  if ("values" in content) return content.format === "amf0";
  return "sol" in content ? content.sol.version === 0 : content.format === "packet" && content.packet.version !== 3;
}
