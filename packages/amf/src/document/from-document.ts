import { AmfError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { formatPath } from "../path.ts";
import { writeWith } from "../wire/writer.ts";
import { defaultHabits, type Habits } from "./habits.ts";
import {
  type AmfDocument,
  DOCUMENT_FORMATS,
  DOCUMENT_VERSION,
  type DocumentFormat,
  isJsonObject,
  type JsonObject,
} from "./nodes.ts";
import { SharedNodes } from "./shared-nodes.ts";
import { Checker } from "./write/checker.ts";
import { type EditedReferences, WriteContext } from "./write/context.ts";
import { writeFile } from "./write/file.ts";

/**
 * True if parsed JSON has the `amfkit` and `format` keys of a document, of any version. {@link fromDocument} validates
 * the rest.
 * @example
 * ```ts
 * import { isDocument } from "@amfkit/amf/document";
 *
 * console.log(isDocument({ amfkit: 1, format: "amf3", value: 7 })); // => true
 * console.log(isDocument({ value: 7 })); // => false
 * ```
 */
export function isDocument(json: unknown): json is AmfDocument {
  return isJsonObject(json) && "amfkit" in json && "format" in json;
}

/**
 * Encodes a document. An unedited document gives exactly the bytes that it came from. Lengths, counts and reference
 * indexes are recomputed, and no class needs to be registered.
 * @throws AmfError, with the JSON path, for a mistake in the document.
 * @example
 * ```ts
 * import { decode } from "@amfkit/amf";
 * import { fromDocument } from "@amfkit/amf/document";
 *
 * const bytes = fromDocument({ amfkit: 1, format: "amf3", value: { $date: "2010-06-30" } });
 * console.log(decode<Date>(bytes).getUTCFullYear()); // => 2010
 * ```
 */
export function fromDocument(
  json: unknown,
  options: Pick<ReadOptions, "maxDepth" | "maxOutputBytes" | "registry" | "onWarning"> = {},
): Uint8Array<ArrayBuffer> {
  return writeDocument(json, options);
}

/** Warns if an edit involves an AMF0 reference that another numbering would resolve differently. */
export function warnOfDoubtfulEdit(document: AmfDocument, edited: EditedReferences, options: ReadOptions): void {
  const hasAmf0 = document.format !== "amf3" && !(document.format === "sol" && document.version === 3);
  if (!hasAmf0 || edited.references.size === 0 || !options.onWarning || options.amf0References) return;
  try {
    // The other numberings can only be tried on bytes, so encode the document. The writer gives the warning.
    writeDocument(document, options, edited);
  } catch (error) {
    // A document may be invalid between edits. `fromDocument` reports that later.
    if (!(error instanceof AmfError)) throw error;
  }
}

function writeDocument(json: unknown, options: ReadOptions, edited?: EditedReferences): Uint8Array<ArrayBuffer> {
  const check = new Checker();
  const document = check.object(json);
  const format = formatOf(document, check);
  const habits = habitsOf(document, format, check);
  try {
    return writeWith(options, (writer) => {
      const context = new WriteContext(writer, options, habits, check, new SharedNodes(document));
      context.edited = edited;
      writeFile(context, document, format);
    });
  } catch (error) {
    if (error instanceof AmfError && error.path === undefined)
      error.locate(undefined, formatPath(check.steps) || undefined);
    throw error;
  }
}

function formatOf(document: JsonObject, check: Checker): DocumentFormat {
  const { amfkit, format } = document;
  if (typeof amfkit === "number" && amfkit > DOCUMENT_VERSION) {
    const advice = "Upgrade @amfkit/amf.";
    throw new AmfError("UNSUPPORTED_VERSION", `The document has version ${amfkit}, which is too new`, { advice });
  }
  if (amfkit !== DOCUMENT_VERSION) throw check.wrong(`the document version ${DOCUMENT_VERSION}`, amfkit, "amfkit");
  if (DOCUMENT_FORMATS.includes(format as DocumentFormat)) return format as DocumentFormat;
  throw check.wrong(`one of ${DOCUMENT_FORMATS.join(", ")}`, format, "format");
}

function habitsOf(document: JsonObject, format: DocumentFormat, check: Checker): Habits {
  const defaults = defaultHabits(format);
  if (document.habits === undefined) return defaults;
  const habits = check.object(document.habits, "habits");
  check.at("habits", () => {
    check.onlyKeys(habits, Object.keys(defaults));
    for (const name of Object.keys(habits)) check.likeHabit(habits, name, name as keyof Habits);
  });
  return { ...defaults, ...habits };
}
