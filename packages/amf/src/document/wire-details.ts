// What a document says of its bytes, and decoded values do not.
import type { PathStep } from "../path.ts";
import type { Amf0References } from "../wire/amf0-numbering.ts";
import { isRepeat } from "./member-keys.ts";
import { type AmfDocument, isJsonObject, type Json, type JsonObject } from "./nodes.ts";

/** A fact of a file that is lost when its values are decoded and written again. */
export type WireDetail =
  | "timezone"
  | "unusualDate"
  | "invalidUtf8"
  | "keyOrder"
  | "unsupported"
  | "reservedFields"
  | "wholeDouble"
  | "repeatedKey";

/** Tags that hold children, and are no step of a path. */
const HOLDERS = ["$amf0", "$amf3", "$array", "$ecma", "$vector", "$source"];

/** Calls `visit` for each such fact, with a path that it may not keep. A habit of the whole file has no path. */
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

/** How a document's AMF0 references are numbered, if that is not the usual way for its format. */
export function numberingOf(document: AmfDocument): Amf0References | undefined {
  const { habits, value, values = [], headers = [], messages = [] } = document;
  const outermost = [value, ...values, ...[...headers, ...messages].map((part) => part.value)];
  const named = outermost.map((node) => (isJsonObject(node) ? node.$references : undefined));
  return (habits?.references ?? named.find(Boolean)) as Amf0References | undefined;
}
