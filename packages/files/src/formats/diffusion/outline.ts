// A capture as a tree with byte ranges.
import { toHex } from "@amfkit/bytes/core";
import { Capability, Encoding, type Handshake } from "@amfkit/diffusion";
import type { OutlineField, OutlineNode, OutlineNodes, Range } from "../../core/outline.ts";
import { counted } from "../../text/spellings.ts";
import {
  type Capture,
  type CapturedFrame,
  type CapturedHandshake,
  encodingName,
  type OpenedFrame,
  openFrame,
} from "./capture.ts";
import { FRAME_PREFIX_BYTES } from "./detector.ts";

const RECORD_DELIMITER = 1;
const FIELD_DELIMITER = 2;
/**
 * Longer binary bodies are not shown in the outline, because a small compressed frame can expand to more hex than a
 * string can hold.
 */
const LONGEST_DECODED_BINARY = 1 << 20;
const REPLY_MEANINGS = new Map([
  [100, "accepted"],
  [101, "bad protocol"],
  [103, "bad topic"],
  [105, "reconnected"],
  [111, "rejected"],
]);

export function captureOutline(capture: Capture): OutlineNode {
  const { bytes, handshakes, frames, fault } = capture;
  const expand = lastExpansionOf(capture);
  const children = [...handshakes.map(handshakeNode), ...frames.map((frame, key) => new FrameNode(key, frame, expand))];
  const text = counted(frames.length, "message");
  return { type: "capture", text, start: 0, end: fault?.start ?? bytes.length, fields: [], children };
}

type Expand = (frame: CapturedFrame) => OutlineNode;

/** Expands frames with a one-entry cache, because the printer reads several properties of a frame in a row. */
function lastExpansionOf(capture: Capture): Expand {
  let last: OutlineNode | undefined;
  return (frame) => {
    if (last?.start !== frame.start) last = frameNode(capture, frame);
    return last;
  };
}

/** A frame whose subtree exists only while it is being printed. */
class FrameNode implements OutlineNode {
  readonly key: number;
  readonly #frame: CapturedFrame;
  readonly #expand: Expand;

  constructor(key: number, frame: CapturedFrame, expand: Expand) {
    this.key = key;
    this.#frame = frame;
    this.#expand = expand;
  }

  get start(): number {
    return this.#frame.start;
  }

  get end(): number {
    return this.#frame.end;
  }

  get type(): string {
    return this.#expand(this.#frame).type;
  }

  get text(): string | undefined {
    return this.#expand(this.#frame).text;
  }

  get fields(): readonly OutlineField[] {
    return this.#expand(this.#frame).fields;
  }

  get children(): OutlineNodes {
    return this.#expand(this.#frame).children;
  }
}

function handshakeNode({ handshake, start, end }: CapturedHandshake): OutlineNode {
  const { kind, ...parts } = handshake;
  const fields = consecutive(start, [
    [1, "magic number"],
    [1, "protocol 4"],
    ...numberMeanings(handshake).map((meaning): [number, string] => [1, meaning]),
    [end - start - 5, kind === "reply" ? "client id" : "credentials, topics and client id"],
    [1, "end of handshake"],
  ]);
  const texts = Object.entries({ ...(kind === "request" && handshake.credentials), ...parts })
    .filter(([, value]) => typeof value === "string")
    .map(([name, value]) => `${name} ${JSON.stringify(value)}`);
  const text = [...numberMeanings(handshake).slice(0, kind === "reply" ? 1 : 2), ...texts].join(", ");
  return { key: "handshake", type: kind, text, start, end, fields, children: [] };
}

function numberMeanings(handshake: Handshake): [string, string] {
  if (handshake.kind === "reply") {
    const { code, lengthWidth } = handshake;
    return [`code ${code} (${REPLY_MEANINGS.get(code) ?? "failed"})`, `lengths of ${lengthWidth} bytes`];
  }
  const names = Object.entries(Capability).flatMap(([name, bit]) => (handshake.capabilities & bit ? [name] : []));
  return [`client type ${handshake.clientType}`, `capabilities ${names.join("|") || "NONE"}`];
}

function frameNode(capture: Capture, frame: CapturedFrame): OutlineNode {
  const opened = openFrame(capture, frame);
  const { type, typeName, encoding, headerLength, fixedHeaders, fixedHeaderNames, headers, alias } = opened.message;
  const { start, end, topic } = frame;
  const fields = consecutive(start, [
    [4, `length ${end - start}`],
    [1, `type ${type}`],
    [1, `encoding ${encodingName(encoding)}`],
  ]);
  const headSpan = { start: start + FRAME_PREFIX_BYTES, end: start + headerLength - 1 };
  const headerNodes = textNodes(capture.bytes, headSpan, [...fixedHeaders, ...headers], "end of headers", (index) =>
    index < fixedHeaders.length ? fixedHeaderNames[index] : `header_${index - fixedHeaders.length}`,
  );
  const children = headerNodes.concat(bodyNodes(capture.bytes, { start: start + headerLength, end }, opened));
  const text = topic ?? (alias && `${alias} (unknown alias)`);
  return { type: typeName, text, start, end, fields, children };
}

function bodyNodes(bytes: Uint8Array, span: Range, opened: OpenedFrame): OutlineNode[] {
  const { message, records, binary, unreadable } = opened;
  const body = {
    key: "body",
    ...span,
    fields: consecutive(span.start, [[span.end - span.start, "body"]]),
    children: [],
  };
  if (unreadable) return [{ ...body, type: "unreadable", text: unreadable }];
  if (message.encoding < Encoding.ENCRYPTED) {
    if (binary) return [{ ...body, type: "bytes", text: toHex(binary) }];
    return records && span.end > span.start ? recordNodes(bytes, span, records) : [];
  }
  // The decoded content of an encoded body has no byte ranges in the file.
  const nowhere = { start: span.end, end: span.end };
  const children = records ? recordNodes(undefined, nowhere, records) : [];
  if (binary && binary.length <= LONGEST_DECODED_BINARY) {
    children.push({ type: "bytes", text: toHex(binary), ...nowhere, fields: [], children: [] });
  }
  const text = `${counted(message.length, "byte")} when decoded`;
  return [{ ...body, type: encodingName(message.encoding).toLowerCase(), text, children }];
}

function recordNodes(bytes: Uint8Array | undefined, body: Range, records: string[][]): OutlineNode[] {
  return pieces(bytes, body, RECORD_DELIMITER, records.length).map((span, key) => {
    const closing = bytes && key < records.length - 1 ? "record delimiter" : undefined;
    return {
      key,
      type: "record",
      start: span.start,
      end: closing ? span.end + 1 : span.end,
      fields: [],
      get children() {
        return textNodes(bytes, span, records[key], closing, (index) => index);
      },
    };
  });
}

/**
 * Builds a node for each text, including the delimiter after it. `closing` names the delimiter after the last text, if
 * there is one.
 */
function textNodes(
  bytes: Uint8Array | undefined,
  whole: Range,
  texts: readonly string[],
  closing: string | undefined,
  keyOf: (index: number) => string | number,
): OutlineNode[] {
  return pieces(bytes, whole, FIELD_DELIMITER, texts.length).map(({ start, end }, index) => {
    const delimiter = bytes && (index < texts.length - 1 ? "field delimiter" : closing);
    const fields = consecutive(start, [
      [end - start, "text"],
      [delimiter ? 1 : 0, delimiter ?? ""],
    ]);
    const text = texts[index];
    return { key: keyOf(index), type: "string", text, start, end: delimiter ? end + 1 : end, fields, children: [] };
  });
}

/** The `count` spans that `delimiter` separates. Without `bytes`, each is the empty `whole`. */
function pieces(bytes: Uint8Array | undefined, whole: Range, delimiter: number, count: number): Range[] {
  let next = whole.start;
  return Array.from({ length: count }, (_, index) => {
    if (!bytes) return whole;
    const start = next;
    const end = index < count - 1 ? bytes.indexOf(delimiter, start) : whole.end;
    next = end + 1;
    return { start, end };
  });
}

/** Fields of the given lengths, one after another. Empty ones are left out. */
function consecutive(start: number, parts: [length: number, meaning: string][]): OutlineField[] {
  const fields: OutlineField[] = [];
  let end = start;
  for (const [length, meaning] of parts) {
    end += length;
    if (length > 0) fields.push({ start: end - length, end, meaning });
  }
  return fields;
}
