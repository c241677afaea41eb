// AMFX as a tree: its decoded values give the shape, and their spans the places in the text.

import { classNameOf, type Packet } from "@amfkit/amf";
import { entryStep, type Kind, kindOf } from "@amfkit/amf/codec";
import { formatPath, type PathStep } from "@amfkit/amf/document";
import { AmfxError, decodeAmfx } from "@amfkit/amfx";
import { toHex } from "@amfkit/bytes/core";
import { MemoryCount } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";
import type { Outline, OutlineNode } from "../../core/outline.ts";
import { stepsOf, type Trail } from "../../core/trail.ts";
import { noticeOf } from "../../text/notice.ts";
import { numberText } from "../../text/spellings.ts";
import { SourceText } from "./source-text.ts";
import { type Span, Spans } from "./spans.ts";

/** A node with its two lists, its entry in its parent's, and its name. */
const NODE_COST = 384;
const TYPE_NAMES: Partial<Record<Kind, string>> = { ecmaArray: "ECMA array", xml: "XML", xmlDocument: "XML document" };
const LEAF_KINDS: Kind[] = ["date", "bytes", "xml", "xmlDocument"];
/** Of `messages` or `headers`, and of one of them. */
const FRAME_TYPES = ["array", "object"];

export interface AmfxNode extends OutlineNode {
  end: number;
  children: AmfxNode[];
  value?: unknown;
  /** Absent for what the text leaves unsaid, such as a default. */
  span?: Span;
}

type Entry = [step: PathStep, value: unknown, span: Span | undefined];

export function amfxOutline(bytes: Uint8Array, options: FileOptions): Outline & { source: SourceText } {
  const source = new SourceText(bytes);
  const spans = new Spans(options);
  const builder = new NodeBuilder(spans, options);
  let packet: Packet;
  try {
    packet = decodeAmfx(bytes, { ...options, onValue: (span) => spans.add(span) });
  } catch (error) {
    if (!(error instanceof AmfxError)) throw error;
    const textOffset = source.indexOf(error.line ?? 1, error.column ?? 1);
    const offset = Math.min(source.byteOffset(textOffset), bytes.length);
    return { source, root: builder.unfinished(source.text), problem: { ...noticeOf(error), textOffset, offset } };
  }
  return { source, root: builder.rootOf(packet, spans.around(packet, source.text)) };
}

/** The same tree with every range empty, for less time and memory. What comes before a fault is known only from spans. */
export function bareOutline(bytes: Uint8Array, options: FileOptions): Outline {
  return { root: new NodeBuilder(new Spans(options), options).rootOf(decodeAmfx(bytes, options)) };
}

class NodeBuilder {
  readonly #spans: Spans;
  readonly #options: FileOptions;
  /** Where each object has been shown. References give that path. */
  readonly #trails = new Map<unknown, Trail>();
  readonly #memory: MemoryCount;
  #trail: Trail | undefined;

  constructor(spans: Spans, options: FileOptions) {
    this.#spans = spans;
    this.#options = options;
    this.#memory = new MemoryCount("Outlining it", options);
  }

  rootOf({ version, headers, messages }: Packet, span?: Span): AmfxNode {
    return { ...this.#nodeOf({ headers, messages }, span, 0), type: "AMFX", text: `version ${version}` };
  }

  /** What was read of a damaged file. The containers that never ended are made up from the paths. */
  unfinished(text: string): AmfxNode {
    const root: AmfxNode = { type: "AMFX", start: 0, end: text.length, fields: [], children: [] };
    for (const { span, path } of this.#spans.outermost) {
      let parent = root;
      for (const [depth, key] of path.slice(0, -1).entries()) {
        let child = parent.children.at(-1);
        if (child?.key !== key) {
          child = {
            key,
            type: FRAME_TYPES[depth] ?? "unreadable",
            start: span.start,
            end: 0,
            fields: [],
            children: [],
          };
          parent.children.push(child);
        }
        child.end = span.end;
        parent = child;
      }
      this.#trail = path.reduce<Trail | undefined>((before, step) => ({ before, step }), undefined);
      parent.children.push(this.#nodeOf(span.value, span, span.start));
    }
    return root;
  }

  /** A value with no span of its own gets an empty range at `parentStart`. */
  #nodeOf(value: unknown, ownSpan: Span | undefined, parentStart: number): AmfxNode {
    const isObject = typeof value === "object" && value !== null;
    const trail = this.#trail;
    const shownAt = isObject ? this.#trails.get(value) : undefined;
    const name = shownAt && formatPath(stepsOf(shownAt));
    const isNew = isObject && name === undefined;
    // Keys that are numbers come first in an object, so a value can be met at a <ref> before it is met at its element.
    const span = (isNew && this.#spans.definitions.get(value)) || ownSpan;
    const start = span?.start ?? parentStart;
    const [type, text] = name === undefined ? labelOf(value, this.#options) : ["reference", name];
    this.#memory.spend(NODE_COST + (type === "bytes" || name ? (text as string).length : 0));
    const children: AmfxNode[] = [];
    if (isNew && trail) this.#trails.set(value, trail);
    const entries = isNew && !LEAF_KINDS.includes(kindOf(value)) ? entriesOf(value, span) : [];
    for (const [step, child, childSpan] of entries) {
      this.#trail = { before: trail, step };
      children.push(this.#nodeOf(child, childSpan, start));
    }
    return { key: trail?.step, type, text, start, end: span?.end ?? start, fields: [], children, value, span };
  }
}

function labelOf(value: unknown, options: FileOptions): [type: string, text?: string] {
  if (value === null || value === undefined) return [String(value)];
  if (typeof value === "number") return ["number", numberText(value)];
  if (typeof value !== "object") return [typeof value, String(value)];
  const kind = kindOf(value);
  const type = TYPE_NAMES[kind] ?? kind;
  if (kind === "date") return [type, (value as Date).toJSON() ?? "NaN"];
  if (kind === "bytes") return [type, toHex(value as Uint8Array)];
  return [type, kind === "xml" || kind === "xmlDocument" ? String(value) : classNameOf(value, options)];
}

/** Of several members with one name the last counts, among the spans as in the value. */
function* entriesOf(value: object, span: Span | undefined): Generator<Entry> {
  const spans = new Map(span?.children.map((child) => [String(child.key), child]));
  const entry = (step: PathStep, item: unknown, own = spans.get(String(step))): Entry => {
    // A class may keep something other than what its element said, and an edit of that element would then miss.
    const isOverruled = own?.element !== undefined && !Object.is(own.value, item);
    return [step, item, isOverruled ? undefined : own];
  };
  if (!(value instanceof Map)) {
    const isList = Array.isArray(value) || ArrayBuffer.isView(value);
    for (const [index, key] of Object.keys(value).entries()) {
      yield entry(isList && key === String(index) ? index : key, (value as Record<string, unknown>)[key]);
    }
    return;
  }
  const pairs = pairsByKey(span);
  for (const [index, [key, item]] of [...value].entries()) {
    const [keySpan, itemSpan] = pairs.get(key) ?? [];
    if (typeof key !== "string") yield entry(entryStep(index, "key"), key, keySpan);
    yield entry(entryStep(index, "value", key), item, itemSpan);
  }
}

/** A <dictionary> holds keys and values in turn. */
function pairsByKey(span: Span | undefined): Map<unknown, Span[]> {
  const halves = span?.element === "dictionary" ? span.children : [];
  const pairs = new Map<unknown, Span[]>();
  for (let at = 0; at < halves.length; at += 2) pairs.set(halves[at].value, halves.slice(at, at + 2));
  return pairs;
}
