// Builds a tree from the spans that `decodeAmfx` reports.
import { classNameOf, type Packet, type Xml } from "@amfkit/amf";
import type { OutlineNode, PathStep } from "@amfkit/amf/document";
import type { AmfxSpan } from "@amfkit/amfx";
import { fromHex, toHex } from "@amfkit/bytes/core";
import type { Range } from "../../views.ts";
import { readBinary } from "../binary/read.ts";
import type { Content } from "../content.ts";
import { numberText } from "../draft.ts";
import { attributeOf, elementsNamed, writtenNameOf } from "./tags.ts";

export interface AmfxNode extends OutlineNode {
  key: PathStep | undefined;
  type: string;
  text: string | undefined;
  start: number;
  end: number;
  children: AmfxNode[];
  /** An element's decoded value. */
  value?: unknown;
  isAttribute?: boolean;
  /** An externalizable object holds binary AMF3, in hex. */
  body?: Range & { content: Content };
}

const TYPE_BY_ELEMENT: Record<string, string | undefined> = {
  int: "integer",
  true: "boolean",
  false: "boolean",
  bytearray: "bytes",
  xml: "XML",
  ref: "reference",
};
const FRAME_TYPES = { headers: ["list", "header"], messages: ["list", "message"] };
const PART_ATTRIBUTES = {
  name: "name",
  mustUnderstand: "mustUnderstand",
  target: "targetURI",
  response: "responseURI",
};

export class NodeBuilder {
  /** The values whose container has not ended. */
  readonly #pending: { node: AmfxNode; path: PathStep[] }[] = [];

  add({ path, value, start, end, source }: AmfxSpan): void {
    const element = writtenNameOf(source).replace(/^.*:/, "");
    const type = TYPE_BY_ELEMENT[element] ?? element;
    const first = this.#pending.findLastIndex(({ node }) => node.start < start) + 1;
    const children = this.#pending.splice(first).map(({ node }) => node);
    const text = type === "reference" ? `object ${/\sid\s*=\D*(\d+)/.exec(source)?.[1]}` : textOf(type, value);
    const node: AmfxNode = { key: path.at(-1), type, text, start, end, fields: [], children, value };
    if (type === "dictionary") {
      for (const [index, child] of children.entries()) child.key = `${index % 2 ? "$value" : "$key"}${index >> 1}`;
    }
    if (type === "object" && children.length === 0) addBody(node, source);
    this.#pending.push({ node, path });
  }

  /** With no packet, the file is damaged, and the containers that never ended are made up from the paths. */
  finish(text: string, packet: Packet | undefined): AmfxNode {
    const root = frame(undefined, "packet", { start: 0, end: text.length });
    if (packet) addParts(root, text, packet);
    for (const { node, path } of this.#pending) {
      let parent = root;
      for (const [depth, key] of path.slice(0, -1).entries()) {
        let child = parent.children[key as number];
        if (child?.key !== key) child = parent.children.findLast((each) => each.key === key) as AmfxNode;
        if (!child) {
          child = frame(key, FRAME_TYPES[path[0] as keyof typeof FRAME_TYPES][depth] ?? "unreadable", node);
          parent.children.push(child);
        }
        child.end = Math.max(child.end, node.end);
        parent = child;
      }
      parent.children.push(node);
    }
    return root;
  }
}

function frame(key: PathStep | undefined, type: string, { start, end }: Range): AmfxNode {
  return { key, type, text: undefined, start, end, fields: [], children: [] };
}

function textOf(type: string, value: unknown): string | undefined {
  if (typeof value === "number") return numberText(value);
  if (value === null || value === undefined) return undefined;
  if (typeof value !== "object") return String(value);
  if (value instanceof Date) return value.toJSON() ?? "NaN";
  if (value instanceof Uint8Array) return toHex(value);
  return type === "XML" ? (value as Xml).text : classNameOf(value) || undefined;
}

function addParts(root: AmfxNode, text: string, packet: Packet): void {
  root.text = `version ${packet.version}`;
  for (const element of elementsNamed(text, ["header", "body"])) {
    const key = element.name === "header" ? "headers" : "messages";
    let list = root.children.find((child) => child.key === key);
    if (!list) {
      list = frame(key, "list", element);
      root.children.push(list);
    }
    const part = frame(list.children.length, FRAME_TYPES[key][1], element);
    for (const [name, value] of Object.entries(packet[key][list.children.length])) {
      const range = attributeOf(element, PART_ATTRIBUTES[name as keyof typeof PART_ATTRIBUTES]);
      if (range) part.children.push({ ...frame(name, typeof value, range), text: String(value), isAttribute: true });
    }
    list.children.push(part);
    list.end = element.end;
  }
}

/** The body of a Flex collection is one AMF3 value, whose children are shown as the object's. Any other is bytes. */
function addBody(node: AmfxNode, source: string): void {
  const [element] = elementsNamed(source, ["bytearray"]);
  if (!element) return;
  const start = element.start + element.startTag.length;
  const hex = source.slice(start, Math.max(source.lastIndexOf("<", element.end - 1), start));
  const bytes = fromHex(hex.replace(/\s+/g, ""));
  if (!bytes) return;
  const range = { start: node.start + start, end: node.start + start + hex.length };
  const content = readBinary(bytes, "amf3");
  const root = content.values?.root;
  if (!root || content.problem || !["array", "object"].includes(root.type)) {
    const whole = { start: node.start + element.start, end: node.start + element.end };
    node.children = [{ ...frame("body", "bytes", whole), text: toHex(bytes) }];
    return;
  }
  const isUnbroken = hex.length === bytes.length * 2;
  const place = (inner: OutlineNode): AmfxNode => ({
    ...frame(inner.key, inner.type, range),
    ...(isUnbroken && { start: range.start + inner.start * 2, end: range.start + inner.end * 2 }),
    text: inner.text,
    children: inner.children.map(place),
  });
  node.type = root.type;
  node.body = { ...range, content };
  node.children = root.children.map(place);
}
