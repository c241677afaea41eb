// The page's own JSON export, and that of `amfkit decode`, opens as the file that it stands for.

import { isDocument, numberingOf } from "@amfkit/amf/document";
import { encodeDocument } from "@amfkit/files/convert";
import { FORMATS, type FormatName } from "@amfkit/files/formats";
import { readJson } from "@amfkit/files/json";
import type { Notice } from "@amfkit/files/text";
import { type Choices, LIMITS, type Unwrapped } from "./read-content.ts";

export interface Rebuilt {
  name: string;
  bytes: Uint8Array;
  choices: Choices;
  warnings: Notice[];
}

/**
 * `undefined` if the text is not meant as a document.
 * @throws Error that names the place of a mistake in one that is.
 */
export async function fileOfDocument(name: string, { bytes, text = "" }: Unwrapped): Promise<Rebuilt | undefined> {
  if (!/^\s*\{/.test(text) || !text.includes('"amfkit"')) return undefined;
  const warnings: Notice[] = [
    { message: `This is the file that the JSON document ${name} stands for, and the download is that file.` },
  ];
  const options = { ...LIMITS, onWarning: (warning: Notice) => warnings.push(warning) };
  const document = readJson({ name, bytes }, options);
  if (!isDocument(document)) return undefined;
  const encoded = await encodeDocument(document, options);
  // The bytes alone may show neither.
  const format: FormatName = document.format;
  const choices = { format, amf0References: numberingOf(document) };
  const extension = FORMATS[format].extension ?? format;
  const stem = name.replace(/\.(json|txt)$/i, "");
  return { name: stem.endsWith(`.${extension}`) ? stem : `${stem}.${extension}`, bytes: encoded, choices, warnings };
}
