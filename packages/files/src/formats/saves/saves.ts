import type { Group, Member, Part } from "../../core/members.ts";
import type { FileOptions } from "../../core/options.ts";
import { OpenerError } from "../../opener/error.ts";
import { PartOpener } from "../container/part-opener.ts";
import { gapFor } from "../container/parts.ts";

export interface StoredSave extends Pick<Part, "replace" | "caveat"> {
  name: string;
  bytes: Uint8Array;
}

/** Saves side by side, each under its name. */
export function savesGroup(saves: StoredSave[], options: FileOptions): Group {
  const opener = new PartOpener(options);
  const members = new Map<string, Member>();
  for (const { name, bytes, replace, caveat } of saves) {
    const opened = opener.open(bytes, { format: "sol" });
    members.set(name, opened instanceof OpenerError ? gapFor(opened) : { kind: "part", ...opened, replace, caveat });
  }
  return { kind: "group", type: "saves", members };
}
