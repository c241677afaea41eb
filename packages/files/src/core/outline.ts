// A file of any format as a tree, which the command prints and the inspector shows.

import type { PathStep } from "@amfkit/amf/document";
import type { AtfTexture } from "@amfkit/atf";
import { type Notice, noticeOf } from "../text/notice.ts";
import type { FormatName } from "./table.ts";

/** `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Bytes with one meaning. */
export interface OutlineField extends Range {
  meaning: string;
}

/**
 * One node of the tree. Its text is raw, so code that displays it must escape and shorten it. Any member may be a
 * getter.
 */
export interface OutlineNode extends Readonly<Range> {
  readonly key?: PathStep;
  readonly type: string;
  readonly text?: string;
  /** The bytes of this node that belong to no child. */
  readonly fields: readonly OutlineField[];
  readonly children: OutlineNodes;
}

/** A node's children. This can be an array, or a lazy list that creates each node on demand. */
export interface OutlineNodes {
  readonly length: number;
  at(index: number): OutlineNode | undefined;
}

/** What stopped the reading of a file. */
export interface Problem extends Notice {
  /** The problem's offset in the unwrapped bytes. */
  offset?: number;
  /** For a text format: the problem's index in the text. */
  textOffset?: number;
}

/** A text file's characters, and where each one is in its bytes. */
export interface OutlinedText {
  readonly text: string;
  byteOffset(index: number): number;
  /** The index of the character that a byte is part of. */
  indexAt(byteOffset: number): number;
}

/**
 * The outline of one file in a container. The container's tree has the same nodes in the same order, but without byte
 * ranges.
 */
export interface PartOutline {
  path: PathStep[];
  /** The part's unwrapped bytes. Absent if the container lacks them. */
  bytes?: Uint8Array;
  format?: FormatName;
  outline?: Outline;
  /** The text of a part that is in no known format, such as an error page. */
  text?: string;
  problem?: Problem;
}

export interface Outline {
  /** The tree. For a damaged file, it holds everything before the problem. */
  root: OutlineNode;
  problem?: Problem;
  /** The text of a text format. If it is present, node ranges count characters, not bytes. */
  source?: OutlinedText;
  /**
   * For a format that can be changed: how many steps of `path` lead to the outermost AMF value that it lies in, or
   * `undefined` if it lies in none.
   */
  depthOfValues?(path: readonly PathStep[]): number | undefined;
  /** True for a node that can be removed, although it lies in no AMF value. */
  canRemove?(path: readonly PathStep[]): boolean;
  /** For a container: every file in it, including unreadable ones. */
  parts?: readonly PartOutline[];
  /** The part that `path` leads to or into. */
  partAt?(path: readonly PathStep[]): PartOutline | undefined;
  /** Pictures, which a viewer may show instead of the tree. */
  texture?: AtfTexture;
}

/** Converts a library error to a Problem, keeping its offset. */
export function problemOf(error: Error & { offset?: number }): Problem {
  return { ...noticeOf(error), offset: error.offset };
}

/** What a person can type a value as. */
export type Kind = "string" | "number" | "boolean" | "null" | "undefined" | "date" | "bytes" | "XML" | "JSON";

const KIND_BY_TYPE: Record<string, Kind | undefined> = {
  string: "string",
  number: "number",
  integer: "number",
  double: "number",
  boolean: "boolean",
  null: "null",
  undefined: "undefined",
  date: "date",
  bytes: "bytes",
  XML: "XML",
  "XML document": "XML",
};

/** Absent for containers and references. */
export function kindOf({ type }: Pick<OutlineNode, "type">): Kind | undefined {
  return KIND_BY_TYPE[type];
}
