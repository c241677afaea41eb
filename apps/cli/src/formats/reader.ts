import type { AmfOptions } from "../amf-options.ts";

/** A file with its wrappers (HTTP headers, hex or base64 text, compression) taken off. */
export interface Source {
  format: string;
  bytes: Uint8Array;
  /** The limits, the classes, and an `onWarning` that prints. */
  options: AmfOptions;
  /** Every flag of the command, for a format that adds its own. */
  flags: { plain?: boolean; compact?: boolean; hex?: boolean };
}

/** Bytes with one meaning. `end` is exclusive. */
export interface OutlineField {
  start: number;
  end: number;
  meaning: string;
}

/** A line of `inspect`. Its text is raw: the printer makes it safe and shortens it. */
export interface OutlineNode {
  key?: string | number;
  type: string;
  text?: string;
  start: number;
  end: number;
  /** What `--hex` shows: the bytes of this node that belong to no child. */
  fields: readonly OutlineField[];
  children: readonly OutlineNode[];
}

export interface Outline {
  root: OutlineNode;
  /** What stopped the reading. It is reported after the tree, with exit code 1. */
  error?: Error;
  /** For a text format, whose nodes have no bytes for `--hex` to show. */
  isText?: boolean;
}

/** What `decode` and `inspect` need of a format. */
export interface FormatReader {
  /** For a format that @amfkit/opener does not know: whether `bytes` are in it. Asked when nothing else fits. */
  recognises?(bytes: Uint8Array): boolean;
  /** JSON text, from `writeJson` or `plainJson`. Bad input must throw here, not while the pieces are taken. */
  decode(source: Source): Iterable<string> | Promise<Iterable<string>>;
  outline(source: Source): Outline | Promise<Outline>;
}
