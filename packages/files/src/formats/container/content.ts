// A container's JSON and paths.
import { AmfError } from "@amfkit/amf";
import { type AmfDocument, formatPath, type Json, type PathStep } from "@amfkit/amf/document";
import { concatBytes } from "@amfkit/bytes/core";
import { plainJson } from "../../json/plain.ts";
import { writeJson } from "../../json/write-json.ts";
import { damaged } from "../../opener/error.ts";
import { type FileOptions, quietly } from "../../options.ts";
import { rootOf, wholeOf } from "../amf/codec.ts";
import { type Content, type Place, readOnly } from "../format.ts";
import { type Group, leavesOf, type Member, type Part } from "./container.ts";
import { containerOutline } from "./outline.ts";
import {
  caveatsOf,
  gapFor,
  memoryShares,
  type PartReader,
  readPart,
  sentenceOn,
  warnOfGap,
  writePart,
} from "./parts.ts";

const MOST_KEYS_SHOWN = 8;
const NOT_ONE_DOCUMENT = 'Each save or packet here is a document that "encode" takes. The whole is not: use "set".';

/** What stands for a part in the JSON of its container. */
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
    placeOf: (path) => placeIn(root(), path, options),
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

function placeIn(root: Group, path: readonly PathStep[], options: FileOptions): Place {
  const taken: PathStep[] = [];
  let member: Member = root;
  while (member.kind === "group" && taken.length < path.length) {
    const step = path[taken.length];
    const child: Member | undefined = member.members.get(member.isList ? Number(step) : String(step));
    if (!child) return placeInOnlySave(root, path, options) ?? throwMissing(member, taken, step);
    taken.push(step);
    member = child;
  }
  const rest = path.slice(taken.length);
  if (member.kind === "gap") throw damaged(sentenceOn(member, taken));
  return member.kind === "part" ? placeInPart(member, taken, rest, options) : ownPlace(member, taken, rest, options);
}

/** With one save in the file, a path need not name it. */
function placeInOnlySave(root: Group, path: readonly PathStep[], options: FileOptions): Place | undefined {
  const [only, ...others] = leavesOf(root);
  const isLoneSave = only !== undefined && others.length === 0 && only[0].length === 1;
  // What looks like another save's name must not be added to this one as a new entry.
  if (!isLoneSave || /\.sol$|\//i.test(String(path[0]))) return undefined;
  return placeIn(root, [...only[0], ...path], options);
}

function placeInPart(part: Part, taken: PathStep[], rest: PathStep[], options: FileOptions): Place {
  const { content } = readPart(part, taken, options);
  const place = (content as Required<Content>).placeOf(rest);
  return {
    ...place,
    write: (document) => [writePart(part, concatBytes([...place.write(document)]))],
    caveatOf: (document) => [place.caveatOf?.(document) ?? [], caveatsOf(part)].flat().join(" ") || undefined,
  };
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
