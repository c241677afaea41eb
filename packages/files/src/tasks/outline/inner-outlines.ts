// Builds outlines of the AMF inside ByteArrays and strings, for tasks such as search that look into all of them.

import { AMF3_ARRAY, AMF3_DICTIONARY, AMF3_OBJECT } from "@amfkit/amf/codec";
import { formatPath, type PathStep } from "@amfkit/amf/document";
import { decodeDeflate, fromBase64, fromHex } from "@amfkit/bytes/core";
import { walk } from "../../core/item.ts";
import { MemoryCount } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";
import { kindOf, type OutlineNode } from "../../core/outline.ts";
import { OpenerError } from "../../opener/error.ts";
import { SharedExpansion } from "../../opener/expansion.ts";
import { type Notice, noticeOf } from "../../text/notice.ts";
import { bytesIn } from "../edits/embedded.ts";
import { LONE_VALUE, nameOfHolder, openInner, TELLING_AMF0_MARKERS } from "../inner-file.ts";

/** Estimated memory for one outline node. */
const NODE_COST = 320;
/** Stops endless nesting: a compressed file can decompress to itself. */
const MOST_LEVELS = 16;
const BASE64 = /^[\w+/\r\n-]{10,}={0,2}\s*$/;
/** Longer than the ids and hashes that look like base64 too. */
const LONGEST_ID = 64;
/** For text this long, trying to open it costs less than decoding it did, so the quick checks are skipped. */
const LONG_TEXT = 1024;

/** The limits for one task. They apply to all the values that the task looks into together. */
export class WorkLimits extends MemoryCount {
  readonly expansion: SharedExpansion;

  constructor(work: string, options: FileOptions) {
    super(work, options);
    this.expansion = new SharedExpansion(options);
  }
}

export interface InnerTree {
  root: OutlineNode;
  /** The path of `root`: that of its holder, and one more step if it is a single value. */
  way: PathStep[];
}

/** Whether a node can hold AMF at all. It is cheap enough to ask of every string of a file. */
export function mayHoldAmf({ type, text }: Pick<OutlineNode, "type" | "text">): boolean {
  if (type !== "string" || !text) return type === "bytes" && Boolean(text);
  if (!BASE64.test(text)) return false;
  if (text.length >= LONG_TEXT || startsLikeData(base64In(text.slice(0, 4)))) return true;
  if (text.length <= LONGEST_ID) return false;
  const hex = fromHex(text);
  return hex ? startsLikeData(hex) : isDeflate(base64In(text));
}

function base64In(text: string): Uint8Array {
  return fromBase64(text.replaceAll("-", "+").replaceAll("_", "/").replace(/\s/g, "")) ?? new Uint8Array();
}

/** Bare deflate has no signature. */
function isDeflate(bytes: Uint8Array): boolean {
  try {
    return decodeDeflate(bytes).length > 0;
  } catch {
    return false;
  }
}

/** The first bytes of a container, a save, or compressed data. Few words and ids spell these. */
function startsLikeData([first, second, third]: Uint8Array): boolean {
  // An outermost object is the first value, so its traits and class name cannot be references.
  if (first === AMF3_OBJECT && (second & 3) === 3) return (third & 1) === 1;
  if (first === AMF3_ARRAY || first === AMF3_DICTIONARY) return (second & 1) === 1 && (third <= 1 || second === 1);
  if (first === 0x78) return (first * 256 + second) % 31 === 0;
  return (
    (second === 0 && TELLING_AMF0_MARKERS.includes(first)) || ["0,191", "31,139", "93,0"].includes(`${first},${second}`)
  );
}

/**
 * The tree of the AMF inside a ByteArray or a string, if it holds any. `level` counts the holders around the node. All
 * such trees of one piece of work count against its `memory`. One that cannot be read is passed over, with a warning.
 */
export function innerTreeOf(
  node: OutlineNode,
  { path, level }: { path: readonly PathStep[]; level: number },
  options: FileOptions,
  memory: WorkLimits,
): InnerTree | undefined {
  if (!mayHoldAmf(node)) return undefined;
  const isText = node.type === "string";
  const holder = isText ? (node.text as string) : bytesIn(node);
  const place = formatPath(path) || ".";
  const passOver = (reason: Notice): undefined => {
    const message = `The ${nameOfHolder(holder)} at ${place} is not looked into. ${reason.message}`;
    options.onWarning?.({ ...reason, code: "NOT_ENTERED", message });
    return undefined;
  };
  try {
    const inner = openInner(holder, place, { ...options, maxMemoryBytes: memory.left }, memory.expansion);
    if (!inner) return undefined;
    if (level >= MOST_LEVELS) return passOver({ message: `It lies inside ${MOST_LEVELS} other values that hold AMF.` });
    const { root, problem } = inner.content.outline({ bare: true });
    // Text and single bytes can spell a little AMF by chance.
    const isBare = inner.wrappers.length <= Number(isText);
    if (isBare && (inner.length < 2 || (isText && (problem || root.type === "values")))) return undefined;
    if (problem) return passOver(problem);
    memory.spend(inner.length + countNodes(root) * NODE_COST);
    return { root, way: kindOf(root) ? [...path, LONE_VALUE] : [...path] };
  } catch (error) {
    if (error instanceof OpenerError) return passOver(noticeOf(error));
    throw error;
  }
}

function countNodes(root: OutlineNode): number {
  let count = 0;
  walk(root, () => {
    count++;
    return false;
  });
  return count;
}
