// A container's JSON and paths.

import { AmfError } from "@amfkit/amf";
import { type AmfDocument, formatPath, type Json, type PathStep } from "@amfkit/amf/document";
import { concatBytes } from "@amfkit/bytes/core";
import { type Content, type Place, readOnly } from "../../core/format.ts";
import { type Group, leavesOf, type Member, memberOn, type Part } from "../../core/members.ts";
import { type FileOptions, quietly } from "../../core/options.ts";
import { areSameBytes } from "../../core/same-bytes.ts";
import { plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";
import { OpenerError } from "../../opener/error.ts";
import { rootOf, wholeOf } from "../amf/codec.ts";
import { containerOutline } from "./outline.ts";
import { gapFor, memoryShares, type PartReader, readPart, sentenceOn, warnOfGap, writePart } from "./parts.ts";

const MOST_KEYS_SHOWN = 8;
const NOT_ONE_DOCUMENT = 'Each save or packet here is a document that "encode" takes. The whole is not: use "set".';

/** Produces the JSON for one part of a container. */
type Form = (reader: PartReader, part: Part) => unknown;

const asDocument: Form = ({ codec, options }, { bytes, format }) => ({ ...codec.toDocument(bytes, options), format });
const asPlain: Form = ({ codec, options }, { bytes }) => wholeOf(codec.decode(bytes, options));
const asValues: Form = ({ codec, options }, { bytes }) => rootOf(codec.decode(bytes, options));

/** `readRoot` is called once, when the first result is asked for. */
export function containerContent(bytes: Uint8Array, readRoot: () => Group, options: FileOptions): Content {
  let cached: Group | undefined;
  const root = (): Group => {
    cached ??= readRoot();
    return cached;
  };
  return {
    outline: (wishes) => containerOutline(root(), bytes.length, wishes?.quiet ? quietly(options) : options, wishes),
    json(style) {
      if (style.plain) return plainJson(jsonOf(root(), [], asPlain, options), { ...options, ...style });
      options.onNote?.(NOT_ONE_DOCUMENT);
      return writeJson(jsonOf(root(), [], asDocument, options), style);
    },
    placeOf: (path, purpose) => placeIn({ bytes, root: root() }, path, purpose, options),
    parts: () => root(),
  };
}

function jsonOf(
  member: Member,
  path: PathStep[],
  form: Form,
  options: FileOptions,
  shareFor = memoryShares(member, options),
): unknown {
  switch (member.kind) {
    case "fact":
      return member.value;
    case "gap":
      warnOfGap(member, path, options);
      return { unreadable: sentenceOn(member, path) };
    case "part":
      try {
        return form(readPart(member, path, shareFor(member)), member);
      } catch (error) {
        return jsonOf(gapFor(error), path, form, options);
      }
    case "group": {
      const entries = [...member.members].map(([key, child]) => [
        key,
        jsonOf(child, [...path, key], form, options, shareFor),
      ]);
      return member.isList ? entries.map(([, json]) => json) : Object.fromEntries(entries);
    }
  }
}

function placeIn(
  container: { bytes: Uint8Array; root: Group },
  path: readonly PathStep[],
  purpose: "change" | undefined,
  options: FileOptions,
): Place {
  const { root } = container;
  const { member, depth } = memberOn(root, path);
  const [taken, rest] = [path.slice(0, depth), path.slice(depth)];
  if (member.kind === "group" && rest.length > 0) {
    return placeIn(container, pathInOnlySave(root, path) ?? throwMissing(member, taken, rest[0]), purpose, options);
  }
  if (member.kind === "gap")
    throw new OpenerError("DAMAGED_WRAPPER", sentenceOn(member, taken), { cause: member.cause });
  if (member.kind !== "part") return ownPlace(member, taken, rest, options);
  const place = (readPart(member, taken, options).content as Required<Content>).placeOf(rest, purpose);
  return {
    ...place,
    write(document) {
      const bytes = concatBytes([...place.write(document)]);
      return [areSameBytes(bytes, member.bytes) ? container.bytes : writePart(member, bytes, options)];
    },
  };
}

/** With one save in the file, a path need not name it. */
function pathInOnlySave(root: Group, path: readonly PathStep[]): PathStep[] | undefined {
  const [only, ...others] = leavesOf(root);
  const isLoneSave = only !== undefined && others.length === 0 && only[0].length === 1;
  // If the first step looks like the name of another save, do not treat it as a new entry of this one.
  if (!isLoneSave || /\.sol$|\//i.test(String(path[0]))) return undefined;
  return [...only[0], ...path];
}

/** A place outside every part can be read, and not written. */
function ownPlace(member: Member, taken: PathStep[], rest: PathStep[], options: FileOptions): Place {
  return {
    path: rest,
    values: () => jsonOf(member, taken, asValues, options),
    document: (): AmfDocument => ({
      amfkit: 1,
      format: "amf3",
      value: jsonOf(member, taken, asDocument, options) as Json,
    }),
    ...readOnly(`${formatPath(taken) || "The whole file"} is not inside a save or a packet, and cannot be changed.`),
  };
}

function throwMissing(group: Group, taken: PathStep[], step: PathStep): never {
  const keys = [...group.members].filter(([, child]) => !(child.kind === "group" && child.isBystander));
  const shown = keys.slice(0, MOST_KEYS_SHOWN).map(([key]) => formatPath([...taken, key]));
  const more = keys.length > shown.length ? `, and ${keys.length - shown.length} more` : "";
  const advice = shown.length === 0 ? undefined : `The file has ${shown.join(", ")}${more}.`;
  throw new AmfError("INVALID_PATH", `There is no ${formatPath([...taken, step])}`, { advice });
}
