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

/** Its text is raw: whoever shows it makes it safe and shortens it. Any member may be a getter. */
export interface OutlineNode extends Readonly<Range> {
  readonly key?: PathStep;
  readonly type: string;
  readonly text?: string;
  /** The bytes of this node that belong to no child. */
  readonly fields: readonly OutlineField[];
  readonly children: OutlineNodes;
}

/** An array will do. A list that is too long to hold can make each node when it is asked for. */
export interface OutlineNodes {
  readonly length: number;
  at(index: number): OutlineNode | undefined;
}

/** What stopped the reading of a file. */
export interface Problem extends Notice {
  /** In the unwrapped bytes. */
  offset?: number;
  /** In the text of a text format. */
  textOffset?: number;
}

/** A text file's characters, and where each one is in its bytes. */
export interface OutlinedText {
  readonly text: string;
  byteOffset(index: number): number;
  /** The index of the character that a byte is part of. */
  indexAt(byteOffset: number): number;
}

/** One file in a container. The container's nodes for it have the same addresses as its own, and no ranges. */
export interface PartOutline {
  path: PathStep[];
  /** Without wrappers. Absent if the container does not have them. */
  bytes?: Uint8Array;
  format?: FormatName;
  outline?: Outline;
  /** Of a part that is text in no format, such as an error page. */
  text?: string;
  problem?: Problem;
}

export interface Outline {
  /** Of a damaged file, all that comes before the problem. */
  root: OutlineNode;
  problem?: Problem;
  /** If there is one, the ranges of nodes count its characters and not bytes. */
  source?: OutlinedText;
  /**
   * For a format that can be changed: how many steps of `path` lead to the outermost AMF value that it lies in, or
   * `undefined` if it lies in none.
   */
  depthOfValues?(path: readonly PathStep[]): number | undefined;
  /** True for a node that can be removed, although it lies in no AMF value. */
  canRemove?(path: readonly PathStep[]): boolean;
  /** Of a container: each file in it, whether it can be read or not. */
  parts?: readonly PartOutline[];
  /** The part that `path` leads to or into. */
  partAt?(path: readonly PathStep[]): PartOutline | undefined;
  /** Pictures, which a viewer may show instead of the tree. */
  texture?: AtfTexture;
}

/** The libraries' errors tell where they were met. */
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
