// Builds the outline of an AMFX file. The decoded values give the structure, and their spans give the positions in the
// text.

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
/** Node types by depth: the `messages` or `headers` list, and then one message or header. */
const FRAME_TYPES = ["array", "object"];

export interface AmfxNode extends OutlineNode {
  end: number;
  children: AmfxNode[];
  value?: unknown;
  /** Absent for a value that the text does not contain, such as a default. */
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

/**
 * Builds the same tree without ranges, which takes less time and memory. It throws on damage, because a partial tree
 * can only be built from spans.
 */
export function bareOutline(bytes: Uint8Array, options: FileOptions): Outline {
  return { root: new NodeBuilder(new Spans(options), options).rootOf(decodeAmfx(bytes, options)) };
}

class NodeBuilder {
  readonly #spans: Spans;
  readonly #options: FileOptions;
  /** The path at which each object first appeared. References show that path. */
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

  /**
   * Builds the tree for the readable part of a damaged file. Containers that never ended are reconstructed from their
   * values' paths.
   */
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
    // JavaScript lists numeric keys first, so an object can be reached through a <ref> before it is reached through its
    // own element.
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

/**
 * Lists a value's children with their spans. If a name is repeated, the last span is used, as the decoder uses the last
 * value.
 */
function* entriesOf(value: object, span: Span | undefined): Generator<Entry> {
  const spans = new Map(span?.children.map((child) => [String(child.key), child]));
  const entry = (step: PathStep, item: unknown, own = spans.get(String(step))): Entry => {
    // A class's setter may store a different value from the element's. Drop the span then, because editing that element
    // would not work.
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
