// A change of AMFX keeps the text around it where it can: one element, attribute or binary body is replaced.

import { AmfError, encodePacket } from "@amfkit/amf";
import { type AmfDocument, describeNode, getAt, type PathStep } from "@amfkit/amf/document";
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

/** `whole` is the place of the path in the packet that the file stands for. It writes all of the XML anew. */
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
      const rewritten = concatBytes([...whole.write(document)]);
      const spliced = span && outline && unlessRefused(() => withLeaf(outline.source, span, document, path));
      // An element can stand for more than the path says, as a date does that a later <ref> counts.
      if (spliced && unlessRefused(() => saysTheSame(spliced, rewritten, quietly(options)))) return [spliced];
      const isLayoutOurs = areSameBytes(concatBytes([...whole.write(whole.document())]), bytes);
      if (!isLayoutOurs) options.onWarning?.({ code: "REWRITTEN", message: REWRITTEN });
      return [rewritten];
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

function saysTheSame(first: Uint8Array, second: Uint8Array, options: FileOptions): boolean {
  const [a, b] = [first, second].map((xml) =>
    encodePacket({ ...decodeAmfx(xml, options), version: 3 }, forWriting(options)),
  );
  return areSameBytes(a, b);
}

/** Writing the XML anew reports whatever is really wrong. */
function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof AmfError) return undefined;
    throw error;
  }
}
