// A file that holds other files: a HAR, an archive, a dump of localStorage. Each says what it holds as a tree of
// members, and its outline, JSON, paths and edits follow from that.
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
  /** It holds no AMF. It keeps its place in a list, and is left out of the outline. */
  isBystander?: boolean;
  /** Of a call in a HAR. It is in no outline and no JSON, since it holds cookies. */
  http?: HttpFacts;
}

export type HttpHeader = [name: string, value: string];

export interface HttpFacts {
  requestHeaders: HttpHeader[];
  responseHeaders: HttpHeader[];
  /** True if `amfkit proxy` recorded the call, so that no header was left out. */
  isFromProxy: boolean;
}

/** What the container itself says, such as a URL. */
export interface Fact {
  kind: "fact";
  value: string | number;
}

/** A file of AMF values. */
export interface Part extends Unwrapped {
  kind: "part";
  /** The whole container, with `stored` in place of this part and its wrappers. It throws if that cannot be done. */
  replace(stored: Uint8Array): Uint8Array;
  /** What `replace` changes besides the part, as a sentence. */
  caveat?: string;
}

/** Where AMF should be, and cannot be read. */
export interface Gap {
  kind: "gap";
  /** Equal for gaps that have the same cause. */
  causeId: string;
  /** As much of its content as there is. */
  bytes?: Uint8Array;
  /** The error that the reason repeats. */
  cause?: Notice;
  /** Follows the path in a sentence: `is not in the HAR.` */
  reason: string;
}

export interface Unwrapped {
  format: AmfFormat;
  bytes: Uint8Array;
  wrappers: readonly Wrapper[];
  /** Given only to those who read this part. */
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
