// Edits AMFX in place where possible, by replacing only one element, attribute or binary body.

import { AmfError, decodePacket, encodePacket, type Packet } from "@amfkit/amf";
import { type AmfDocument, describeNode, fromDocument, getAt, type PathStep } from "@amfkit/amf/document";
import { decodeAmfx } from "@amfkit/amfx";
import { concatBytes, toHex } from "@amfkit/bytes/core";
import type { Place } from "../../core/format.ts";
import { Item } from "../../core/item.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { targetOf } from "../../core/references.ts";
import { areSameBytes } from "../../core/same-bytes.ts";
import { binaryCodec, forWriting } from "../amf/codec.ts";
import { valuesIn } from "../amf/format.ts";
import { type AmfxNode, amfxOutline } from "./outline.ts";
import { replacementsFor } from "./replacements.ts";
import type { SourceText } from "./source-text.ts";
import type { Body, Span } from "./spans.ts";

const REWRITTEN = "The XML is written anew, in UTF-8. Its values are kept, but not its layout or comments.";

/** Returns a place that edits the text in place if it can. The fallback is `whole`, which rewrites all of the XML. */
export function placeToChange(bytes: Uint8Array, whole: Place, options: FileOptions): Place {
  const { path } = whole;
  const outline = unlessRefused(() => amfxOutline(bytes, quietly(options)));
  let item = outline && !outline.problem ? new Item(outline.root) : undefined;
  for (const [depth, step] of path.entries()) {
    item &&= targetOf(item);
    const body = item && (item.node as AmfxNode).span?.body;
    if (outline && body) return placeInBody(body, path.slice(depth), outline.source, options);
    item = item?.childNamed(step);
  }
  const span = (item?.node as AmfxNode | undefined)?.span;
  return {
    ...whole,
    write(document) {
      const wanted = inOneForm(decodePacket(fromDocument(document, options), quietly(options)), options);
      const saysIt = (xml: Uint8Array): boolean =>
        areSameBytes(inOneForm(decodeAmfx(xml, quietly(options)), options), wanted);
      if (saysIt(bytes)) return [bytes];
      const spliced = span && outline && unlessRefused(() => withLeaf(outline.source, span, document, path));
      // Verify the spliced text, because replacing an element can change other values. For example, later <ref> ids
      // count a date.
      if (spliced && unlessRefused(() => saysIt(spliced))) return [spliced];
      const rewritten = whole.write(document);
      const unedited = unlessRefused(() => concatBytes([...whole.write(whole.document())]));
      if (!unedited || !areSameBytes(unedited, bytes)) options.onWarning?.({ code: "REWRITTEN", message: REWRITTEN });
      return rewritten;
    },
  };
}

function placeInBody(body: Body, path: PathStep[], source: SourceText, options: FileOptions): Place {
  const place = valuesIn(body.bytes, binaryCodec("amf3"), options).placeOf(path);
  const textOf = (document: AmfDocument): string => toHex(concatBytes([...place.write(document)]));
  return { ...place, write: (document) => [source.replace([{ ...body, text: textOf(document) }])] };
}

function withLeaf(
  source: SourceText,
  span: Span,
  document: AmfDocument,
  path: readonly PathStep[],
): Uint8Array | undefined {
  const replacements = replacementsFor(source.text, span, describeNode(getAt(document, path)));
  return replacements && source.replace(replacements);
}

/** Encodes a packet in a canonical form, so that packets can be compared by their bytes. */
function inOneForm(packet: Packet, options: FileOptions): Uint8Array {
  return encodePacket({ ...packet, version: 3 }, forWriting(quietly(options)));
}

/** Returns undefined if `attempt` throws an AmfError. The fallback of rewriting the XML reports any real problem. */
function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof AmfError) return undefined;
    throw error;
  }
}
