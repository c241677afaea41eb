// Almost any bytes read as a little AMF, since every byte up to 0x11 is a marker. So bytes that are valid in no format
// count as damaged AMF only if what was read before the fault is unlikely to be chance.
import type { ReadOptions } from "@amfkit/amf";
import { type DocumentFormat, outline } from "@amfkit/amf/document";
import { Item, walk } from "../core/item.ts";
import { kindOf, type OutlineNode } from "../core/outline.ts";

const UNSIGNED_FORMATS = ["packet", "amf3", "amf0"] as const;
const LEGIBLE = /^[^\p{Cc}\ufffd]+$/u;
/** How many legible characters of names and strings are enough. */
const ENOUGH_CHARACTERS = 3;
/** How many numbers are enough for a list with no text in it. */
const ENOUGH_ITEMS = 4;
/**
 * Input this short may have no names. It counts as damaged AMF if it is truncated, or if the error is inside its first
 * value.
 */
const LONGEST_SNIPPET = 64;

/**
 * Guesses the format of a damaged file, or returns undefined if there is no evidence for any. The format that decodes
 * furthest is tried first.
 */
export function likeliestFormat(bytes: Uint8Array, options: ReadOptions): DocumentFormat | undefined {
  const fits = ({ format, root, error }: ReturnType<typeof outline>): boolean => {
    const isCut = error?.code === "TRUNCATED";
    // Any two bytes pass for the version of a packet.
    const isPlausible =
      format === "packet" ? isCut && bytes[0] === 0 && bytes[1] <= 3 : isCut || root.type !== "values";
    return (bytes.length <= LONGEST_SNIPPET && Boolean(error?.offset) && isPlausible) || speaksFor(format, root);
  };
  const furthest = outline(bytes, options);
  if (fits(furthest)) return furthest.format;
  return UNSIGNED_FORMATS.find((format) => format !== furthest.format && fits(outline(bytes, { ...options, format })));
}

/** Whether `bytes` start as a real packet does. Zeros alone read as a packet of empty messages. */
export function hasPacketEvidence(bytes: Uint8Array, options: ReadOptions): boolean {
  return speaksFor("packet", outline(bytes, { ...options, format: "packet" }).root);
}

function speaksFor(format: DocumentFormat, root: OutlineNode): boolean {
  if (format === "packet") return hasLegibleAddress(new Item(root));
  // Only the first of several values counts, because a long sequence would contain a string by chance.
  const first = root.type === "values" ? root.children.at(0) : root;
  if (!first) return false;
  // In AMF0, zeros read as numbers.
  return legibleCharactersIn(first) >= ENOUGH_CHARACTERS || (format === "amf3" && isListOfNumbers(first));
}

/** A packet starts with the name of a header or the target of a message. */
function hasLegibleAddress(packet: Item): boolean {
  const header = packet.childNamed("headers")?.childNamed(0)?.childNamed("name");
  const target = packet.childNamed("messages")?.childNamed(0)?.childNamed("target");
  return LEGIBLE.test((header ?? target)?.node.text ?? "");
}

/** Counts names, class names and strings, as far as the first name that is not legible. */
function legibleCharactersIn(value: OutlineNode): number {
  let count = 0;
  let isGarbled = false;
  walk(value, (node) => {
    const { key, type, text = "" } = node;
    if (typeof key === "string") {
      isGarbled ||= !LEGIBLE.test(key);
      if (!isGarbled) count += key.length;
    }
    const isText = type === "string" || type.includes("object");
    if (isText && !isGarbled && LEGIBLE.test(text)) count += text.length;
    return isGarbled || count >= ENOUGH_CHARACTERS;
  });
  return count;
}

function isListOfNumbers({ children }: OutlineNode): boolean {
  const items = Array.from({ length: ENOUGH_ITEMS }, (_, index) => children.at(index));
  return items.every((item, index) => item?.key === index && kindOf(item) === "number");
}
