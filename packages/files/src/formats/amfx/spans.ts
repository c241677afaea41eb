// Records the position of each value in an AMFX file's text.

import type { Packet } from "@amfkit/amf";
import type { PathStep } from "@amfkit/amf/document";
import { outline } from "@amfkit/amf/document";
import type { AmfxSpan } from "@amfkit/amfx";
import { fromHex } from "@amfkit/bytes/core";
import { type FileOptions, quietly } from "../../core/options.ts";
import type { OutlineNode, Range } from "../../core/outline.ts";
import { attributeOf, elementsNamed, writtenNameOf } from "./tags.ts";

export interface Span extends Range {
  key: PathStep | undefined;
  children: Span[];
  /** The name of a value's element. Absent for the packet's frame, for an attribute, and inside a binary body. */
  element?: string;
  /** An element's decoded value. */
  value?: unknown;
  isAttribute?: boolean;
  body?: Body;
}

/** An externalizable object holds binary AMF3, in hex. */
export interface Body extends Range {
  bytes: Uint8Array;
}

const PART_ATTRIBUTES = {
  name: "name",
  mustUnderstand: "mustUnderstand",
  target: "targetURI",
  response: "responseURI",
};

/** Nests the spans that `decodeAmfx` reports, each as its element ends. */
export class Spans {
  /** The values whose container has not ended yet. After an error, they hold everything that was read. */
  readonly outermost: { span: Span; path: PathStep[] }[] = [];
  /** The element that defines each object, as opposed to the elements that refer to it. */
  readonly definitions = new Map<unknown, Span>();
  readonly #options: FileOptions;

  constructor(options: FileOptions) {
    this.#options = quietly(options);
  }

  add({ path, value, start, end, source }: AmfxSpan): void {
    const element = writtenNameOf(source).replace(/^.*:/, "");
    const first = this.outermost.findLastIndex(({ span }) => span.start < start) + 1;
    const children = this.outermost.splice(first).map(({ span }) => span);
    const span: Span = { key: path.at(-1), start, end, children, element, value };
    if (element === "object" && children.length === 0) addBody(span, source, this.#options);
    if (element !== "ref" && typeof value === "object" && value !== null) this.definitions.set(value, span);
    this.outermost.push({ span, path });
  }

  /** The span of a file that was read to its end, in the shape of its packet. */
  around(packet: Packet, text: string): Span {
    const parts: Record<string, Span[]> = { headers: [], messages: [] };
    for (const element of elementsNamed(text, ["header", "body"])) {
      const list = element.name === "header" ? "headers" : "messages";
      const key = parts[list].length;
      const children = Object.keys(packet[list][key]).flatMap((name) => {
        const range = attributeOf(element, PART_ATTRIBUTES[name as keyof typeof PART_ATTRIBUTES]);
        return range ? [{ ...range, key: name, children: [], isAttribute: true }] : [];
      });
      parts[list].push({ key, start: element.start, end: element.end, children });
    }
    const values = new Map<Span, Span[]>();
    for (const { span, path } of this.outermost) {
      const part = parts[path[0]][path[1] as number];
      const siblings = values.get(part) ?? [];
      siblings.push(span);
      values.set(part, siblings);
    }
    for (const [part, spans] of values) part.children.push(spans.length === 1 ? spans[0] : listOf(spans));
    const children = Object.entries(parts).map(([key, list]) => {
      return { key, start: list[0]?.start ?? 0, end: list.at(-1)?.end ?? 0, children: list };
    });
    return { key: undefined, start: 0, end: text.length, children };
  }
}

/** Several values in one header or body are read as an array, which has no element. */
function listOf(spans: Span[]): Span {
  for (const [index, span] of spans.entries()) span.key = index;
  return { key: "value", start: spans[0].start, end: spans[spans.length - 1].end, children: spans };
}

/** The body of a Flex collection is one AMF3 value, whose children are the object's. */
function addBody(span: Span, source: string, options: FileOptions): void {
  const [element] = elementsNamed(source, ["bytearray"]);
  if (!element) return;
  const start = element.start + element.startTag.length;
  const hex = source.slice(start, Math.max(source.lastIndexOf("<", element.end - 1), start));
  const bytes = fromHex(hex.replace(/\s+/g, ""));
  if (!bytes) return;
  const { root, error } = outline(bytes, { ...options, format: "amf3" });
  if (error || !["array", "object"].includes(root.type)) return;

  const range = { start: span.start + start, end: span.start + start + hex.length };
  const isUnbroken = hex.length === bytes.length * 2;
  const spanOf = ({ key, start, end, children }: OutlineNode): Span => ({
    key,
    ...(isUnbroken ? { start: range.start + start * 2, end: range.start + end * 2 } : range),
    children: Array.from({ length: children.length }, (_, index) => spanOf(children.at(index) as OutlineNode)),
  });
  span.body = { ...range, bytes };
  span.children = spanOf(root).children;
}
