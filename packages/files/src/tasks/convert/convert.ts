import type { Amf0References } from "@amfkit/amf";
import type { AmfDocument } from "@amfkit/amf/document";
import { numberingOf } from "@amfkit/amf/document";
import type { Codec, Decoded } from "../../core/codec.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { FORMAT_NAMES, type FormatName, formatsOffering } from "../../core/table.ts";
import { binaryCodec, rootOf } from "../../formats/amf/codec.ts";
import { loadFormat } from "../../formats/load.ts";
import { fromPlain } from "../../json/from-plain.ts";
import { frameJson } from "./frame-json.ts";
import { Losses } from "./losses.ts";
import { numberingMatters, warnOfDefaultNumbering } from "./numbering.ts";
import { type Envelope, reframe } from "./reframe.ts";
import { findValueLosses } from "./value-losses.ts";
import { findWireLosses } from "./wire-losses.ts";

const KEPT_AS3 =
  "AMF0 references are written as as3. The bytes may not show that, so name it with the amf0References option to read them.";

/** What to write. */
export interface Target extends Envelope {
  /** The output format, which must offer "codec". */
  format: FormatName;
}

/** A file's values in another format. `onLoss` is told of whatever does not survive, once for each kind. */
export async function convert(
  { format, bytes }: { format: FormatName; bytes: Uint8Array },
  target: Target,
  { onLoss, ...options }: FileOptions & { onLoss(message: string): void },
): Promise<Uint8Array> {
  const [from, to] = [await codecOf(format), await codecOf(target.format)];
  const decoded = from.decode(bytes, options);
  if (format === target.format && target.version === undefined && target.name === undefined) return bytes;
  const reframed = reframe(decoded, to.format, target, onLoss);
  const losses = new Losses();
  const isAmf0 = isAllAmf0(reframed);
  const readAs = format === "amfx" ? undefined : surveyInput(from.toDocument(bytes, quietly(options)), isAmf0, losses);

  // The output is numbered as Flash would: as ActionScript 3 does if the input is, and otherwise in the usual way.
  const isAs3 = options.amf0References === "as3" || (readAs === "as3" && format === target.format);
  const outputOptions = { ...options, amf0References: isAs3 ? ("as3" as const) : undefined };
  const converted = to.encode(reframed, outputOptions);
  const differsUnder = (amf0References: Amf0References | undefined): boolean =>
    isAmf0 && numberingMatters(to, reframed, converted, { ...options, amf0References });
  if (isAs3 && differsUnder(undefined))
    options.onWarning?.({ code: "REFERENCE_NUMBERING", message: KEPT_AS3, option: "amf0References" });
  else if (!isAs3 && readAs && differsUnder(readAs))
    onLoss(`AMF0 references were numbered as ${readAs}, and are now numbered in the usual way.`);
  else if (!isAllAmf0(decoded)) warnOfDefaultNumbering(to, reframed, converted, outputOptions);

  // The AMFX encoder reports its own losses.
  if (target.format !== "amfx") {
    const readBack = to.decode(converted, quietly(outputOptions));
    findValueLosses(rootOf(reframed), rootOf(readBack), { ...options, isAmf0 }, losses);
  }
  losses.report(onLoss);
  return converted;
}

/**
 * Records the details that decoding loses, and returns the input's reference numbering. It is a separate function so
 * that the document can be garbage-collected.
 */
function surveyInput(document: AmfDocument, isToAmf0: boolean, losses: Losses): Amf0References | undefined {
  findWireLosses(document, !isToAmf0, losses);
  return numberingOf(document);
}

/** The file that a document stands for. */
export async function encodeDocument(document: AmfDocument, options: FileOptions = {}): Promise<Uint8Array> {
  const named = FORMAT_NAMES.includes(document.format) ? await loadFormat(document.format) : undefined;
  if (named?.fromDocument) return named.fromDocument(document, options);
  const isKnown = formatsOffering("codec").includes(document.format);
  // For an unknown format, use any binary codec. It reads the format from the document, and reports the error.
  return (isKnown ? await codecOf(document.format) : binaryCodec("amf3")).fromDocument(document, options);
}

/** Ordinary JSON as a file. With `sequence`, an array's items become consecutive values. */
export async function encodePlain(
  json: unknown,
  target: Target & { sequence?: boolean },
  options: FileOptions = {},
): Promise<Uint8Array> {
  const codec = await codecOf(target.format);
  const framed = frameJson(fromPlain(json, options), codec.format, target);
  const bytes = codec.encode(framed, options);
  warnOfDefaultNumbering(codec, framed, bytes, options);
  return bytes;
}

async function codecOf(format: FormatName): Promise<Codec> {
  const { codec } = await loadFormat(format);
  if (!codec) throw new Error(`Values cannot be converted to or from ${format}.`);
  return codec;
}

function isAllAmf0(decoded: Decoded): boolean {
  if ("values" in decoded) return decoded.format === "amf0";
  return "sol" in decoded ? decoded.sol.version === 0 : decoded.format === "packet" && decoded.packet.version !== 3;
}
