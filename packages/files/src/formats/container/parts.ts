// Reads and writes one part of a container through the part's own format. Messages about a part start with its path.

import { formatPath, type PathStep } from "@amfkit/amf/document";
import type { Codec } from "../../core/codec.ts";
import type { Content, Format } from "../../core/format.ts";
import { type Gap, leavesOf, type Member, type Part } from "../../core/members.ts";
import { shareOut } from "../../core/memory.ts";
import type { FileOptions } from "../../core/options.ts";
import { OpenerError } from "../../opener/error.ts";
import { rewrap } from "../../opener/open.ts";
import { noticeOf } from "../../text/notice.ts";
import { binaryFormat } from "../amf/format.ts";
import { format as amfx } from "../amfx/format.ts";

export interface PartReader {
  content: Content;
  codec: Codec;
  options: FileOptions;
}

export function readPart(part: Part, path: readonly PathStep[], outer: FileOptions): PartReader {
  const options: FileOptions = {
    ...outer,
    ...outer.parts?.[formatPath(path)],
    onWarning: (warning) => outer.onWarning?.({ ...warning, message: `${formatPath(path)}: ${warning.message}` }),
  };
  for (const warning of part.warnings) options.onWarning?.(warning);
  const format: Format = part.format === "amfx" ? amfx : binaryFormat(part.format);
  return { content: format.read(part.bytes, options), codec: format.codec as Codec, options };
}

/** For reading all parts below `member` at once: the options of each, with its share of the memory limit. */
export function memoryShares(member: Member, options: FileOptions): (part: Part) => FileOptions {
  const { maxMemoryBytes } = options;
  if (maxMemoryBytes === undefined || member.kind !== "group") return () => options;
  const sizes = [...leavesOf(member)].flatMap(([, leaf]) => (leaf.kind === "part" ? leaf.bytes.length : []));
  const shareFor = shareOut(maxMemoryBytes, sizes);
  return ({ bytes }) => ({ ...options, maxMemoryBytes: shareFor(bytes.length) });
}

/** The whole container, with `bytes` as the part's content. */
export function writePart(part: Part, bytes: Uint8Array, { onWarning }: FileOptions): Uint8Array {
  for (const { caveat } of [part, ...part.wrappers]) if (caveat) onWarning?.({ code: "REWRITTEN", message: caveat });
  return part.replace(rewrap(bytes, part.wrappers));
}

export function sentenceOn({ reason }: Gap, path: readonly PathStep[]): string {
  return `${formatPath(path)} ${reason}`;
}

export function warnOfGap(gap: Gap, path: readonly PathStep[], { onWarning }: FileOptions): void {
  onWarning?.({ ...gap.cause, code: "UNREADABLE_PART", causeId: gap.causeId, message: sentenceOn(gap, path) });
}

/**
 * Converts an error in one part to a Gap, so that the other parts can still be read. Rethrows exceeded limits and
 * errors with no code.
 */
export function gapFor(error: unknown): Gap {
  const cause = noticeOf(error);
  if (cause.code === undefined || cause.code === "LIMIT_EXCEEDED") throw error;
  const { kind, content: bytes } = error instanceof OpenerError ? error : { kind: undefined, content: undefined };
  const causeId = kind ?? cause.className ?? cause.code;
  return { kind: "gap", reason: `cannot be read. ${cause.message}`, causeId, bytes, cause };
}
