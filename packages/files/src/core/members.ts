// A container is a file that holds other files, such as a HAR, an archive or a localStorage dump. Each container
// describes its content as a tree of members, from which its outline, JSON, paths and edits are derived.
import type { PathStep } from "@amfkit/amf/document";
import type { Notice } from "../text/notice.ts";
import type { AmfFormat } from "./codec.ts";
import type { Warning } from "./options.ts";
import type { Wrapper } from "./wrapper.ts";

export type Member = Group | Fact | Part | Gap;

export interface Group {
  kind: "group";
  type: string;
  text?: string;
  /** A list's keys are all the numbers from 0. */
  members: Map<PathStep, Member>;
  isList?: boolean;
  /** True if the group holds no AMF. It keeps its index in a list, but is left out of the outline. */
  isBystander?: boolean;
  /** The HTTP headers of a call in a HAR. They can hold cookies, so they appear in neither the outline nor the JSON. */
  http?: HttpFacts;
}

export type HttpHeader = [name: string, value: string];

export interface HttpFacts {
  requestHeaders: HttpHeader[];
  responseHeaders: HttpHeader[];
  /** True if `amfkit proxy` recorded the call, so that no header was left out. */
  isFromProxy: boolean;
}

/** A value that belongs to the container itself, such as a URL. */
export interface Fact {
  kind: "fact";
  value: string | number;
}

/** A file of AMF values. */
export interface Part extends Unwrapped {
  kind: "part";
  /**
   * Returns the whole container with this part replaced by `stored`, which includes the part's wrappers. Throws if that
   * is not possible.
   */
  replace(stored: Uint8Array): Uint8Array;
  /** What `replace` changes besides the part, as a sentence. */
  caveat?: string;
}

/** A part that should hold AMF, but cannot be read. */
export interface Gap {
  kind: "gap";
  /** Equal for gaps that have the same cause. */
  causeId: string;
  /** Whatever content is available. */
  bytes?: Uint8Array;
  /** The error whose message `reason` includes. */
  cause?: Notice;
  /** Why the part cannot be read, worded to follow its path in a sentence: `is not in the HAR.` */
  reason: string;
}

export interface Unwrapped {
  format: AmfFormat;
  bytes: Uint8Array;
  wrappers: readonly Wrapper[];
  /** Warnings from unwrapping. They are reported only when this part is read. */
  warnings: Warning[];
}

/** Every part and gap below `group`, in order. */
export function* leavesOf(group: Group, path: PathStep[] = []): Generator<[PathStep[], Part | Gap, holder: Group]> {
  for (const [key, member] of group.members) {
    if (member.kind === "group") yield* leavesOf(member, [...path, key]);
    else if (member.kind !== "fact") yield [[...path, key], member, group];
  }
}

/** The last member that `path` leads to, and how many steps that takes. */
export function memberOn(root: Group, path: readonly PathStep[]): { member: Member; depth: number } {
  let member: Member = root;
  let depth = 0;
  for (; member.kind === "group" && depth < path.length; depth++) {
    const child: Member | undefined = member.members.get(member.isList ? Number(path[depth]) : String(path[depth]));
    if (!child) break;
    member = child;
  }
  return { member, depth };
}
