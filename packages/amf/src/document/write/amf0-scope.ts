// Writes one AMF0 scope of a document. After an edit, a decoder may infer a different numbering from the written
// references, so the bytes are checked.
import { ResolvedReferences } from "../../amf0/references.ts";
import { AmfError } from "../../errors.ts";
import type { PathStep } from "../../path.ts";
import { type Amf0References, type Amf0Scope, Reading, warningOf } from "../../wire/amf0-numbering.ts";
import { WireReader } from "../../wire/reader.ts";
import { isJsonObject, type Json } from "../nodes.ts";
import { Amf0NodeWriter } from "./amf0.ts";
import type { WriteContext } from "./context.ts";

/**
 * Writes one scope. A decoder recognises a rare numbering only from the references themselves. If an edit has removed
 * that evidence, the scope is written again with the default numbering.
 * `as3` and a numbering that the user named are always kept, because the program that wrote the file will read it
 * again.
 */
export function writeAmf0Scope(
  context: WriteContext,
  scope: Amf0Scope,
  { references: numbering, pinned }: { references: Amf0References; pinned: boolean },
  writeValues: (nodes: Amf0NodeWriter) => void,
): void {
  const { writer, options } = context;
  const start = writer.position;
  const nodes = new Amf0NodeWriter(context, scope, numbering);
  writeValues(nodes);
  const mayChange = numbering !== scope.usual && numbering !== "as3";
  if (pinned || nodes.references.length === 0 || !(mayChange || options.onWarning)) return;

  const resolved = readBack(context, scope, start);
  // An externalizable that is not registered hides the references after it.
  if (resolved && resolved.survey.references.length < nodes.references.length) return;
  if (resolved && context.edited) warnOfEdit(context, scope, nodes, resolved);
  if (resolved?.choice.reading.agreesWith(new Reading(resolved.survey, numbering))) return;

  const warn = (message: string): void => {
    if (!context.edited) options.onWarning?.({ code: "REFERENCE_NUMBERING", message, option: "amf0References" });
  };
  if (mayChange && resolved?.choice.reading.numbering !== "as3") {
    warn(`AMF0 references were written as ${scope.usual}, because ${numbering} could no longer be recognised.`);
    writer.position = start;
    writeValues(new Amf0NodeWriter(context, scope, scope.usual));
  } else {
    warn(
      `AMF0 references were written as ${numbering}, but the bytes no longer show that. To read them, name it with the amf0References option.`,
    );
  }
}

/** Writes a value that is a whole scope. */
export function writeOutermost(context: WriteContext, scope: Amf0Scope, node: Json): void {
  const { check } = context;
  const notes = isJsonObject(node) && "$amf0" in node ? node : undefined;
  const references = check.likeHabit(notes, "$references", "references") ?? scope.usual;
  writeAmf0Scope(context, scope, { references, pinned: check.flag(notes, "$pinned") ?? false }, (nodes) =>
    nodes.write(node),
  );
}

/** Resolves the references that were just written, as a decoder would. Returns undefined if a decoder would throw. */
function readBack({ writer, options }: WriteContext, scope: Amf0Scope, offset: number): ResolvedReferences | undefined {
  const quiet = { registry: options.registry, maxDepth: options.maxDepth };
  const reader = new WireReader(writer.bytes.subarray(0, writer.position), quiet);
  try {
    return new ResolvedReferences(reader, { offset, path: [] }, scope, quiet);
  } catch (error) {
    if (error instanceof AmfError) return undefined;
    throw error;
  }
}

function warnOfEdit(
  context: WriteContext,
  scope: Amf0Scope,
  nodes: Amf0NodeWriter,
  resolved: ResolvedReferences,
): void {
  const { choice, survey } = resolved;
  const followed = survey.references.filter((_, index) => context.edited?.references.has(nodes.references[index]));
  const [first, ...rest] = context.check.steps;
  const base: PathStep[] = first === "messages" || first === "headers" ? [first, ...rest] : rest;
  const warning = followed.some((each) => choice.rivals.some((rival) => rival.differsAt(each, choice.reading)))
    ? warningOf(choice, scope, followed, base)
    : undefined;
  if (!warning) return;
  const risk = context.edited?.isOnTheWay
    ? "The edit goes through a reference in doubt, and may change the wrong object."
    : "The edit changes the object that a reference in doubt was taken for, and that may be the wrong object.";
  context.options.onWarning?.({ ...warning, message: `${risk} ${warning.message}` });
}
