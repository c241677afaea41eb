// Document nodes to AMF3.
import { MAX_U29 } from "@amfkit/bytes/core";
import type { PathStep } from "../../path.ts";
import { inlineHeader, isAmf3Integer } from "../../wire/amf3-headers.ts";
import * as Marker from "../../wire/markers.ts";
import { isWhole } from "../habits.ts";
import { isJsonObject, type Json, type JsonObject, type Tag, type Text, tagOf, textOf } from "../nodes.ts";
import { VECTOR_MARKERS } from "../vectors.ts";
import { ObjectWriter } from "./amf3-objects.ts";
import { StringWriter, writeHeader, writeInlineText } from "./amf3-strings.ts";
import type { Member } from "./checker.ts";
import type { WriteContext } from "./context.ts";

const MARKER_BY_TAG: Partial<Record<Tag, number>> = {
  $date: Marker.AMF3_DATE,
  $xml: Marker.AMF3_XML,
  $xmlDocument: Marker.AMF3_XML_DOCUMENT,
  $bytes: Marker.AMF3_BYTE_ARRAY,
  $array: Marker.AMF3_ARRAY,
  $ecma: Marker.AMF3_ARRAY,
  $vector: Marker.AMF3_OBJECT_VECTOR,
  $dictionary: Marker.AMF3_DICTIONARY,
};

/** Writes nodes with one set of reference tables. */
export class Amf3NodeWriter {
  readonly #context: WriteContext;
  readonly #strings: StringWriter;
  readonly #objects: ObjectWriter;
  /** The object table index of each node that has an `$id`. */
  readonly #indexes = new Map<JsonObject, number>();
  #objectCount = 0;

  constructor(context: WriteContext) {
    this.#context = context;
    this.#strings = new StringWriter(context);
    this.#objects = new ObjectWriter(context, this);
  }

  writeName(name: Text): void {
    this.#strings.write(name);
  }

  /** Writes one node. The recursive methods are few and small, so that 1,000 levels of nesting fit on the stack. */
  write(node: Json, step?: PathStep): void {
    const { writer, check } = this.#context;
    if (step !== undefined) check.steps.push(step);
    const container = this.#begin(node);
    if (container) {
      writer.enter();
      if (Array.isArray(container)) this.#writeItems(container);
      else if (tagOf(container) in MARKER_BY_TAG) this.#writeCollection(container);
      else this.#objects.write(container);
      writer.leave();
    }
    if (step !== undefined) check.steps.pop();
  }

  /** Named members and the empty name that ends them. */
  writeNamed(node: JsonObject, members: readonly Member[]): void {
    for (let index = 0; index < members.length; index++) {
      const { key, name } = members[index];
      if (textOf(name) === "")
        throw this.#context.check.fail("In AMF3 only a sealed member can have an empty name", key);
      this.writeName(name);
      this.write(node[key], key);
    }
    writeHeader(this.#context, Marker.EMPTY_STRING, node, "$endWidth");
  }

  /** Writes all of a leaf, or starts a container and returns it. */
  #begin(node: Json): Json[] | JsonObject | undefined {
    const { writer, check } = this.#context;
    if (typeof node === "string") this.#writeString(node);
    else if (typeof node === "number") this.#writeNumber(node);
    else if (typeof node === "boolean") writer.u8(node ? Marker.AMF3_TRUE : Marker.AMF3_FALSE);
    else if (node === null) writer.u8(Marker.AMF3_NULL);
    else if (typeof node !== "object") throw check.wrong("a JSON value", node);
    else return Array.isArray(node) ? this.#beginPlainArray(node) : this.#beginTagged(check.object(node));
    return undefined;
  }

  #writeString(text: Text): void {
    this.#context.writer.u8(Marker.AMF3_STRING);
    this.#strings.write(text, "sharedStrings");
  }

  #writeNumber(value: number, notes?: JsonObject): void {
    const context = this.#context;
    const as = context.check.likeHabit(notes, "$as", "wholeNumbers") ?? context.habits.wholeNumbers;
    const isInteger = as === "integer" && isAmf3Integer(value);
    context.writer.u8(isInteger ? Marker.AMF3_INTEGER : Marker.AMF3_DOUBLE);
    if (isInteger) writeHeader(context, value & MAX_U29, notes);
    else context.writeDouble(value, notes);
  }

  #beginPlainArray(items: Json[]): Json[] {
    const { writer } = this.#context;
    this.#objectCount++;
    writer.u8(Marker.AMF3_ARRAY);
    writer.u29(inlineHeader(items.length));
    writer.u8(Marker.EMPTY_STRING);
    return items;
  }

  #writeItems(items: Json[]): void {
    for (let index = 0; index < items.length; index++) this.write(items[index], index);
  }

  #beginTagged(node: JsonObject): JsonObject | undefined {
    const context = this.#context;
    const tag = context.check.tag(node);
    switch (tag) {
      case "$undefined":
      case "$unsupported":
        context.writer.u8(Marker.AMF3_UNDEFINED);
        break;
      case "$boolean":
        this.write(context.booleanByte(node) > 0);
        break;
      case "$number":
        this.#writeNumber(context.numberIn(node), node);
        break;
      case "$string":
        context.check.string(node, tag);
        this.#writeString(node as Text);
        break;
      case "$amf0":
      case "$amf3":
        this.write(node[tag], tag);
        break;
      case "$ref": {
        const target = context.targetOf(node);
        return this.#beginReferable(target, context.check.tag(target), node);
      }
      default:
        return this.#beginReferable(node, tag);
    }
    return undefined;
  }

  /** A shared node is written in full wherever it is first met. */
  #beginReferable(node: JsonObject, tag: Tag, reference?: JsonObject): JsonObject | undefined {
    const context = this.#context;
    const marker = tag === "$vector" ? this.#vectorMarker(node) : (MARKER_BY_TAG[tag] ?? Marker.AMF3_OBJECT);
    const index = this.#indexes.get(node);
    if (index !== undefined) {
      context.writer.u8(
        context.check.whole(reference, "$marker", Marker.AMF3_XML_DOCUMENT, Marker.AMF3_DICTIONARY) ?? marker,
      );
      writeHeader(context, index << 1, reference);
      return undefined;
    }
    if (node.$id !== undefined) this.#indexes.set(node, this.#objectCount);
    this.#objectCount++;
    context.writer.u8(marker);
    return this.#writeLeaf(node, tag, marker) ? undefined : node;
  }

  /** Writes a leaf and returns true. For a container, it writes nothing and returns false. */
  #writeLeaf(node: JsonObject, tag: Tag, marker: number): boolean {
    const context = this.#context;
    if (tag === "$date") {
      writeHeader(context, inlineHeader(context.check.whole(node, "$unused", 0, MAX_U29 >> 1) ?? 0), node);
      context.writeDouble(context.timeIn(node), node);
    } else if (tag === "$xml" || tag === "$xmlDocument") {
      writeInlineText(context, context.check.string(node, tag), node);
    } else if (tag === "$bytes") {
      const bytes = context.check.hex(node, tag);
      writeHeader(context, inlineHeader(bytes.length), node);
      context.writer.raw(bytes);
    } else if (tag === "$vector" && marker !== Marker.AMF3_OBJECT_VECTOR) {
      const items = this.#writeCountAndFlag(node, tag, "$fixed");
      context.check.at(tag, () => {
        for (let index = 0; index < items.length; index++)
          context.check.at(index, () => this.#writeElement(items[index], marker));
      });
    } else {
      return false;
    }
    return true;
  }

  #vectorMarker(node: JsonObject): number {
    const type = node.$of ?? "object";
    if (typeof type === "string" && Object.hasOwn(VECTOR_MARKERS, type)) return VECTOR_MARKERS[type];
    throw this.#context.check.wrong(Object.keys(VECTOR_MARKERS).join(", "), type, "$of");
  }

  #writeElement(item: Json, marker: number): void {
    const context = this.#context;
    if (marker !== Marker.AMF3_DOUBLE_VECTOR) {
      const min = marker === Marker.AMF3_INT_VECTOR ? -(2 ** 31) : 0;
      if (!isWhole(item, min, min + 2 ** 32 - 1))
        throw context.check.wrong(`a whole number from ${min} to ${min + 2 ** 32 - 1}`, item);
      context.writer.u32(item);
    } else if (typeof item === "number") {
      context.writeDouble(item);
    } else if (isJsonObject(item) && context.check.tag(item) === "$number") {
      context.writeDouble(context.numberIn(item), item);
    } else {
      throw context.check.wrong("a number", item);
    }
  }

  #writeCountAndFlag(node: JsonObject, tag: Tag, flag: "$fixed" | "$weak"): Json[] {
    const context = this.#context;
    const items = context.check.list(node, tag);
    writeHeader(context, inlineHeader(items.length), node);
    context.writer.u8(
      typeof node[flag] === "boolean" ? Number(node[flag]) : (context.check.whole(node, flag, 0, 0xff) ?? 0),
    );
    return items;
  }

  /** An array, a vector of objects or a dictionary. */
  #writeCollection(node: JsonObject): void {
    const { check } = this.#context;
    const tag = tagOf(node);
    const items = this.#writeCollectionHead(node, tag);
    if (tag === "$array" || tag === "$ecma") this.writeNamed(node, check.members(node));
    check.steps.push(tag);
    if (tag === "$dictionary") this.#writeEntries(items);
    else this.#writeItems(items);
    check.steps.pop();
  }

  #writeCollectionHead(node: JsonObject, tag: Tag): Json[] {
    const { check } = this.#context;
    const items = check.list(node, tag);
    if (tag === "$array" || tag === "$ecma") writeHeader(this.#context, inlineHeader(items.length), node);
    else this.#writeCountAndFlag(node, tag, tag === "$vector" ? "$fixed" : "$weak");
    if (tag === "$vector") this.writeName(node.$class === undefined ? "" : check.text(node, "$class"));
    return items;
  }

  #writeEntries(entries: Json[]): void {
    const { check } = this.#context;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      check.steps.push(index);
      if (!Array.isArray(entry) || entry.length !== 2) throw check.wrong("a [key, value] pair", entry);
      this.write(entry[0], 0);
      this.write(entry[1], 1);
      check.steps.pop();
    }
  }
}
