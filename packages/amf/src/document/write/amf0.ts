// Document nodes to AMF0.
import { utf8Length } from "@amfkit/bytes/core";
import { lengthFor } from "../../values/array-parts.ts";
import {
  type Amf0References,
  type Amf0Scope,
  Amf0Slots,
  CONTAINER_SLOT,
  DATE_SLOT,
  OTHER_SLOT,
  ROOT_SLOT,
  XML_SLOT,
} from "../../wire/amf0-numbering.ts";
import * as Marker from "../../wire/markers.ts";
import { MAX_U16 } from "../../wire/writer.ts";
import { countBy } from "../habits.ts";
import { type Json, type JsonObject, type Tag, type Text, textOf } from "../nodes.ts";
import { Amf3NodeWriter } from "./amf3.ts";
import type { Member } from "./checker.ts";
import type { WriteContext } from "./context.ts";

export class Amf0NodeWriter {
  /** The node that each reference was written for. */
  readonly references: JsonObject[] = [];
  readonly #context: WriteContext;
  readonly #scope: Amf0Scope;
  readonly #slots: Amf0Slots;
  #amf3: Amf3NodeWriter | undefined;

  constructor(context: WriteContext, scope: Amf0Scope, numbering: Amf0References) {
    this.#context = context;
    this.#scope = scope;
    this.#slots = new Amf0Slots(numbering);
  }

  /** Counts a save's `data` object. */
  takeRoot(data: JsonObject): void {
    this.#slots.take(ROOT_SLOT, data);
  }

  writeName(name: Text): void {
    this.#context.writeName(name);
  }

  write(node: Json, step?: string | number): void {
    const context = this.#context;
    if (step !== undefined) context.check.steps.push(step);
    if (typeof node === "string") this.#writeString(node);
    else if (typeof node === "number") this.#writeNumber(node);
    else if (typeof node === "boolean") this.#writeBoolean(node);
    else if (node === null) this.#startPrimitive(Marker.AMF0_NULL);
    else if (Array.isArray(node)) this.#writeArray(node, context.habits.arrays === "ecma" ? "$ecma" : "$array");
    else if (typeof node === "object") this.#writeTagged(context.check.object(node));
    else throw context.check.wrong("a JSON value", node);
    if (step !== undefined) context.check.steps.pop();
  }

  #startPrimitive(marker: number): void {
    this.#slots.take(OTHER_SLOT);
    this.#context.writer.u8(marker);
  }

  #writeNumber(value: number, notes?: JsonObject): void {
    this.#startPrimitive(Marker.AMF0_NUMBER);
    this.#context.writeDouble(value, notes);
  }

  #writeBoolean(node: Json): void {
    this.#startPrimitive(Marker.AMF0_BOOLEAN);
    this.#context.writer.u8(this.#context.booleanByte(node));
  }

  #writeString(text: string, notes?: JsonObject): void {
    const context = this.#context;
    const length = context.unusualBytes(text, notes)?.length ?? utf8Length(text);
    const isLong = context.check.flag(notes, "$long") || length > MAX_U16;
    this.#startPrimitive(isLong ? Marker.AMF0_LONG_STRING : Marker.AMF0_STRING);
    if (isLong) this.#writeLongText(text, notes);
    else context.writeName((notes as Text | undefined) ?? text);
  }

  #writeLongText(text: string, notes: JsonObject | undefined): void {
    const { writer } = this.#context;
    const bytes = this.#context.unusualBytes(text, notes);
    if (bytes) writer.u32(bytes.length);
    if (bytes) writer.raw(bytes);
    else writer.text32(text);
  }

  #writeTagged(node: JsonObject, reference?: JsonObject): void {
    const context = this.#context;
    const { check, writer } = context;
    const tag = check.tag(node);
    const index = node.$id === undefined ? undefined : this.#slots.indexOf(node);
    if (index !== undefined) {
      this.#startPrimitive(Marker.AMF0_REFERENCE);
      writer.u16(index);
      this.references.push(reference ?? node);
      return;
    }
    switch (tag) {
      case "object":
        this.#slots.take(CONTAINER_SLOT, identityOf(node));
        writer.u8(node.$class === undefined ? Marker.AMF0_OBJECT : Marker.AMF0_TYPED_OBJECT);
        if (node.$class !== undefined) this.writeName(check.text(node, "$class"));
        this.#writeMembers(node, check.members(node));
        break;
      case "$array":
      case "$ecma":
        this.#writeArray(check.list(node, tag), tag, node);
        break;
      case "$ref":
        // A shared node is written in full wherever it is first met.
        this.#writeTagged(context.targetOf(node), node);
        break;
      case "$amf0":
        this.write(node[tag], tag);
        break;
      default:
        this.#writeLeaf(node, tag);
    }
  }

  #writeLeaf(node: JsonObject, tag: Tag): void {
    const context = this.#context;
    const { check, writer } = context;
    switch (tag) {
      case "$undefined":
      case "$unsupported":
        this.#startPrimitive(tag === "$undefined" ? Marker.AMF0_UNDEFINED : Marker.AMF0_UNSUPPORTED);
        break;
      case "$boolean":
        this.#writeBoolean(node);
        break;
      case "$number":
        this.#writeNumber(context.numberIn(node), node);
        break;
      case "$string":
        this.#writeString(check.string(node, tag), node);
        break;
      case "$date":
        this.#slots.take(DATE_SLOT, identityOf(node));
        writer.u8(Marker.AMF0_DATE);
        context.writeDouble(context.timeIn(node), node);
        writer.u16(check.likeHabit(node, "$timezone", "timezone") ?? context.habits.timezone);
        break;
      case "$xmlDocument":
        this.#slots.take(XML_SLOT, identityOf(node));
        writer.u8(Marker.AMF0_XML_DOCUMENT);
        this.#writeLongText(check.string(node, tag), node);
        break;
      default:
        // `$amf3`, and every type that AMF0 lacks.
        this.#startPrimitive(Marker.AMF0_SWITCH);
        this.#amf3 ??= new Amf3NodeWriter(context);
        this.#amf3.write(node);
    }
  }

  #writeArray(items: Json[], tag: "$array" | "$ecma", node?: JsonObject): void {
    const { check, writer } = this.#context;
    const members = node ? check.members(node) : [];
    const isStrict = tag === "$array" && members.length === 0;
    const isOutermost = isStrict && writer.depth === 0 && this.#scope.outermost !== ROOT_SLOT;
    this.#slots.take(isOutermost ? this.#scope.outermost : CONTAINER_SLOT, node && identityOf(node));
    writer.u8(isStrict ? Marker.AMF0_STRICT_ARRAY : Marker.AMF0_ECMA_ARRAY);
    writer.u32(isStrict ? items.length : this.#ecmaCount(items.length, members, node));
    writer.enter();
    if (node) check.steps.push(tag);
    for (let index = 0; index < items.length; index++) {
      if (!isStrict) writer.text16(String(index));
      this.write(items[index], index);
    }
    if (node) check.steps.pop();
    writer.leave();
    if (!isStrict) this.#writeMembers(node ?? {}, members);
  }

  #ecmaCount(dense: number, members: readonly Member[], node: JsonObject | undefined): number {
    const { check, habits } = this.#context;
    if (typeof node?.$count === "number") return check.whole(node, "$count", 0, 0xffffffff) as number;
    const rule = check.likeHabit(node, "$count", "ecmaCount") ?? habits.ecmaCount;
    return countBy(
      rule,
      lengthFor(
        dense,
        members.map(({ name }) => textOf(name)),
      ),
      dense + members.length,
    );
  }

  #writeMembers(node: JsonObject, members: readonly Member[]): void {
    const { writer } = this.#context;
    writer.enter();
    for (let index = 0; index < members.length; index++) {
      const { key, name } = members[index];
      this.writeName(name);
      this.write(node[key], key);
    }
    writer.leave();
    writer.objectEnd();
  }
}

function identityOf(node: JsonObject): JsonObject | undefined {
  return node.$id === undefined ? undefined : node;
}
