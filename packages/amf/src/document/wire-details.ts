// Finds the encoding details that a document preserves but decoded values lose.
import type { PathStep } from "../path.ts";
import type { Amf0References } from "../wire/amf0-numbering.ts";
import { isRepeat } from "./member-keys.ts";
import { type AmfDocument, isJsonObject, type Json, type JsonObject } from "./nodes.ts";

/** A detail of a file that is lost when its values are decoded and encoded again. */
export type WireDetail =
  | "timezone"
  | "unusualDate"
  | "invalidUtf8"
  | "keyOrder"
  | "unsupported"
  | "reservedFields"
  | "wholeDouble"
  | "repeatedKey";

/** Tags that hold children but do not appear in paths. */
const HOLDERS = ["$amf0", "$amf3", "$array", "$ecma", "$vector", "$source"];

/**
 * Calls `visit` for each {@link WireDetail} in a document. The `path` array is reused, so copy it if you keep it. A
 * detail that applies to the whole file has no path.
 * @example
 * ```ts
 * import { formatPath, visitWireDetails } from "@amfkit/amf/document";
 *
 * const value = { coins: { $number: 5, $as: "double" } };
 * visitWireDetails({ amfkit: 1, format: "amf3", value }, (detail, path = []) => {
 *   console.log(detail, formatPath(path)); // => wholeDouble coins
 * });
 * ```
 */
export function visitWireDetails(
  document: AmfDocument,
  visit: (detail: WireDetail, path?: readonly PathStep[]) => void,
): void {
  const { habits = {}, format, data, value, values, headers, messages } = document;
  const steps: PathStep[] = [];
  const descend = (node: Json | undefined): void => {
    if (typeof node !== "object" || node === null) return;
    if (!Array.isArray(node)) for (const detail of detailsOf(node, habits)) visit(detail, steps);
    for (const [key, child] of Array.isArray(node) ? node.entries() : Object.entries(node)) {
      const isStep = !HOLDERS.includes(key as string);
      if (isStep) steps.push(key);
      descend(child);
      if (isStep) steps.pop();
    }
  };
  descend(format === "packet" ? ({ headers, messages } as Json) : (data ?? values ?? value));
  if (habits.wholeNumbers === "double") visit("wholeDouble");
}

function* detailsOf(node: JsonObject, habits: JsonObject): Generator<WireDetail> {
  if ("$date" in node && (node.$timezone ?? habits.timezone)) yield "timezone";
  if (typeof node.$date === "number") yield "unusualDate";
  if ("$hex" in node) yield "invalidUtf8";
  if ("$order" in node) yield "keyOrder";
  if ("$unsupported" in node) yield "unsupported";
  if ("$reserved" in node) yield "reservedFields";
  if (node.$as === "double") yield "wholeDouble";
  if (Object.keys(node).some(isRepeat)) yield "repeatedKey";
}

/**
 * Returns the numbering of a document's AMF0 references, or `undefined` if it is the default for the format.
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { numberingOf, toDocument } from "@amfkit/amf/document";
 *
 * const numbering = numberingOf(toDocument(readFileSync("slot1.sol")));
 * if (numbering) console.log(`Decode this save with amf0References: "${numbering}"`);
 * ```
 */
export function numberingOf(document: AmfDocument): Amf0References | undefined {
  const { habits, value, values = [], headers = [], messages = [] } = document;
  const outermost = [value, ...values, ...[...headers, ...messages].map((part) => part.value)];
  const named = outermost.map((node) => (isJsonObject(node) ? node.$references : undefined));
  return (habits?.references ?? named.find(Boolean)) as Amf0References | undefined;
}
