// DOM nodes, from a browser or from a library such as xmldom, jsdom or linkedom.
import { AmfError } from "@amfkit/amf";

const ELEMENT_NODE = 1;
const DOCUMENT_NODE = 9;

/**
 * Whether `value` is a DOM document or element. The test requires a method, so that decoded data cannot pass for a
 * node.
 */
export function isDomNode(value: unknown): value is Document | Element {
  const node = value as Partial<Node> | null | undefined;
  return (node?.nodeType === DOCUMENT_NODE || node?.nodeType === ELEMENT_NODE) && typeof node.cloneNode === "function";
}

export function serializeNode(node: Document | Element): string {
  if (typeof XMLSerializer === "function") return new XMLSerializer().serializeToString(node);
  const root = "documentElement" in node ? node.documentElement : node;
  const text = root?.outerHTML ?? String(node);
  if (text.trimStart().startsWith("<")) return text;
  const advice = "Serialize it yourself, and pass the text.";
  throw new AmfError("UNSUPPORTED_VALUE", "This runtime has no XMLSerializer for a DOM node", { advice });
}
