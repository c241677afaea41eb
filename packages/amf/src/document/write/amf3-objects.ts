// Document nodes to AMF3 objects and externalizables.
import { MAX_U29 } from "@amfkit/bytes/core";
import { quote } from "../../errors.ts";
import { traitsHeader, traitsReference } from "../../wire/amf3-headers.ts";
import {
  flaggedFields,
  flagsFor,
  isCollectionAlias,
  MORE_FLAGS,
  MOST_FLAG_BYTES,
  type Section,
  sectionsOf,
  writeFlags,
} from "../../wire/flex-layout.ts";
import { EXTERNALIZABLE, SEALED_COUNT_SHIFT } from "../../wire/markers.ts";
import { missingSourceOf } from "../collections.ts";
import { isWhole } from "../habits.ts";
import { isJsonObject, type Json, type JsonObject, type Tag, type Text, tagOf, textOf } from "../nodes.ts";
import { isUsuallyDynamic, TraitsIdentities } from "../traits.ts";
import { CopyIndex, writeHeader } from "./amf3-strings.ts";
import type { Member } from "./checker.ts";
import type { WriteContext } from "./context.ts";

/** The writer of the values inside an object. */
interface NodeSink {
  write(node: Json, step: string | number): void;
  writeName(name: Text): void;
  writeNamed(node: JsonObject, members: readonly Member[]): void;
}

export class ObjectWriter {
  readonly #context: WriteContext;
  readonly #sink: NodeSink;
  readonly #identities = new TraitsIdentities();
  readonly #traits = new CopyIndex();

  constructor(context: WriteContext, sink: NodeSink) {
    this.#context = context;
    this.#sink = sink;
  }

  write(node: JsonObject): void {
    const tag = tagOf(node);
    if (tag !== "object") {
      this.#writeExternal(node, tag);
      return;
    }
    const { sealed, named } = this.#beginObject(node);
    for (let index = 0; index < sealed.length; index++) this.#sink.write(node[sealed[index].key], sealed[index].key);
    if (named) this.#sink.writeNamed(node, named);
  }

  /** Writes the traits, and returns the members. Only a dynamic object has `named` ones. */
  #beginObject(node: JsonObject): { sealed: Member[]; named?: Member[] } {
    const { check } = this.#context;
    const className = node.$class === undefined ? "" : check.text(node, "$class");
    const dynamic = this.#isDynamic(node, className);
    const members = check.members(node);
    const declared = new Set(node.$sealed === undefined ? [] : check.list(node, "$sealed"));
    const sealed = dynamic ? members.filter(({ key }) => declared.has(key)) : members;
    const names = sealed.map(({ name }) => name);
    this.#writeTraits(node, traitsHeader(sealed.length, dynamic), className, names);
    return { sealed, named: dynamic ? members.filter(({ key }) => !declared.has(key)) : undefined };
  }

  #writeExternal(node: JsonObject, tag: Tag): void {
    const { check } = this.#context;
    const className = check.text(node, tag === "$message" ? tag : "$class");
    const unused = check.whole(node, "$unused", 0, MAX_U29 >> SEALED_COUNT_SHIFT) ?? 0;
    this.#writeTraits(node, traitsHeader(unused, this.#isDynamic(node, className)) | EXTERNALIZABLE, className, []);
    if (tag === "$message") this.#writeMessage(node, textOf(className));
    else if (tag === "$external") this.#writeParts(node);
    else if (isCollectionAlias(textOf(className))) this.#writeSource(node);
    else throw check.wrong("the name of a Flex collection", className, "$class");
  }

  #writeSource(collection: JsonObject): void {
    const { check, shared } = this.#context;
    this.#sink.write(collection.$source, "$source");
    const expected = missingSourceOf(collection, shared);
    if (expected) throw check.wrong(expected, collection.$source, "$source");
  }

  #isDynamic(node: JsonObject, className: Text): boolean {
    return this.#context.check.flag(node, "$dynamic") ?? isUsuallyDynamic(textOf(className), this.#context.habits);
  }

  #writeTraits(node: JsonObject, header: number, className: Text, sealed: readonly Text[]): void {
    const { check, habits } = this.#context;
    const identity = this.#identities.of(header, textOf(className), sealed.map(textOf));
    const shares = check.flag(node, "$sharedTraits") ?? habits.sharedTraits;
    const copy = check.whole(node, "$traitsCopy", 1, 2 ** 27) ?? (habits.traitsCopy === "first" ? 1 : Infinity);
    const index = shares ? this.#traits.indexOf(identity, copy) : undefined;
    writeHeader(this.#context, index === undefined ? header : traitsReference(index), node);
    if (index !== undefined) return;
    this.#traits.add(identity);
    this.#sink.writeName(className);
    for (const name of sealed) this.#sink.writeName(name);
  }

  #writeMessage(node: JsonObject, alias: string): void {
    const { check, writer } = this.#context;
    const sections = sectionsOf(alias);
    if (!sections) throw check.wrong("DSA, DSK or DSC", alias, "$message");
    const fields = sections.flat(2);
    const stray = check.members(node).find(({ key }) => !fields.includes(key));
    if (stray)
      throw check.fail(`A ${alias} has no field ${quote(stray.key)}`, undefined, `It has: ${fields.join(", ")}.`);

    const reserved = node.$reserved === undefined ? [] : check.list(node, "$reserved");
    let next = 0;
    for (const [index, section] of sections.entries()) {
      const flags = this.#flagsOf(node, section, index);
      writeFlags(writer, flags);
      for (const field of flaggedFields(section, flags)) {
        if (field) this.#sink.write(node[field], field);
        else check.at("$reserved", () => this.#sink.write(reserved[next], next++));
      }
    }
  }

  /**
   * Computes a section's flag bytes. The bits of known fields follow from which fields are present. `$flags` supplies
   * only reserved bits and extra bytes.
   */
  #flagsOf(node: JsonObject, section: Section, index: number): number[] {
    const { check } = this.#context;
    const flags = flagsFor(section, (field) => field in node);
    if (node.$flags === undefined) return flags;
    const noted = check.list(node, "$flags")[index];
    if (
      !Array.isArray(noted) ||
      noted.length > MOST_FLAG_BYTES ||
      !noted.every((byte) => isWhole(byte, 0, MORE_FLAGS - 1))
    ) {
      throw check.wrong("a list of 7-bit numbers for each section", noted, "$flags");
    }
    for (const [at, byte] of noted.entries()) {
      const knownBits = section[at]?.length ?? 0;
      flags[at] = (flags[at] ?? 0) | ((byte >> knownBits) << knownBits);
    }
    return flags;
  }

  #writeParts(node: JsonObject): void {
    const { check, writer } = this.#context;
    const parts = check.list(node, "$external");
    check.at("$external", () => {
      for (const [index, part] of parts.entries()) {
        if (isJsonObject(part) && "$raw" in part) writer.raw(check.at(index, () => check.hex(part, "$raw")));
        else this.#sink.write(part, index);
      }
    });
  }
}
